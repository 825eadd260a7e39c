package org.wavelets.core.transform;

import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.gap.Bridged;
import org.wavelets.core.transform.gap.FilterBank;

/**
 * Fills gaps (NaN) with their expected values under an autoregression, for a transform that needs every row. Unlike a
 * straight line, this does not spread the noise of the two values at its ends over a long gap.
 */
public final class FilledGaps {
    private FilledGaps() {}

    /**
     * Fills each gap from the values on both sides.
     *
     * @param series at least one value that is not NaN, and no infinite one
     * @return finite values; the same array if there is no gap
     * @throws IllegalArgumentException if the series is not as described
     */
    public static double[] of(double[] series) {
        return Bridged.of(series, FilterBank.of(Wavelet.HAAR), 1).values();
    }

    /**
     * Fills each gap from the values up to the first one after it, so that later rows change nothing.
     *
     * @param series at least one value that is not NaN, and no infinite one
     * @return finite values; the same array if there is no gap
     * @throws IllegalArgumentException if the series is not as described
     */
    public static double[] causal(double[] series) {
        return Bridged.causal(series, FilterBank.of(Wavelet.HAAR), 1).values();
    }
}
