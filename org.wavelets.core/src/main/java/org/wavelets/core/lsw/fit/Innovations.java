package org.wavelets.core.lsw.fit;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.wavelets.core.kernel.CircularSeries;

/** What is left of a series after an autoregression: nearly independent values that show its overall volatility. */
final class Innovations {
    private static final int MAX_ORDER = 8;
    private static final int BLOCK = 64;

    /** The series has about unit size. */
    private static final double LEAST_VARIANCE = 1e-20;

    /** A noise floor, which keeps the errors of a very smooth series from being all edge effects. */
    private static final double RIDGE = 0.01;

    private Innovations() {}

    /** Returns the mean of the squared forward and backward prediction errors, which keeps events in place. */
    static double[] squared(double[] series) {
        int length = series.length;
        double mean = centre(series);
        double[] centred = CircularSeries.rows(series, 0, -mean, length);
        double[] coefficients = autoregression(centred);
        int order = coefficients.length;
        double[] squares = new double[length];
        for (int t = 0; t < length; t++) {
            double forward = t < order ? 0 : error(centred, coefficients, t, -1);
            double backward = t >= length - order ? 0 : error(centred, coefficients, t, 1);
            squares[t] = (forward * forward + backward * backward) / (t < order || t >= length - order ? 1 : 2);
        }
        return squares;
    }

    /** Returns the mean with blocks weighted by their precision, so that a loud stretch cannot offset a quiet one. */
    private static double centre(double[] series) {
        int blocks = Math.max(1, series.length / BLOCK);
        double sum = 0;
        double total = 0;
        for (int block = 0; block < blocks; block++) {
            int to = block == blocks - 1 ? series.length : (block + 1) * BLOCK;
            double mean = StatUtils.mean(series, block * BLOCK, to - block * BLOCK);
            double weight = 1 / (LEAST_VARIANCE + StatUtils.variance(series, mean, block * BLOCK, to - block * BLOCK));
            sum += weight * mean;
            total += weight;
        }
        return sum / total;
    }

    private static double error(double[] series, double[] coefficients, int t, int direction) {
        double error = series[t];
        for (int k = 0; k < coefficients.length; k++) {
            error -= coefficients[k] * series[t + direction * (k + 1)];
        }
        return error;
    }

    /** Solves the Yule-Walker equations by Levinson's recursion, and picks the order by BIC. */
    private static double[] autoregression(double[] centred) {
        int length = centred.length;
        double[] covariances = new double[Math.min(MAX_ORDER, length / 8) + 1];
        for (int lag = 0; lag < covariances.length; lag++) {
            double sum = 0;
            for (int t = lag; t < length; t++) {
                sum += centred[t] * centred[t - lag];
            }
            covariances[lag] = sum;
        }
        covariances[0] *= 1 + RIDGE;
        double[] current = {};
        double[] best = current;
        double variance = covariances[0];
        double bestScore = length * Math.log(variance);
        for (int order = 1; order < covariances.length && variance > 0; order++) {
            double partial = error(covariances, current, order, -1) / variance;
            double[] next = Arrays.copyOf(current, order);
            for (int k = 0; k < order - 1; k++) {
                next[k] -= partial * current[order - 2 - k];
            }
            next[order - 1] = partial;
            current = next;
            variance *= 1 - partial * partial;
            // Twice the usual penalty, since changing variance makes sample correlations noisier.
            double score = length * Math.log(variance) + 2 * order * Math.log(length);
            if (score < bestScore) {
                bestScore = score;
                best = current;
            }
        }
        return best;
    }
}
