/** The Wavelet Decomposition. */
package org.wavelets.analysis.node.decompose;
