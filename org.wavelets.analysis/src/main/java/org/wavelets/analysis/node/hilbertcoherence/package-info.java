/** The Hilbert Coherence. */
package org.wavelets.analysis.node.hilbertcoherence;
