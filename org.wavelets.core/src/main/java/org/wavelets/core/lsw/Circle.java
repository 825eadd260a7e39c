package org.wavelets.core.lsw;

import java.util.Arrays;
import java.util.function.Function;
import org.wavelets.core.kernel.CircularSeries;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.work.Workers;

/**
 * Applies an estimator that works on a line to a periodic series. The circle is cut at two opposite points, and each
 * estimate counts most where it is furthest from its cut. The data fix the cuts, so a shift of the series shifts the
 * result exactly.
 */
final class Circle {
    /** Steps are compared to this many parts of the largest, so that rounding breaks no tie. */
    private static final double RESOLUTION = 1 << 24;

    /**
     * Where to cut.
     *
     * @param start the observation at which the sequence of steps is largest in dictionary order
     * @param period the least shift that leaves the sequence as it is
     */
    private record Cut(int start, int period) {}

    private Circle() {}

    /**
     * Returns an estimator's curves, on cells of the observed rows: as they are for a series with two ends, and
     * blended for a periodic one.
     */
    static double[][] estimate(double[] series, Boundary boundary, Function<double[], double[][]> estimator) {
        if (boundary == Boundary.REFLECT) {
            return estimator.apply(series);
        }
        ObservedRows rows = new ObservedRows(series);
        int length = rows.count();
        Cut cut = cut(rows.kept(series));
        int[] starts = {cut.start(), (cut.start() + length / 2) % length};
        double[][][] lines = new double[2][][];
        Workers.forEach(2, i -> lines[i] = estimator.apply(rotated(series, rows.row(starts[i]))));
        double[] weights = new double[length];
        for (int t = 0; t < length; t++) {
            weights[(starts[0] + t) % length] = (1 - Math.cos(2 * Math.PI * (t + 0.5) / length)) / 2;
        }
        double[][] blends = new double[lines[0].length][];
        Workers.forEach(blends.length, i -> {
            double[] one = rotated(Curves.view(lines[0][i], length), -starts[0]);
            double[] other = rotated(Curves.view(lines[1][i], length), -starts[1]);
            for (int t = 0; t < length; t++) {
                one[t] = weights[t] * one[t] + (1 - weights[t]) * other[t];
            }
            blends[i] = repeating(one, cut.period());
        });
        return blends;
    }

    /** Returns the row at which a periodic series is cut first. */
    static int start(double[] series) {
        ObservedRows rows = new ObservedRows(series);
        return rows.row(cut(rows.kept(series)).start());
    }

    static double[] rotated(double[] values, int start) {
        return CircularSeries.rows(values, start, 0, values.length);
    }

    /** The steps' sizes decide, so that the series' sign does not matter; their signs settle what is left. */
    private static Cut cut(double[] series) {
        int length = series.length;
        double[] steps = new double[length];
        Arrays.setAll(steps, t -> series[t] - series[t == 0 ? length - 1 : t - 1]);
        double largest = Math.max(Double.MIN_NORMAL, Math.max(Curves.max(steps), -Curves.min(steps)));
        Arrays.setAll(steps, t -> Math.rint(steps[t] / largest * RESOLUTION));
        Cut bySize = largestRotation(Arrays.stream(steps).map(Math::abs).toArray());
        return bySize.period() == length ? bySize : largestRotation(steps);
    }

    /** Two rival starts are compared until one loses, with all the starts that it has passed: linear time. */
    private static Cut largestRotation(double[] keys) {
        int length = keys.length;
        int leader = 0;
        int rival = 1;
        int matched = 0;
        while (rival < length && matched < length) {
            double lead = keys[(leader + matched) % length] - keys[(rival + matched) % length];
            if (lead == 0) {
                matched++;
            } else if (lead > 0) {
                rival += matched + 1;
                matched = 0;
            } else {
                leader = Math.max(leader + matched + 1, rival);
                rival = leader + 1;
                matched = 0;
            }
        }
        return new Cut(leader, matched == length ? rival - leader : length);
    }

    /** A series that repeats has as many equal cuts as repeats, and their mean result repeats too. */
    private static double[] repeating(double[] curve, int period) {
        for (int t = period; t < curve.length; t++) {
            curve[t % period] += curve[t];
        }
        double repeats = (double) curve.length / period;
        for (int t = 0; t < curve.length; t++) {
            curve[t] = t < period ? curve[t] / repeats : curve[t - period];
        }
        return curve;
    }
}
