package org.wavelets.core.lsw;

import java.util.Arrays;

/** What is left of a series after an autoregression: nearly independent values that show its overall volatility. */
final class Innovations {
    private static final int MAX_ORDER = 8;

    /** A noise floor, which keeps the errors of a very smooth series from being all edge effects. */
    private static final double RIDGE = 0.01;

    private Innovations() {}

    /** Returns the mean of the squared forward and backward prediction errors, which keeps events in place. */
    static double[] squared(double[] series) {
        int length = series.length;
        double mean = Cells.mean(series);
        double[] centred = Arrays.stream(series).map(value -> value - mean).toArray();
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
