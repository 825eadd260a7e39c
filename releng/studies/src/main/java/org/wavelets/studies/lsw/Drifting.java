package org.wavelets.studies.lsw;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.AutocorrelationWavelets;
import org.wavelets.core.transform.Modwt;

/** Time-varying autoregressions x(t) = a(z) x(t - 1) + b(z) x(t - 2) + unit Gaussian noise, for z from 0 to 1. */
enum Drifting {
    THROUGH_ZERO("AR(1), 0.9 drifting to -0.9", z -> 0.9 - 1.8 * z, z -> 0),
    RISING("AR(1), 0.2 drifting to 0.8", z -> 0.2 + 0.6 * z, z -> 0),
    SWINGING("AR(1), 0.7 sin 4πz", z -> 0.7 * Math.sin(4 * Math.PI * z), z -> 0),
    SWITCHING("AR(1), 0.6 jumping to -0.6", z -> z < 0.4 ? 0.6 : -0.6, z -> 0),
    MOVING_PEAK("AR(2), 0.8 - 0.4 cos πz and -0.81", z -> 0.8 - 0.4 * Math.cos(Math.PI * z), z -> -0.81),
    PIECES("AR(1), 0.9, then two cycles", z -> z < 0.5 ? 0.9 : z < 0.75 ? 1.68 : 1.32, z -> z < 0.5 ? 0 : -0.81);

    private static final int BURN_IN = 300;

    /** The autocovariances have died away by this lag. */
    private static final int LAGS = 200;

    private static final int CONVERGED_SWEEPS = 60;

    private final String description;
    private final DoubleUnaryOperator first;
    private final DoubleUnaryOperator second;

    Drifting(String description, DoubleUnaryOperator first, DoubleUnaryOperator second) {
        this.description = description;
        this.first = first;
        this.second = second;
    }

    String description() {
        return description;
    }

    double[] sample(int length, int seed, int path) {
        RandomGenerator random = new MersenneTwister(new int[] {seed, path, ordinal(), length});
        double[] values = new double[BURN_IN + length];
        for (int t = 2; t < values.length; t++) {
            double z = (Math.max(0, t - BURN_IN) + 0.5) / length;
            values[t] = first.applyAsDouble(z) * values[t - 1]
                    + second.applyAsDouble(z) * values[t - 2]
                    + random.nextGaussian();
        }
        return Arrays.copyOfRange(values, BURN_IN, values.length);
    }

    /** Returns the autocovariances, from lag 0, of the stationary series that has the coefficients of one row. */
    double[] autocovariances(int row, int length) {
        double a = first.applyAsDouble((row + 0.5) / length);
        double b = second.applyAsDouble((row + 0.5) / length);
        double[] covariances = new double[LAGS + 1];
        covariances[0] = (1 - b) / ((1 + b) * ((1 - b) * (1 - b) - a * a));
        covariances[1] = covariances[0] * a / (1 - b);
        for (int lag = 2; lag <= LAGS; lag++) {
            covariances[lag] = a * covariances[lag - 1] + b * covariances[lag - 2];
        }
        return covariances;
    }

    /** Returns A⁻¹ times the expected periodogram if signed, and else the nearest spectrum that is never negative. */
    double[][] spectrum(Wavelet wavelet, int length, boolean signed) {
        double[][] means = periodogram(wavelet, length);
        double[][] matrix = AutocorrelationWavelets.of(wavelet).innerProducts(means.length);
        return signed ? RunningMean.inverted(means, matrix) : RunningMean.nonNegative(means, matrix, CONVERGED_SWEEPS);
    }

    /** Returns the expected periodogram as [level - 1][t], for all levels that the length allows. */
    double[][] periodogram(Wavelet wavelet, int length) {
        double[][] wavelets = new double[Modwt.maxLevel(length)][];
        Arrays.setAll(wavelets, j -> AutocorrelationWavelets.of(wavelet).values(j + 1, LAGS));
        double[][] means = new double[wavelets.length][length];
        for (int t = 0; t < length; t++) {
            double[] covariances = autocovariances(t, length);
            for (int j = 0; j < wavelets.length; j++) {
                for (int lag = 0; lag <= LAGS; lag++) {
                    means[j][t] += (lag == 0 ? 1 : 2) * covariances[lag] * wavelets[j][lag];
                }
            }
        }
        return means;
    }
}
