package org.wavelets.core.change.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Enough rows of a series for a quantile, so that a long series costs no more than a short one. */
final class RowSample {
    static final double NORMAL_MEDIAN_SIZE = 0.6745;

    private static final int LARGEST = 1 << 13;

    /** Steps of this share of the length meet every phase of any season. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private RowSample() {}

    static double[] of(int length, IntToDoubleFunction value) {
        double[] sample = new double[Math.min(length, LARGEST)];
        Arrays.setAll(sample, i -> value.applyAsDouble(length <= LARGEST ? i : (int) (i * GOLDEN_RATIO % 1 * length)));
        return sample;
    }
}
