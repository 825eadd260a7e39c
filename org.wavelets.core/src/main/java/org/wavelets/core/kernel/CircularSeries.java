package org.wavelets.core.kernel;

import java.util.Arrays;

/**
 * A series laid out for circular filtering: its N values come first, and any continuation follows them.
 *
 * <p>An offset is taken out, so that a small signal on a large offset keeps its digits and a constant becomes exactly
 * zero. It is the point of the series' range that is nearest to zero, so zeros in the series stay exact too.
 *
 * @param values a fresh array of the values less the offset, which the caller may overwrite
 * @param offset what must be added to low-pass output
 */
public record CircularSeries(double[] values, double offset) {
    private static final int SIGN_SAMPLE = 64;

    /**
     * Lays out a series that wraps round.
     *
     * @param series at least one value, all finite
     * @return the N values
     */
    public static CircularSeries periodic(double[] series) {
        return reflected(series, 0);
    }

    /**
     * Lays out a series that is mirrored at both ends. Only the part of the mirror image that a filter can reach is
     * kept, so long series cost little more than periodic ones.
     *
     * @param series at least one value, all finite
     * @param reach how many rows beyond either end must be right
     * @return the lesser of N + 2 reach and 2N values
     */
    public static CircularSeries reflected(double[] series, long reach) {
        int n = series.length;
        double offset = offsetOf(series);
        int margin = (int) Math.min(n, 2 * reach);
        double[] values = Arrays.copyOf(series, Math.addExact(n, margin));
        if (offset != 0) {
            for (int t = 0; t < n; t++) {
                values[t] -= offset;
            }
        }
        for (int k = 0; k < (margin + 1) / 2; k++) {
            values[n + k] = values[n - 1 - k];
            values[values.length - 1 - k] = values[k];
        }
        return new CircularSeries(values, offset);
    }

    /**
     * Lays out a series about its first value, an offset that later values cannot change.
     *
     * @param series at least one value, all finite
     * @return the N values
     */
    public static CircularSeries aboutFirst(double[] series) {
        // Only for its checks.
        offsetOf(series);
        double[] values = new double[series.length];
        for (int t = 0; t < values.length; t++) {
            values[t] = series[t] - series[0];
        }
        return new CircularSeries(values, series[0]);
    }

    /**
     * Copies a stretch out of a circular array.
     *
     * @param circle the array
     * @param start the first index to copy, of any size or sign
     * @param target receives the values from its index 0
     * @param count the number of values, at most the circle's length
     */
    public static void copy(double[] circle, long start, double[] target, int count) {
        int from = wrap(start, circle.length);
        int head = Math.min(count, circle.length - from);
        System.arraycopy(circle, from, target, 0, head);
        if (head < count) {
            System.arraycopy(circle, 0, target, head, count - head);
        }
    }

    /**
     * Copies rows out of a circular array, and puts an offset back.
     *
     * @param circle the array
     * @param start the first index to copy, of any size or sign
     * @param offset is added to each value
     * @param count the number of values, at most the circle's length
     * @return a new array
     */
    public static double[] rows(double[] circle, long start, double offset, int count) {
        int from = wrap(start, circle.length);
        int head = Math.min(count, circle.length - from);
        // Unlike a new array, a copy is not cleared first.
        double[] target = Arrays.copyOfRange(circle, from, from + count);
        System.arraycopy(circle, 0, target, head, count - head);
        if (offset != 0) {
            for (int t = 0; t < target.length; t++) {
                target[t] += offset;
            }
        }
        return target;
    }

    /** Writes values round a circle of which the target holds only the first part. */
    static void place(double[] values, int count, long position, double[] target, int period) {
        int start = wrap(position, period);
        int head = Math.min(count, period - start);
        if (start < target.length) {
            System.arraycopy(values, 0, target, start, Math.min(head, target.length - start));
        }
        if (head < count) {
            System.arraycopy(values, head, target, 0, Math.min(count - head, target.length));
        }
    }

    /** Nearly every block starts inside its array, and a division costs as much as copying it. */
    private static int wrap(long index, int period) {
        return index >= 0 && index < period ? (int) index : Math.floorMod(index, period);
    }

    private static double offsetOf(double[] series) {
        if (series.length == 0) {
            throw new IllegalArgumentException("The series is empty.");
        }
        if (spansZero(series) && Double.isFinite(sum(series))) {
            return 0;
        }
        double min = series[0];
        double max = series[0];
        for (int t = 0; t < series.length; t++) {
            double value = series[t];
            // One test, nearly always passed, covers both extremes and NaN.
            if (!(value > min && value < max)) {
                if (!Double.isFinite(value)) {
                    throw new IllegalArgumentException(
                            "The series must be finite, but is " + value + " at index " + t + ".");
                }
                min = Math.min(min, value);
                max = Math.max(max, value);
            }
        }
        return Math.max(min, Math.min(max, 0));
    }

    /** Returns and residuals show both signs within their first values, and then need no search for their extremes. */
    private static boolean spansZero(double[] series) {
        for (int t = 1; t < Math.min(series.length, SIGN_SAMPLE); t++) {
            if (series[t] < 0 != series[0] < 0) {
                return true;
            }
        }
        return false;
    }

    /** It is finite only if every value is. Adding four values at a time keeps the additions from waiting in line. */
    private static double sum(double[] series) {
        double sum = 0;
        int t = 0;
        for (; t < series.length - 3; t += 4) {
            sum += (series[t] + series[t + 1]) + (series[t + 2] + series[t + 3]);
        }
        for (; t < series.length; t++) {
            sum += series[t];
        }
        return sum;
    }
}
