package org.wavelets.core.lsw;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.wavelets.core.kernel.CircularSeries;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.work.Workers;

/**
 * Applies an estimator that works on a line to a periodic series. The circle is cut at two opposite points, and each
 * estimate counts most where it is furthest from its cut. The data fix the cuts, so a shift of the series shifts the
 * result exactly.
 */
final class Circle {
    private Circle() {}

    /**
     * Blends the two estimates.
     *
     * @param series its largest step marks the first cut
     * @param estimator gives curves, on any grid, for the series rotated to start at the given index
     */
    static double[][] estimate(double[] series, IntFunction<double[][]> estimator) {
        int length = series.length;
        double[] steps = new double[length];
        Arrays.setAll(steps, t -> Math.abs(series[t] - series[(t + length - 1) % length]));
        int first = Curves.indexOfLargest(steps);
        int[] cuts = {first, (first + length / 2) % length};
        double[][][] lines = new double[2][][];
        Workers.forEach(2, i -> lines[i] = estimator.apply(cuts[i]));
        double[] weights = new double[length];
        for (int t = 0; t < length; t++) {
            weights[(first + t) % length] = (1 - Math.cos(2 * Math.PI * (t + 0.5) / length)) / 2;
        }
        double[][] blends = new double[lines[0].length][];
        Workers.forEach(blends.length, i -> {
            double[] one = rotated(Curves.resample(lines[0][i], length), -cuts[0]);
            double[] other = rotated(Curves.resample(lines[1][i], length), -cuts[1]);
            for (int t = 0; t < length; t++) {
                one[t] = weights[t] * one[t] + (1 - weights[t]) * other[t];
            }
            blends[i] = one;
        });
        return blends;
    }

    static double[] rotated(double[] values, int start) {
        return CircularSeries.rows(values, start, 0, values.length);
    }
}
