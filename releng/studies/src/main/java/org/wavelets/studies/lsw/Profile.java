package org.wavelets.studies.lsw;

import java.util.Arrays;
import java.util.Random;

/** Ways in which a variance moves over time. */
enum Profile {
    WAVE("exp(sin), 3 cycles"),
    GROWTH("rising 20-fold"),
    BUMPS("two smooth bumps of 10 and 5"),
    CHIRP("a quickening wave"),
    STEPS("steps of 1, 9, 0.5 and 3"),
    BURSTS("three bursts of 16, each 3% long"),
    SLOW_VOLATILITY("log variance AR(1), 0.995"),
    FAST_VOLATILITY("log variance AR(1), 0.98"),
    GARCH("GARCH(1,1), 0.1 and 0.88");

    private final String description;

    Profile(String description) {
        this.description = description;
    }

    String description() {
        return description;
    }

    /** Returns the variance at each row of noise, which has unit variance. */
    double[] variance(double[] noise, int path) {
        Random random = new Random(7919L * path + ordinal());
        double[] variance = new double[noise.length];
        if (this == GARCH) {
            Arrays.setAll(
                    variance, t -> t == 0 ? 1 : 0.02 + variance[t - 1] * (0.88 + 0.1 * noise[t - 1] * noise[t - 1]));
        } else if (this == SLOW_VOLATILITY || this == FAST_VOLATILITY) {
            double memory = this == SLOW_VOLATILITY ? 0.995 : 0.98;
            double step = Math.sqrt(1 - memory * memory);
            Arrays.setAll(
                    variance,
                    t -> t == 0 ? 1 : Math.pow(variance[t - 1], memory) * Math.exp(step * random.nextGaussian()));
        } else {
            Arrays.setAll(variance, t -> shape((t + 0.5) / noise.length));
        }
        return variance;
    }

    private double shape(double z) {
        return switch (this) {
            case WAVE -> Math.exp(Math.sin(6 * Math.PI * z));
            case GROWTH -> Math.pow(20, z);
            case BUMPS ->
                1 + 9 * Math.exp(-Math.pow((z - 0.3) / 0.05, 2)) + 4 * Math.exp(-Math.pow((z - 0.7) / 0.1, 2));
            case CHIRP -> Math.pow(1 + 0.6 * Math.sin(14 * Math.PI * z * z), 2);
            case STEPS -> z < 0.23 ? 1 : z < 0.41 ? 9 : z < 0.77 ? 0.5 : 3;
            default -> (z + 0.1) * 3 % 1 > 0.91 ? 16 : 1;
        };
    }

    /** Returns the root mean squared error of the logarithm. */
    static double logError(double[] estimate, double[] truth) {
        double[] squares = new double[truth.length];
        Arrays.setAll(squares, t -> Math.pow(Math.log(estimate[t] / truth[t]), 2));
        return Math.sqrt(Paths.mean(squares));
    }
}
