/** The Hilbert Coherence. */
package org.wavelets.analysis.hilbertcoherence;
