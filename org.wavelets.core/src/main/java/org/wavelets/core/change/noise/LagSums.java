package org.wavelets.core.change.noise;

import org.wavelets.core.work.Cancellation;

/** Running sums of a series' lagged products, from which the autocovariances of any stretch follow at once. */
final class LagSums {
    /** Enough for a weekly echo in daily rows. */
    static final int MAX_ORDER = 7;

    private static final int STRIDE = MAX_ORDER + 1;
    private static final int CHECK_EVERY = 1 << 16;

    private final double[] values;
    private final double[] sums;
    private final int[] counts;
    private final double floor;

    /** Takes over the values, in which NaN is a gap. The floor is added to every variance. */
    LagSums(double[] values, double floor) {
        this.values = values;
        this.floor = floor;
        sums = new double[Math.multiplyExact(STRIDE, values.length + 1)];
        counts = new int[values.length + 1];
        for (int t = 0; t < values.length; t++) {
            if (t % CHECK_EVERY == 0) {
                Cancellation.check();
            }
            boolean gap = Double.isNaN(values[t]);
            values[t] = gap ? 0 : values[t];
            counts[t + 1] = counts[t] + (gap ? 0 : 1);
            for (int k = 0; k <= Math.min(t, MAX_ORDER); k++) {
                sums[STRIDE * (t + 1) + k] = sums[STRIDE * t + k] + values[t] * values[t - k];
            }
        }
    }

    double floor() {
        return floor;
    }

    int length() {
        return values.length;
    }

    /** {@return the value of a row, or 0 in a gap} */
    double value(int t) {
        return values[t];
    }

    int count(int from, int to) {
        return counts[to] - counts[from];
    }

    /** {@return the mean square of a stretch's values} */
    double variance(int from, int to) {
        return (sums[STRIDE * to] - sums[STRIDE * from]) / Math.max(1, count(from, to)) + floor;
    }

    /** {@return the mean square of a stretch's values after a filter, which reaches back before the stretch} */
    double meanSquare(int from, int to, double[] filter, int order) {
        double total = 0;
        for (int i = 0; i <= order; i++) {
            int start = STRIDE * Math.max(0, from - i);
            int end = STRIDE * Math.max(0, to - i);
            double row = filter[i] * (sums[end] - sums[start]);
            for (int k = 1; i + k <= order; k++) {
                row += 2 * filter[i + k] * (sums[end + k] - sums[start + k]);
            }
            total += filter[i] * row;
        }
        return Math.max(0, total) / Math.max(1, count(from, to)) + floor;
    }

    /** Writes the autocovariances of a stretch, about 0, at lags 0 to the order. */
    void covariances(int from, int to, int order, double[] into) {
        double weight = 1.0 / Math.max(1, count(from, to));
        for (int k = 0; k <= order; k++) {
            into[k] = (sums[STRIDE * to + k] - sums[STRIDE * Math.min(to, from + k) + k]) * weight;
        }
        into[0] += floor;
    }
}
