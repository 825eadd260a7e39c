package org.wavelets.core.change.place;

/** Means over the rows of a stretch that are not gaps (NaN). Rows beyond the ends are ignored; no rows give 0. */
public final class RowSums {
    private RowSums() {}

    /** {@return the number of rows that are not gaps} */
    public static int count(double[] values) {
        int count = 0;
        for (double value : values) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** {@return the mean of the squares} */
    public static double meanSquare(double[] values, int from, int to) {
        double sum = 0;
        int count = 0;
        for (int t = Math.max(0, from); t < Math.min(values.length, to); t++) {
            if (!Double.isNaN(values[t])) {
                sum += values[t] * values[t];
                count++;
            }
        }
        return sum / Math.max(1, count);
    }

    /** {@return the autocorrelation about 0 at lag 1, by Burg's formula} */
    public static double autocorrelation(double[] values, int from, int to) {
        return partialAutocorrelation(values, from, to, 1, 0);
    }

    /** {@return Burg's partial autocorrelation at lag 1 or 2, given the one at the lag before} */
    public static double partialAutocorrelation(double[] values, int from, int to, int lag, double previous) {
        double products = 0;
        double squares = Double.MIN_NORMAL;
        for (int t = from + lag; t < to; t++) {
            double forward = values[t] - previous * values[t - 1];
            double backward = values[t - lag] - previous * values[t - 1];
            if (!Double.isNaN(forward + backward)) {
                products += 2 * forward * backward;
                squares += forward * forward + backward * backward;
            }
        }
        return products / squares;
    }
}
