package org.wavelets.core.kernel;

import org.wavelets.core.work.Cancellation;

/**
 * Sums over a moving window, at a cost that does not depend on the window.
 *
 * <p>Nothing is ever subtracted. The series is cut into blocks as long as the window, and each sum is the tail of one
 * block plus the head of the next. So a huge value or a NaN affects only the windows that hold it, and sums of squares
 * are never negative.
 */
public final class MovingSum {
    private static final int POINTS_BETWEEN_CHECKS = 1 << 20;

    private MovingSum() {}

    /**
     * Sums values[t - before] to values[t + after] for every t, leaving out indices beyond the ends.
     *
     * @param values the values
     * @param before the rows of the window before its own, zero or more
     * @param after the rows of the window after its own, zero or more
     * @return a sum for each row
     */
    public static double[] sums(double[] values, int before, int after) {
        if (before < 0 || after < 0) {
            throw new IllegalArgumentException("A window cannot reach a negative number of rows.");
        }
        int n = values.length;
        int back = Math.min(before, n);
        int ahead = Math.min(after, n);
        long window = 1L + back + ahead;
        double[] sums = new double[n];
        long nextCheck = 0;
        for (long first = 0; first < n; first += window) {
            if (first >= nextCheck) {
                Cancellation.check();
                nextCheck = first + POINTS_BETWEEN_CHECKS;
            }
            sumBlock(values, (int) first, (int) Math.min(n, first + window), back, ahead, sums);
        }
        return sums;
    }

    /**
     * Averages values[t - before] to values[t + after] for every t, leaving out indices beyond the ends.
     *
     * @param values the values
     * @param before the rows of the window before its own, zero or more
     * @param after the rows of the window after its own, zero or more
     * @return a mean for each row
     */
    public static double[] means(double[] values, int before, int after) {
        double[] means = sums(values, before, after);
        for (int t = 0; t < means.length; t++) {
            means[t] /= count(t, means.length, before, after);
        }
        return means;
    }

    /**
     * Averages windows that lie wholly inside the values.
     *
     * @param values the values
     * @param from where the first window starts
     * @param width the values in a window, at least 1
     * @param count the number of windows, each starting one value after the last
     * @return a mean for each window
     */
    public static double[] wholeMeans(double[] values, int from, int width, int count) {
        double[] means = new double[count];
        for (int first = 0, end; first < count; first = end) {
            end = first + Math.min(count - first, width);
            double tail = 0;
            for (int i = first + width - 1; i >= end; i--) {
                tail += values[from + i];
            }
            for (int t = end - 1; t >= first; t--) {
                tail += values[from + t];
                means[t] = tail;
            }
            double head = 0;
            for (int t = first + 1; t < end; t++) {
                head += values[from + t + width - 1];
                means[t] += head;
            }
        }
        for (int t = 0; t < count; t++) {
            means[t] /= width;
        }
        return means;
    }

    /**
     * Counts the values in one window.
     *
     * @param row the window's own row
     * @param length the number of values
     * @param before the rows of the window before its own
     * @param after the rows of the window after its own
     * @return how many of the window's rows are inside the series
     */
    public static int count(int row, int length, int before, int after) {
        return Math.min(row, before) + 1 + Math.min(length - 1 - row, after);
    }

    /** Fills the rows from {@code first} up to {@code end}, whose windows all hold the row {@code first + after}. */
    private static void sumBlock(double[] values, int first, int end, int before, int after, double[] sums) {
        int n = values.length;
        double tail = 0;
        for (int i = (int) Math.min(n - 1, (long) first + after); i >= Math.max(0, end - before); i--) {
            tail += values[i];
        }
        for (int t = end - 1; t >= first; t--) {
            if (t >= before) {
                tail += values[t - before];
            }
            sums[t] = tail;
        }
        double head = 0;
        for (int t = first + 1; t < end; t++) {
            if (t < n - after) {
                head += values[t + after];
            }
            sums[t] += head;
        }
    }
}
