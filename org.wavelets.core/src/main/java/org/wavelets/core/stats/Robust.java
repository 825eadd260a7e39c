package org.wavelets.core.stats;

import java.util.Arrays;
import org.apache.commons.math3.util.KthSelector;
import org.wavelets.core.work.Cancellation;

/** Medians and scales that a few outliers do not move. Gaps (NaN) are left out, and no argument is changed. */
public final class Robust {
    /** The median of |Z| for a standard normal Z. */
    public static final double NORMAL_MEDIAN_DEVIATION = 0.6744897501960817;

    /** The mean of |Z| for a standard normal Z. */
    private static final double NORMAL_MEAN_DEVIATION = Math.sqrt(2 / Math.PI);

    private static final int CHECK_EVERY = 1 << 14;

    private Robust() {}

    /** {@return the median, or NaN if there are only gaps} */
    public static double median(double[] values) {
        return quantile(values, 0.5);
    }

    /** {@return the quantile at a share from 0 to 1, interpolated as R's type 7, or NaN if there are only gaps} */
    public static double quantile(double[] values, double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("The share must be from 0 to 1, but is " + share + ".");
        }
        return select(present(values), share);
    }

    /**
     * {@return the median absolute deviation from the median, scaled to be the standard deviation of normal data}
     * Where most values are equal, as in ticks and rare events, that is 0, and the scaled mean absolute deviation
     * takes its place. So the result is 0 only for a constant series, and NaN if there are only gaps.
     */
    public static double scale(double[] values) {
        double[] deviations = present(values);
        double median = select(deviations, 0.5);
        double mean = 0;
        for (int t = 0; t < deviations.length; t++) {
            deviations[t] = Math.abs(deviations[t] - median);
            mean += deviations[t] / deviations.length;
        }
        double typical = select(deviations, 0.5);
        return typical == 0 ? mean / NORMAL_MEAN_DEVIATION : typical / NORMAL_MEDIAN_DEVIATION;
    }

    /**
     * {@return for each row, the median of the values at most {@code reach} rows away} The window is shorter at the
     * ends, and the result is NaN where it holds only gaps.
     */
    public static double[] runningMedian(double[] values, int reach) {
        if (reach < 0) {
            throw new IllegalArgumentException("The reach must not be negative, but is " + reach + ".");
        }
        int half = Math.min(reach, values.length);
        double[] medians = new double[values.length];
        double[] sorted = new double[2 * half + 1];
        int size = 0;
        for (int t = -half; t < values.length; t++) {
            if (t % CHECK_EVERY == 0) {
                Cancellation.check();
            }
            if (t > half && !Double.isNaN(values[t - half - 1])) {
                int at = Arrays.binarySearch(sorted, 0, size, values[t - half - 1]);
                System.arraycopy(sorted, at + 1, sorted, at, --size - at);
            }
            if (t + half < values.length && !Double.isNaN(values[t + half])) {
                int found = Arrays.binarySearch(sorted, 0, size, values[t + half]);
                int at = found < 0 ? -found - 1 : found;
                System.arraycopy(sorted, at, sorted, at + 1, size++ - at);
                sorted[at] = values[t + half];
            }
            if (t >= 0) {
                medians[t] = size == 0 ? Double.NaN : sorted[(size - 1) / 2] / 2 + sorted[size / 2] / 2;
            }
        }
        return medians;
    }

    /** {@return the median of the five rows nearest to one} There must be five, and no gap among them. */
    public static double medianOfNearestFive(double[] values, int row) {
        int from = Math.max(0, Math.min(values.length - 5, row - 2));
        double low = Math.max(Math.min(values[from], values[from + 1]), Math.min(values[from + 2], values[from + 3]));
        double high = Math.min(Math.max(values[from], values[from + 1]), Math.max(values[from + 2], values[from + 3]));
        return Math.max(Math.min(low, high), Math.min(Math.max(low, high), values[from + 4]));
    }

    private static double[] present(double[] values) {
        double[] kept = new double[values.length];
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                kept[count++] = value;
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    /** Reorders its argument. */
    private static double select(double[] work, double share) {
        if (work.length == 0) {
            return Double.NaN;
        }
        Cancellation.check();
        double position = share * (work.length - 1);
        int rank = (int) position;
        double below = new KthSelector().select(work, null, rank);
        if (position == rank) {
            return below;
        }
        double above = Double.POSITIVE_INFINITY;
        for (int i = rank + 1; i < work.length; i++) {
            above = Math.min(above, work[i]);
        }
        return below + (position - rank) * (above - below);
    }
}
