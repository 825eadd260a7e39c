package org.wavelets.core.change.model;

import java.util.Arrays;
import org.wavelets.core.stats.Robust;

/** Finds values that stand apart from the rows on both sides of them. The rows at a step agree with one side. */
final class StrayValues {
    /** Medians of five rows let up to three outliers come in succession. */
    private static final int REACH = 2;

    private static final double LIMIT = 4;

    /** The scale comes from this quantile, not the median, so that counts with many zeros have one. */
    private static final double SHARE = 0.85;

    private static final double NORMAL_QUANTILE = 1.4395;
    private static final int LOCAL_ROWS = 12;

    private StrayValues() {}

    /** {@return the values with gaps (NaN) for outliers} A run that is as long as a segment stays. */
    static double[] blanked(double[] values, int minSegment) {
        double[] level =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).toArray();
        int count = level.length;
        int reach = Math.min(REACH, minSegment - 2);
        if (reach < 0 || count < 4 * (REACH + 1)) {
            return values;
        }
        double slope = Robust.median(RowSample.of(count - 1, i -> level[i + 1] - level[i]));
        Arrays.setAll(level, i -> level[i] - slope * i);
        double[] medians = Robust.runningMedian(level, reach);
        int away = reach + 1;
        double[] surprises = new double[count];
        Arrays.setAll(surprises, i -> level[i] - medians[i < away ? i + away : i - away]);
        double general = Robust.quantile(RowSample.of(count, i -> Math.abs(surprises[i])), SHARE) / NORMAL_QUANTILE;
        double[] kept = values.clone();
        for (int t = 0, i = 0; t < values.length && general > 0; t++) {
            if (!Double.isNaN(values[t])) {
                double ahead = level[i] - medians[i + away < count ? i + away : i - away];
                double excess = ahead * surprises[i] > 0 ? Math.min(Math.abs(ahead), Math.abs(surprises[i])) : 0;
                if (excess > LIMIT * general && excess > LIMIT * local(surprises, i)) {
                    kept[t] = Double.NaN;
                }
                i++;
            }
        }
        return kept;
    }

    /** The scale on the louder side, so that a burst is not taken for outliers. */
    private static double local(double[] surprises, int i) {
        double loudest = 0;
        for (int from : new int[] {i - LOCAL_ROWS, i + 1}) {
            if (from >= 0 && from + LOCAL_ROWS <= surprises.length) {
                double[] sizes = RowSample.of(LOCAL_ROWS, k -> Math.abs(surprises[from + k]));
                loudest = Math.max(loudest, Robust.median(sizes) / RowSample.NORMAL_MEDIAN_SIZE);
            }
        }
        return loudest;
    }
}
