package org.wavelets.core.transform.gap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A run of missing values.
 *
 * @param from its first row
 * @param to the row after its last
 */
record Gap(int from, int to) {
    /** About how far the values on both sides of a gap reach into it, beyond the level's own period. */
    private static final int EDGE_ROWS = 4;

    /** The runs of NaN, in order. The series must have some value, and no infinite one. */
    static List<Gap> in(double[] series) {
        List<Gap> gaps = in(series, 0, series.length);
        if (gaps.size() == 1 && gaps.get(0).rows() == series.length) {
            throw new IllegalArgumentException("The series has only gaps.");
        }
        return gaps;
    }

    /** The runs of NaN within some rows, counted from the first of those. */
    static List<Gap> in(double[] series, int first, int end) {
        List<Gap> gaps = new ArrayList<>();
        for (int t = first; t < end; t++) {
            if (Double.isInfinite(series[t])) {
                throw new IllegalArgumentException("The series is " + series[t] + " at index " + t + ".");
            }
            if (Double.isNaN(series[t])) {
                int from = t;
                while (t + 1 < end && Double.isNaN(series[t + 1])) {
                    t++;
                }
                gaps.add(new Gap(from - first, t + 1 - first));
            }
        }
        return gaps;
    }

    int rows() {
        return to - from;
    }

    /** The rows beside a long gap whose coefficients still draw a good part of their power from it. */
    static int margin(int level) {
        return 1 << (level - 1);
    }

    /** Writes NaN over the gap and its margins if it hides a whole cycle of a level. */
    void markIfLong(int level, double[] rows) {
        if (rows() >= (2L << level) + EDGE_ROWS) {
            int end = (int) Math.min(rows.length, (long) to + margin(level));
            Arrays.fill(rows, Math.max(0, from - margin(level)), end, Double.NaN);
        }
    }

    /** Joins its two sides by a straight line; at an end of the series it holds the one side. */
    void interpolate(double[] values) {
        double before = values[from > 0 ? from - 1 : to];
        double after = to < values.length ? values[to] : before;
        for (int t = from; t < to; t++) {
            values[t] = before + (after - before) * (t - from + 1) / (rows() + 1);
        }
    }
}
