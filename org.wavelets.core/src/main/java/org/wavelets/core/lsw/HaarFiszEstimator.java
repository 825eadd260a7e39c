package org.wavelets.core.lsw;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.DoubleFunction;
import org.wavelets.core.lsw.cells.RunningSums;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.work.Cancellation;

/**
 * Fryzlewicz and Nason's estimator of the local mean of scaled chi-square data, at any length.
 *
 * <p>The series is halved again and again. For halves of h values with sums a and b, the Fisz ratio (a - b)/(a + b) is
 * thresholded at c &radic;(2 log T / h), and the smoothed sum of both halves is shared out by what is left of it. The
 * result is never negative. {@link PowerSmoother} is more accurate and needs no settings.
 *
 * <p>See Fryzlewicz and Nason (2006), <a href="https://doi.org/10.1111/j.1467-9868.2006.00558.x">Haar-Fisz estimation
 * of evolutionary wavelet spectra</a>.
 */
public final class HaarFiszEstimator {
    /** How a Fisz ratio that exceeds its threshold is treated. The others become zero. */
    public enum Threshold {
        /** It moves towards zero by the threshold. */
        SOFT,
        /** It is kept as it is. */
        HARD
    }

    private static final int GRID_SIZE = 20;
    private static final double CHI_SQUARE_VARIANCE = 2;

    private final Threshold threshold;

    /** NaN to choose it from the data. */
    private final double constant;

    /** Null for one tree of halves. */
    private final Boundary invariantBoundary;

    private HaarFiszEstimator(Threshold threshold, double constant, Boundary invariantBoundary) {
        this.threshold = Objects.requireNonNull(threshold, "threshold");
        this.constant = constant;
        this.invariantBoundary = invariantBoundary;
    }

    /**
     * Creates an estimator that picks c from 0.05, 0.10, ..., 1 so that the variance of data / estimate is closest to
     * 2, as the paper does.
     *
     * @param threshold the thresholding rule
     * @return the estimator
     */
    public static HaarFiszEstimator of(Threshold threshold) {
        return new HaarFiszEstimator(threshold, Double.NaN, null);
    }

    /**
     * Creates an estimator with a fixed c.
     *
     * @param threshold the thresholding rule
     * @param constant c, which is 1 for the universal threshold on independent squared Gaussians
     * @return the estimator
     * @throws IllegalArgumentException if c is negative or not finite
     */
    public static HaarFiszEstimator of(Threshold threshold, double constant) {
        if (!(constant >= 0 && Double.isFinite(constant))) {
            throw new IllegalArgumentException("The threshold constant must be 0 or more, but is " + constant + ".");
        }
        return new HaarFiszEstimator(threshold, constant, null);
    }

    /**
     * Gives the form that averages over every position of the halves, in O(T log T) time.
     *
     * @param boundary how the series continues beyond its ends
     * @return the translation-invariant estimator
     */
    public HaarFiszEstimator withTranslationInvariance(Boundary boundary) {
        return new HaarFiszEstimator(threshold, constant, Objects.requireNonNull(boundary, "boundary"));
    }

    /**
     * Estimates the local mean.
     *
     * @param power at least one value, all finite and none negative
     * @return the estimate for each value
     * @throws IllegalArgumentException if the values are not as described
     */
    public double[] smooth(double[] power) {
        PowerSmoother.requirePower(power);
        DoubleFunction<double[]> smoother = smoother(power);
        if (!Double.isNaN(constant)) {
            return smoother.apply(constant);
        }
        double[] best = null;
        double bestMiss = Double.POSITIVE_INFINITY;
        for (int i = GRID_SIZE; i >= 1; i--) {
            Cancellation.check();
            double[] smooth = smoother.apply((double) i / GRID_SIZE);
            double miss = Math.abs(residualVariance(power, smooth) - CHI_SQUARE_VARIANCE);
            if (best == null || miss < bestMiss) {
                best = smooth;
                bestMiss = miss;
            }
        }
        return best;
    }

    private DoubleFunction<double[]> smoother(double[] power) {
        double universal = Math.sqrt(2 * Math.log(power.length));
        RunningSums sums =
                new RunningSums(invariantBoundary == Boundary.REFLECT ? FiszShrinkage.mirrored(power) : power);
        return c -> {
            FiszShrinkage shrinkage = new FiszShrinkage(threshold == Threshold.HARD, c * universal);
            return invariantBoundary == null
                    ? shrinkage.decimated(sums)
                    : Arrays.copyOf(shrinkage.invariant(sums), power.length);
        };
    }

    private static double residualVariance(double[] power, double[] smooth) {
        double sum = 0;
        double squares = 0;
        int count = 0;
        for (int t = 0; t < power.length; t++) {
            if (smooth[t] > 0) {
                double residual = power[t] / smooth[t];
                sum += residual;
                squares += residual * residual;
                count++;
            }
        }
        return count < 2 ? 0 : (squares - sum * sum / count) / (count - 1);
    }
}
