package org.wavelets.core.change.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Tells a reading that is rounded more coarsely than its noise, whose smooth trend then looks like stairs. */
final class Rounding {
    /** The share of the moves that must be of one unit, and the units that the series must span. */
    private static final double ONE_UNIT = 0.9;

    private static final double FEWEST_UNITS = 3;

    /** True stairs do not go back and forth at their edges. */
    private static final int FEWEST_FLICKERS = 2;

    private Rounding() {}

    /** {@return the unit, if most rows repeat the last and the others flicker or climb by it; otherwise 0} */
    static double unit(double[] values) {
        double unit = Double.POSITIVE_INFINITY;
        int moves = 0;
        int ties = 0;
        int flickers = 0;
        for (int t = 1; t < values.length; t++) {
            double move = Math.abs(values[t] - values[t - 1]);
            ties += move == 0 ? 1 : 0;
            if (move > 0) {
                unit = move < unit ? move : unit;
                moves++;
                flickers += t > 1 && values[t] == values[t - 2] ? 1 : 0;
            }
        }
        return ties > moves && flickers >= FEWEST_FLICKERS && climbsBy(unit, values, moves) ? unit : 0;
    }

    private static boolean climbsBy(double unit, double[] values, int moves) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
        long single = IntStream.range(1, values.length)
                .filter(t -> Math.rint(Math.abs(values[t] - values[t - 1]) / unit) == 1)
                .count();
        return single >= ONE_UNIT * moves && Math.rint((range.getMax() - range.getMin()) / unit) >= FEWEST_UNITS;
    }
}
