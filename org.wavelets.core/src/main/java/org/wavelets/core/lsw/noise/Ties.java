package org.wavelets.core.lsw.noise;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.stats.Robust;

/**
 * How coarse a series of ticks, counts or events is.
 *
 * @param rowsPerMove the mean length of its runs of equal values over their lower quartile: half the wait for a rare
 *     event, and about 1 for a continuous or stepped series
 * @param unit the power of one event, which is 0 for a continuous series
 */
public record Ties(double rowsPerMove, double unit) {
    /** One event alone shows no rate. */
    private static final int LEAST_MOVES = 4;

    /** A run longer than this many times the upper quartile is a silence, not a wait for the next event. */
    private static final double LONGEST_WAIT = 4;

    /** Values that differ by less than this share of the mean are equal but for rounding. */
    private static final double ROUNDING = 1e-9;

    /** Measures a series without gaps. */
    public static Ties of(double[] series) {
        double rowsPerMove = meanRun(series);
        if (rowsPerMove == 1) {
            return new Ties(1, 0);
        }
        double[] steps = new double[series.length - 1];
        Arrays.setAll(steps, t -> (series[t + 1] - series[t]) * (series[t + 1] - series[t]));
        return new Ties(rowsPerMove, unitOf(steps));
    }

    /** Measures values that are powers themselves. */
    public static Ties ofPower(double[] power) {
        return new Ties(meanRun(power), unitOf(power));
    }

    private static double meanRun(double[] series) {
        int moves = 0;
        for (int t = 1; t < series.length; t++) {
            moves += series[t] == series[t - 1] ? 0 : 1;
        }
        if (moves < LEAST_MOVES || moves == series.length - 1) {
            return 1;
        }
        double[] runs = new double[moves + 1];
        for (int t = 0, run = 0; t < series.length; t++) {
            run += t == 0 || series[t] == series[t - 1] ? 0 : 1;
            runs[run]++;
        }
        double longest = LONGEST_WAIT * Robust.quantile(runs, 0.75);
        Arrays.setAll(runs, run -> Math.min(longest, runs[run]));
        return Math.max(1, Curves.mean(runs) / Robust.quantile(runs, 0.25));
    }

    /**
     * Returns the size of one event in values that keep falling to their least, as counts and squared ticks do, and 0
     * for other values. The more often they fall, the higher a quantile of the others it is, up to the median.
     */
    private static double unitOf(double[] power) {
        double least = Curves.min(power) + ROUNDING * Curves.mean(power);
        int falls = 0;
        for (int t = 1; t < power.length; t++) {
            falls += power[t] <= least && power[t - 1] > least ? 1 : 0;
        }
        if (falls < 2) {
            return 0;
        }
        double[] others = Arrays.stream(power).filter(value -> value > least).toArray();
        return Robust.quantile(others, falls / 2.0 / others.length) - least;
    }
}
