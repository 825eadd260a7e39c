/** The Wavelet Variance. */
package org.wavelets.analysis.node.variance;
