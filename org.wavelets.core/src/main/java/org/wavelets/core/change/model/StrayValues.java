package org.wavelets.core.change.model;

import java.util.Arrays;
import java.util.stream.IntStream;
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
        int[] rows = IntStream.range(0, values.length)
                .filter(t -> !Double.isNaN(values[t]))
                .toArray();
        double[] level = Arrays.stream(rows).mapToDouble(t -> values[t]).toArray();
        int count = level.length;
        if (count < 4 * (REACH + 1)) {
            return values;
        }
        double slope = Robust.median(Sample.of(count - 1, i -> level[i + 1] - level[i]));
        Arrays.setAll(level, i -> level[i] - slope * rows[i]);
        double[] medians = Robust.runningMedian(level, reach);
        int away = reach + 1;
        double[] surprises = new double[count];
        Arrays.setAll(surprises, i -> level[i] - medians[i < away ? i + away : i - away]);
        double general = Robust.quantile(Sample.of(count, i -> Math.abs(surprises[i])), SHARE) / NORMAL_QUANTILE;
        double[] kept = values.clone();
        for (int i = 0; i < count && general > 0; i++) {
            double ahead = level[i] - medians[i + away < count ? i + away : i - away];
            double excess = ahead * surprises[i] > 0 ? Math.min(Math.abs(ahead), Math.abs(surprises[i])) : 0;
            if (excess > LIMIT * general && excess > LOCAL_LIMIT * local(surprises, i)) {
                int first = runEnd(level, i, Math.copySign(excess, ahead), -1, minSegment);
                int last = runEnd(level, i, Math.copySign(excess, ahead), 1, minSegment);
                for (int k = first; k <= last && last - first + 1 < minSegment; k++) {
                    kept[rows[k]] = Double.NaN;
                }
            }
        }
        return kept;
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
    private static double local(double[] surprises, int i) {
        double loudest = 0;
        for (int from : new int[] {i - LOCAL_ROWS, i + 1}) {
            if (from >= 0 && from + LOCAL_ROWS <= surprises.length) {
                double[] sizes = Sample.of(LOCAL_ROWS, k -> Math.abs(surprises[from + k]));
                loudest = Math.max(loudest, Robust.median(sizes) / Robust.NORMAL_MEDIAN_DEVIATION);
            }
        }
        return loudest;
    }
}
