/** The Wavelet Variance. */
package org.wavelets.analysis.variance;
