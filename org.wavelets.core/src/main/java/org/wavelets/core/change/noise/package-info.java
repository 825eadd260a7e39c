/**
 * Changes in the variance and the spectrum of forecast errors. {@code ErrorTaming} limits isolated large errors,
 * {@code LagSums} gives any stretch's autoregression in constant time, {@code SplitTest} weighs one change, and
 * {@code NoiseSearch} finds the set of {@code NoiseShift}s. Internal.
 */
package org.wavelets.core.change.noise;
