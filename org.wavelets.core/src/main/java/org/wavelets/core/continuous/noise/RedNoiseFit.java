package org.wavelets.core.continuous.noise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.wavelets.core.continuous.noise.BinnedSpectrum.Bin;
import org.wavelets.core.work.Cancellation;

/**
 * Fits red noise by Whittle's likelihood, in which no bin above the curve costs more than a fixed amount. So a cycle,
 * however strong, does not lift its own background. The zero and the memory are fitted only where they pay.
 */
final class RedNoiseFit {
    /** The most that a peak costs: the deviance of three standard deviations. */
    private static final double PEAK_COST = 4.5;

    /** What a further parameter must gain in log likelihood. */
    private static final double PARAMETER_COST = 2;

    private static final double STEEPEST_MEMORY = 2;
    private static final double LARGEST_ROOT = 1 - 1e-6;
    private static final double MOST_NEGATIVE_ROOT = -0.98;
    private static final int MOST_STEPS = 25;
    private static final int MOST_HALVINGS = 8;
    private static final double SETTLED = 0.01;

    /** Keeps the equations solvable where the root and the zero cancel. */
    private static final double RIDGE = 1e-6;

    /** The parameters that each model frees, by their place in {@link RedNoise}. */
    private static final int[] PLAIN = {0, 1};

    private static final int[] WITH_ZERO = {0, 1, 2};
    private static final int[] WITH_MEMORY = {0, 1, 3};
    private static final int[] WITH_BOTH = {0, 1, 2, 3};

    private final List<Bin> bins;
    private final double[] chords;
    private final double[] logPowers;
    private Candidate best;
    private final double[][] covariance;

    private record Candidate(RedNoise noise, int[] free, double cost) {}

    /** Fits the series whose rows, less {@code filter} times the row before, have these bins. */
    RedNoiseFit(List<Bin> bins, double filter) {
        this.bins = bins;
        chords = bins.stream()
                .mapToDouble(bin -> RedNoise.chord(bin.frequency()))
                .toArray();
        logPowers = new double[chords.length];
        Arrays.setAll(logPowers, i -> StrictMath.log(bins.get(i).power() / RedNoise.gain(filter, chords[i])));
        RedNoise plain = consider(new RedNoise(0, 0, 0, 0), PLAIN);
        consider(new RedNoise(0, filter, 0, 0), PLAIN);
        consider(new RedNoise(0, plain.root(), -0.1, 0), WITH_ZERO);
        // Slow wandering under white noise: a root and a zero that part only at the lowest frequencies.
        double corner = Math.min(0.1, 2 * Math.PI * bins.get(0).frequency());
        consider(new RedNoise(0, 1 - corner, 1 - Math.sqrt(corner) / 2, 0), WITH_ZERO);
        consider(new RedNoise(0, 0, 0, 0.3), WITH_MEMORY);
        consider(new RedNoise(0, best.noise.root(), best.noise.zero() - 0.01, best.noise.memory() + 0.1), WITH_BOTH);
        consider(new RedNoise(0, plain.root() / 2, 0.8, 1), WITH_BOTH);
        covariance = inverseInformation(best.noise, best.free, false).getData();
    }

    RedNoise noise() {
        return best.noise;
    }

    /** The variance of the fitted logarithm where |1 − z|² is as given. */
    double variance(double chord) {
        double[] slopes = best.noise.slopes(chord);
        double sum = 0;
        for (int i = 0; i < covariance.length; i++) {
            for (int j = 0; j < covariance.length; j++) {
                sum += slopes[best.free[i]] * covariance[i][j] * slopes[best.free[j]];
            }
        }
        return Math.max(0, sum);
    }

    /** The bins that stand out above the fit. */
    List<Bin> peaks() {
        List<Bin> peaks = new ArrayList<>();
        for (int i = 0; i < chords.length; i++) {
            if (isPeak(i, excess(best.noise, i))) {
                peaks.add(bins.get(i));
            }
        }
        return peaks;
    }

    private RedNoise consider(RedNoise start, int[] free) {
        Cancellation.check();
        // Least squares on the logarithms, which peaks move little, finds the valley for the likelihood.
        RedNoise noise = descend(descend(levelled(start), free, true), free, false);
        double cost = cost(noise, false) + PARAMETER_COST * free.length;
        if (best == null || cost < best.cost) {
            best = new Candidate(noise, free, cost);
        }
        return noise;
    }

