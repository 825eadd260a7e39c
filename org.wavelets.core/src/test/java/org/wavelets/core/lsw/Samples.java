package org.wavelets.core.lsw;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Seeded series and error measures for the estimators' tests. */
public final class Samples {
    private Samples() {}

    /** Independent Gaussians with the given variance at each index. */
    public static double[] noise(int length, long seed, IntToDoubleFunction variance) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        return curve(length, t -> Math.sqrt(variance.applyAsDouble(t)) * random.nextGaussian());
    }

    /** A first-order autoregression with unit variance. */
    public static double[] autoregression(int length, long seed, double coefficient) {
        double[] series = noise(length, seed, t -> t == 0 ? 1 : 1 - coefficient * coefficient);
        for (int t = 1; t < length; t++) {
            series[t] += coefficient * series[t - 1];
        }
        return series;
    }

    public static double[] curve(int length, IntToDoubleFunction value) {
        double[] values = new double[length];
        Arrays.setAll(values, value);
        return values;
    }

    public static double[] squares(double[] values) {
        return curve(values.length, t -> values[t] * values[t]);
    }

    public static double[] shifted(double[] values, int by) {
        return curve(values.length, t -> values[Math.floorMod(t + by, values.length)]);
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    public static double squaredError(double[] estimate, double[] truth) {
        return mean(curve(truth.length, t -> Math.pow(estimate[t] - truth[t], 2)));
    }

    public static boolean isPower(double[] values) {
        return Arrays.stream(values).allMatch(value -> value >= 0 && Double.isFinite(value));
    }
}
