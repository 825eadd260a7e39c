/** The Wavelet Decomposition. */
package org.wavelets.analysis.decompose;