    private RedNoise levelled(RedNoise start) {
        double sum = 0;
        double weights = 0;
        for (int i = 0; i < chords.length; i++) {
            sum += bins.get(i).weight() * excess(start, i);
            weights += bins.get(i).weight();
        }
        return moved(start, new double[] {sum / weights, 0, 0, 0}, 1);
    }

    /** Fisher's scoring, with halved steps where a whole one does not help. */
    private RedNoise descend(RedNoise start, int[] free, boolean onLogs) {
        RedNoise noise = start;
        double cost = cost(noise, onLogs);
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] direction = direction(noise, free, onLogs);
            double before = cost;
            for (int halvings = 0; halvings < MOST_HALVINGS && cost == before; halvings++) {
                RedNoise next = moved(noise, direction, Math.scalb(1.0, -halvings));
                double nextCost = cost(next, onLogs);
                if (nextCost < cost) {
                    noise = next;
                    cost = nextCost;
                }
            }
            if (!(before - cost > SETTLED)) {
                break;
            }
        }
        return noise;
    }

    private double[] direction(RedNoise noise, int[] free, boolean onLogs) {
        double[] score = new double[free.length];
        for (int i = 0; i < chords.length; i++) {
            double excess = excess(noise, i);
            double residual = onLogs ? logResidual(i, excess) : isPeak(i, excess) ? 0 : StrictMath.expm1(excess);
            double[] slopes = noise.slopes(chords[i]);
            for (int k = 0; k < free.length; k++) {
                score[k] += bins.get(i).weight() * residual * slopes[free[k]];
            }
        }
        double[] solved = inverseInformation(noise, free, onLogs).operate(score);
        double[] direction = new double[RedNoise.PARAMETERS];
        for (int k = 0; k < free.length; k++) {
            direction[free[k]] = solved[k];
        }
        return direction;
    }

    private RealMatrix inverseInformation(RedNoise noise, int[] free, boolean withPeaks) {
        double[][] information = new double[free.length][free.length];
        for (int i = 0; i < chords.length; i++) {
            double weight =
                    withPeaks || !isPeak(i, excess(noise, i)) ? bins.get(i).weight() : 0;
            double[] slopes = noise.slopes(chords[i]);
            for (int j = 0; j < free.length; j++) {
                for (int k = 0; k < free.length; k++) {
                    information[j][k] += weight * slopes[free[j]] * slopes[free[k]];
                }
            }
        }
        for (int k = 0; k < free.length; k++) {
            information[k][k] += RIDGE * (1 + information[k][k]);
        }
        return new LUDecomposition(new Array2DRowRealMatrix(information, false), 0)
                .getSolver()
                .getInverse();
    }

    private static RedNoise moved(RedNoise noise, double[] direction, double share) {
        return new RedNoise(
                noise.logLevel() + share * direction[0],
                movedRoot(noise.root(), share * direction[1]),
                movedRoot(noise.zero(), share * direction[2]),
                Math.max(0, Math.min(STEEPEST_MEMORY, noise.memory() + share * direction[3])));
    }

    /** At 1 the spectrum's slope along a root vanishes, so a step goes only most of the way there. */
    private static double movedRoot(double root, double change) {
        return Math.max(MOST_NEGATIVE_ROOT, Math.min(Math.min(LARGEST_ROOT, 1 - (1 - root) / 8), root + change));
    }

    private double cost(RedNoise noise, boolean onLogs) {
        double sum = 0;
        for (int i = 0; i < chords.length; i++) {
            double excess = excess(noise, i);
            if (onLogs) {
                double residual = logResidual(i, excess);
                sum += bins.get(i).weight() * residual * (excess + logBias(i) - residual / 2);
            } else {
                sum += isPeak(i, excess) ? PEAK_COST : deviance(i, excess);
            }
        }
        return sum;
    }

    /** Huber's residual of the logarithm, cut at one standard deviation. */
    private double logResidual(int bin, double excess) {
        double limit = 1 / Math.sqrt(bins.get(bin).weight());
        return Math.max(-limit, Math.min(limit, excess + logBias(bin)));
    }

    /** About how far the logarithm of a mean of exponential variables lies below that of its expectation. */
    private double logBias(int bin) {
        return 0.5 / bins.get(bin).weight();
    }

    private double excess(RedNoise noise, int bin) {
        return logPowers[bin] - noise.logAt(chords[bin]);
    }

    private boolean isPeak(int bin, double excess) {
        return excess > 0 && deviance(bin, excess) > PEAK_COST;
    }

    private double deviance(int bin, double excess) {
        return bins.get(bin).weight() * (StrictMath.expm1(excess) - excess);
    }
}
