package org.wavelets.core.change.model;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.wavelets.core.change.place.RowSums;
import org.wavelets.core.stats.Robust;
import org.wavelets.core.stats.Sample;

/** Finds values that stand apart from the rows on both sides of them. The rows at a step agree with one side. */
final class StrayValues {
    /** Medians of five rows let up to three outliers come in succession. */
    private static final int REACH = 2;

    private static final double LIMIT = 4;

    /** The scale comes from this quantile, not the median, so that counts with many zeros have one. */
    private static final double SHARE = 0.85;

    private static final double NORMAL_QUANTILE = 1.4395;
    /** The local scale comes from few rows and from the louder side, so it is often a third too large. */
    private static final double LOCAL_LIMIT = 3;

    private static final int LOCAL_ROWS = 12;

    private StrayValues() {}

    /** {@return the values with gaps (NaN) for outliers} A run that is as long as a segment stays. */
    static double[] blanked(double[] values, int minSegment) {
        // A wandering series strays far from a median of five rows, so its outliers show only beside their neighbours.
        return blanked(blanked(values, Math.min(REACH, minSegment - 2), minSegment), 0, minSegment);
    }

    private static double[] blanked(double[] values, int reach, int minSegment) {
        int count = RowSums.count(values);
        if (count < 4 * (REACH + 1)) {
            return values;
        }
        int[] rows = presentRows(values, count);
        double slope = Robust.median(Sample.of(count - 1, i -> values[rows[i + 1]] - values[rows[i]]));
        double[] level = new double[count];
        for (int i = 0; i < count; i++) {
            level[i] = values[rows[i]] - slope * rows[i];
        }
        int away = reach + 1;
        IntToDoubleFunction surprise = i -> level[i] - median(level, i < away ? i + away : i - away, reach);
        double general =
                Robust.quantile(Sample.of(count, i -> Math.abs(surprise.applyAsDouble(i))), SHARE) / NORMAL_QUANTILE;
        double[] kept = values.clone();
        for (int i = 0; i < count && general > 0; i++) {
            if (i >= away + reach && isNear(level, i, reach, LIMIT * general)) {
                continue;
            }
            double behind = surprise.applyAsDouble(i);
            double ahead = level[i] - median(level, i + away < count ? i + away : i - away, reach);
            double excess = ahead * behind > 0 ? Math.min(Math.abs(ahead), Math.abs(behind)) : 0;
            if (excess > LIMIT * general && excess > LOCAL_LIMIT * local(surprise, i, count)) {
                int first = runEnd(level, i, Math.copySign(excess, ahead), -1, minSegment);
                int last = runEnd(level, i, Math.copySign(excess, ahead), 1, minSegment);
                for (int k = first; k <= last && last - first + 1 < minSegment; k++) {
                    kept[rows[k]] = Double.NaN;
                }
            }
        }
        return kept;
    }

    private static int[] presentRows(double[] values, int count) {
        int[] rows = new int[count];
        for (int t = 0, i = 0; i < count; t++) {
            rows[i] = t;
            i += Double.isNaN(values[t]) ? 0 : 1;
        }
        return rows;
    }

    /** A value that is near most of the rows before it is near their median, which need not be found then. */
    private static boolean isNear(double[] level, int i, int reach, double limit) {
        int near = 0;
        for (int k = i - 2 * reach - 1; k < i; k++) {
            near += Math.abs(level[i] - level[k]) <= limit ? 1 : 0;
        }
        return near > reach;
    }

    private static double median(double[] level, int centre, int reach) {
        double[] window =
                Arrays.copyOfRange(level, Math.max(0, centre - reach), Math.min(level.length, centre + reach + 1));
        Arrays.sort(window);
        return window[(window.length - 1) / 2] / 2 + window[window.length / 2] / 2;
    }

    /** The furthest value in succession, in one direction, that has more than half the excess of the i-th. */
    private static int runEnd(double[] level, int i, double excess, int direction, int most) {
        int end = i;
        for (int k = i + direction; k >= 0 && k < level.length && Math.abs(k - i) < most; k += direction) {
            if ((level[i] - level[k]) / excess >= 0.5) {
                break;
            }
            end = k;
        }
        return end;
    }

    /** The scale on the louder side, so that a burst is not taken for outliers. */
    private static double local(IntToDoubleFunction surprise, int i, int count) {
        double loudest = 0;
        for (int from : new int[] {i - LOCAL_ROWS, i + 1}) {
            if (from >= 0 && from + LOCAL_ROWS <= count) {
                double[] sizes = Sample.of(LOCAL_ROWS, k -> Math.abs(surprise.applyAsDouble(from + k)));
                loudest = Math.max(loudest, Robust.median(sizes) / Robust.NORMAL_MEDIAN_DEVIATION);
            }
        }
        return loudest;
    }
}
