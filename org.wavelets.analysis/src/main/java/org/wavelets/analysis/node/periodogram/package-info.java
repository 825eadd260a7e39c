/** The Wavelet Periodogram. */
package org.wavelets.analysis.node.periodogram;
