/**
 * Locally stationary wavelet (LSW) processes: how a series' variance is spread over time and level.
 *
 * <p>{@link org.wavelets.core.lsw.Periodogram} squares the wavelet coefficients.
 * {@link org.wavelets.core.lsw.PowerSmoother} and the paper's {@link org.wavelets.core.lsw.HaarFiszEstimator} smooth
 * one series of such power. {@link org.wavelets.core.lsw.LswSpectrum} smooths every level, undoes the leakage between
 * levels that {@link org.wavelets.core.lsw.AutocorrelationWavelets} describes, and gives changes and intervals.
 *
 * <p>These classes check their arguments and take out the data's units. The work is done by the subpackages, which are
 * not exported and never call back. Each uses only those after it: {@code fit}, {@code changes}, {@code local},
 * {@code smooth}, {@code noise}, {@code cells}.
 */
package org.wavelets.core.lsw;
