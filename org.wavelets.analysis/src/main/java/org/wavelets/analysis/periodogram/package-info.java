/** The Wavelet Periodogram. */
package org.wavelets.analysis.periodogram;
