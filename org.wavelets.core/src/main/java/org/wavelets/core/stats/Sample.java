package org.wavelets.core.stats;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Enough rows of a series for a quantile, so that a long series costs no more than a short one. */
public final class Sample {
    /** Steps of this share of the length meet every phase of any season, which an even stride may not. */
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** So many rows fix a quantile's share to half a percent. */
    private static final int USUALLY_LARGEST = 1 << 13;

    private Sample() {}

    /** {@return the values at all rows, or at {@value #USUALLY_LARGEST} of them if there are more} */
    public static double[] of(int length, IntToDoubleFunction value) {
        return of(length, USUALLY_LARGEST, value);
    }

    /** {@return the values at all rows, or at the largest number of them if there are more} */
    public static double[] of(int length, int largest, IntToDoubleFunction value) {
        double[] sample = new double[Math.min(length, largest)];
        Arrays.setAll(sample, i -> value.applyAsDouble(length <= largest ? i : (int) (i * GOLDEN_RATIO % 1 * length)));
        return sample;
    }

    /** {@return a copy of the values, or of the largest number of them} */
    public static double[] of(double[] values, int largest) {
        return values.length <= largest ? values.clone() : of(values.length, largest, row -> values[row]);
    }
}
