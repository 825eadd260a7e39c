package org.wavelets.studies.lsw;

import java.util.Arrays;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;

/** Stationary series: autoregressions with Gaussian or Student innovations, scaled to unit variance. */
enum Noise {
    WHITE("white noise", 0, 0, 0),
    PERSISTENT("AR(1), 0.8", 0.8, 0, 0),
    NEAR_WALK("AR(1), 0.97", 0.97, 0, 0),
    ALTERNATING("AR(1), -0.8", -0.8, 0, 0),
    RESONANT("AR(2), 1.4 and -0.9", 1.4, -0.9, 0),
    STUDENT_5("white noise, t with 5 degrees", 0, 0, 5),
    STUDENT_3("white noise, t with 3 degrees", 0, 0, 3);

    private static final int BURN_IN = 500;

    private final String description;
    private final double first;
    private final double second;

    /** 0 for Gaussian innovations. */
    private final int degrees;

    Noise(String description, double first, double second, int degrees) {
        this.description = description;
        this.first = first;
        this.second = second;
        this.degrees = degrees;
    }

    String description() {
        return description;
    }

    double[] sample(int length, int seed, int path) {
        RandomGenerator random = new MersenneTwister(new int[] {seed, path, ordinal(), length});
        double scale = Math.sqrt((1 + second) * (Math.pow(1 - second, 2) - first * first) / (1 - second));
        double[] values = new double[BURN_IN + length];
        for (int t = 2; t < values.length; t++) {
            values[t] = first * values[t - 1] + second * values[t - 2] + scale * innovation(random);
        }
        return Arrays.copyOfRange(values, BURN_IN, values.length);
    }

    private double innovation(RandomGenerator random) {
        double chiSquare = 0;
        for (int i = 0; i < degrees; i++) {
            chiSquare += Math.pow(random.nextGaussian(), 2);
        }
        return random.nextGaussian() * (degrees == 0 ? 1 : Math.sqrt((degrees - 2) / chiSquare));
    }
}
