package org.wavelets.core;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import org.wavelets.core.work.Workers;

/** Seeded series, and the small sums that tests make of them. */
public final class Samples {
    private Samples() {}

    public static double[] noise(int length, long seed) {
        Random random = new Random(seed);
        double[] noise = new double[length];
        Arrays.setAll(noise, t -> random.nextGaussian());
        return noise;
    }

    public static double[] affine(double[] values, double scale, double offset) {
        return Arrays.stream(values).map(value -> scale * value + offset).toArray();
    }

    public static double energy(double[] values) {
        return Arrays.stream(values).map(value -> value * value).sum();
    }

    public static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    /** Computes something with the pool capped at one thread. */
    public static <T> T onOneThread(Supplier<T> work) {
        String before = System.setProperty(Workers.THREADS_PROPERTY, "1");
        try {
            return work.get();
        } finally {
            if (before == null) {
                System.clearProperty(Workers.THREADS_PROPERTY);
            } else {
                System.setProperty(Workers.THREADS_PROPERTY, before);
            }
        }
    }
}
