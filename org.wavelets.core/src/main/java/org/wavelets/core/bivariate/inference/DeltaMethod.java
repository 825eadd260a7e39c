package org.wavelets.core.bivariate.inference;

import org.apache.commons.math3.distribution.TDistribution;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.kernel.Confidence;
import org.wavelets.core.work.Cancellation;

/**
 * The variance of a smooth function of a level's {@link Moments}. The gradient turns each pair into one term, so the
 * paper's 4 by 4 spectral matrix is never formed, and moving sums make the cost independent of the truncation lag.
 */
public final class DeltaMethod {
    /** Below this share of the Gaussian figure, a negative variance is rounding error. */
    private static final double ROUNDING_SHARE = 1e-9;

    /**
     * No variance is taken below this share of the Gaussian figure. Terms sum to zero, so when one event dominates the
     * data they cancel within it, and the kernel sees next to no scatter. Sampling error alone seldom halves a
     * variance that has the degrees of freedom which a kernel needs.
     */
    private static final double LEAST_SHARE_OF_GAUSSIAN_VARIANCE = 0.5;

    private static final double QUANTILE_ACCURACY = 1e-11;

    private final LagWindow lags;
    private final int truncation;
    private final Redundancy redundancy;
    private final double confidence;
    private final double quantile;
    private boolean negative;

    /**
     * Prepares for a level with so many coefficients.
     *
     * @param dimensions 1 for real coefficients, 2 for complex ones
     */
    public DeltaMethod(double confidence, LagWindow lags, int count, Redundancy redundancy, int dimensions) {
        this.confidence = confidence;
        this.lags = lags;
        this.redundancy = redundancy;
        truncation = lags.truncation();
        quantile = studentQuantile(
                truncation == 0
                        ? dimensions * (redundancy.freedom(count) - 1)
                        : lags.freedom(count) / redundancy.concentration(count));
    }

    /** The number of standard errors on each side of an interval. */
    public double quantile() {
        return quantile;
    }

    /** The same on Fisher's scale, where the Gaussian variance is known and need not be estimated. */
    public double fisherQuantile() {
        return truncation == 0 ? Confidence.normalQuantile(confidence) : quantile;
    }

    /** Whether any variance so far came out negative. */
    public boolean metNegativeVariance() {
        return negative;
    }

    /**
     * Estimates a standard error.
     *
     * @param moments the pairs' moments
     * @param gradient the function's gradient there
     * @param gaussian the function's variance for Gaussian series
     */
    public double standardError(PairedLevel pairs, Moments moments, Moments gradient, double gaussian) {
        if (truncation == 0 || !(gaussian > 0) || Double.isInfinite(gaussian)) {
            return Math.sqrt(gaussian);
        }
        Cancellation.check();
        double mean = moments.dot(gradient);
        double sum = lags.flat() ? rectangular(pairs, gradient, mean) : bartlett(pairs, gradient, mean);
        double count = pairs.count();
        double variance = sum / (count * count) / redundancy.capture(lags, pairs.count());
        negative |= variance < -ROUNDING_SHARE * gaussian;
        // The more the products bunch, the less of their scatter a kernel sees.
        double least = Math.min(1, LEAST_SHARE_OF_GAUSSIAN_VARIANCE + redundancy.concentration(pairs.count()) - 1);
        return Math.sqrt(Math.max(least * gaussian, variance));
    }

    private double studentQuantile(double freedom) {
        // No random generator: nothing is sampled, and seeding one costs more than the quantile.
        return new TDistribution(null, Math.max(1, freedom), QUANTILE_ACCURACY)
                .inverseCumulativeProbability((1 + confidence) / 2);
    }

    /** The sum of (1 - |s - t|/M) u[s] u[t], which is the sum of the squares of all M-term sums, over M. */
    private double bartlett(PairedLevel pairs, Moments gradient, double mean) {
        double[] recent = new double[truncation];
        double window = 0;
        double squares = 0;
        int slot = 0;
        for (int t = 0; t < pairs.count() + truncation - 1; t++) {
            double term = t < pairs.count() ? pairs.term(t, gradient) - mean : 0;
            window += term - recent[slot];
            recent[slot] = term;
            slot = slot + 1 == truncation ? 0 : slot + 1;
            squares += window * window;
        }
        return squares / truncation;
    }

    /** The sum of u[s] u[t] over |s - t| up to M. */
    private double rectangular(PairedLevel pairs, Moments gradient, double mean) {
        double[] recent = new double[truncation];
        double window = 0;
        double sum = 0;
        int slot = 0;
        for (int t = 0; t < pairs.count(); t++) {
            double term = pairs.term(t, gradient) - mean;
            sum += term * (term + 2 * window);
            window += term - recent[slot];
            recent[slot] = term;
            slot = slot + 1 == truncation ? 0 : slot + 1;
        }
        return sum;
    }
}
