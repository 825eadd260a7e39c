/** The Wavelet Correlation. */
package org.wavelets.analysis.node.correlation;
