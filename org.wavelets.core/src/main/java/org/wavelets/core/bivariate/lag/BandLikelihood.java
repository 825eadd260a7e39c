package org.wavelets.core.bivariate.lag;

import java.util.Arrays;
import org.wavelets.core.stats.Sums;

/**
 * The log likelihood that two series are correlated, against that they are not. Neighbouring bands are joined into runs
 * that share one positive correlation r; a run of v degrees of freedom gains −(v − 1)/2 log(1 − r²) and pays a penalty,
 * and bands may stay out. The best division is found by dynamic programming. Not for several threads.
 */
final class BandLikelihood {
    /** Added to BIC's penalty for a run's correlation, for the choice of its two edges. */
    private static final double EDGE_PENALTY = 1.5;

    private static final double LEAST_UNEXPLAINED = 1e-12;

    private final double[] degrees;
    private final double[][] penalties;
    private final double[] best;
    private final int[] starts;
    private int[] loneRun;

    BandLikelihood(double[] degrees) {
        this.degrees = degrees;
        penalties = new double[degrees.length + 1][degrees.length];
        for (int to = 1; to <= degrees.length; to++) {
            for (int from = 0; from < to; from++) {
                penalties[to][from] = EDGE_PENALTY + Math.log(Math.max(1, Sums.of(degrees, from, to))) / 2;
            }
        }
        best = new double[degrees.length + 1];
        starts = new int[degrees.length + 1];
    }

    static double gain(double correlation, double degrees) {
        return correlation <= 0
                ? 0
                : -Math.max(0, degrees - 1) / 2 * Math.log(Math.max(LEAST_UNEXPLAINED, 1 - correlation * correlation));
    }

    /** The likelihood with at least one run, so that it still ranks delays where no run pays its penalty. */
    double of(double[] correlations) {
        double lone = Double.NEGATIVE_INFINITY;
        for (int to = 1; to <= degrees.length; to++) {
            best[to] = best[to - 1];
            starts[to] = to;
            double total = 0;
            double weighted = 0;
            for (int from = to - 1; from >= 0; from--) {
                total += degrees[from];
                weighted += degrees[from] * correlations[from];
                double score = gain(weighted / total, total) - penalties[to][from];
                if (best[from] + score > best[to]) {
                    best[to] = best[from] + score;
                    starts[to] = from;
                }
                if (score > lone) {
                    lone = score;
                    loneRun = new int[] {from, to};
                }
            }
        }
        return best[degrees.length] > 0 ? best[degrees.length] : lone;
    }

    /** Which bands carry the link in the best division. */
    boolean[] carriers(double[] correlations) {
        boolean[] carries = new boolean[degrees.length];
        if (of(correlations) <= 0) {
            Arrays.fill(carries, loneRun[0], loneRun[1], true);
        }
        for (int to = degrees.length; to > 0; to = Math.min(starts[to], to - 1)) {
            Arrays.fill(carries, starts[to], to, true);
        }
        return carries;
    }
}
