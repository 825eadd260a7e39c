package org.wavelets.core.lsw;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Seeded series and error measures for the estimators' tests. */
final class Samples {
    private Samples() {}

    /** Independent Gaussians with the given variance at each index. */
    static double[] noise(int length, long seed, IntToDoubleFunction variance) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        return curve(length, t -> Math.sqrt(variance.applyAsDouble(t)) * random.nextGaussian());
    }

    /** A first-order autoregression with unit variance. */
    static double[] autoregression(int length, long seed, double coefficient) {
        double[] series = noise(length, seed, t -> t == 0 ? 1 : 1 - coefficient * coefficient);
        for (int t = 1; t < length; t++) {
            series[t] += coefficient * series[t - 1];
        }
        return series;
    }

    static double[] curve(int length, IntToDoubleFunction value) {
        double[] values = new double[length];
        Arrays.setAll(values, value);
        return values;
    }

    static double[] squares(double[] values) {
        return curve(values.length, t -> values[t] * values[t]);
    }

    static double[] shifted(double[] values, int by) {
        return curve(values.length, t -> values[Math.floorMod(t + by, values.length)]);
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    static double squaredError(double[] estimate, double[] truth) {
        return mean(curve(truth.length, t -> Math.pow(estimate[t] - truth[t], 2)));
    }

    static boolean isPower(double[] values) {
        return Arrays.stream(values).allMatch(value -> value >= 0 && Double.isFinite(value));
    }
}
