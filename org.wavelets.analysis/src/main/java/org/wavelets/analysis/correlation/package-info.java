/** The Wavelet Correlation. */
package org.wavelets.analysis.correlation;
