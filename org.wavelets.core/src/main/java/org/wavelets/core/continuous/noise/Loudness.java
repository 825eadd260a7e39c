package org.wavelets.core.continuous.noise;

import java.util.Arrays;
import org.wavelets.core.stats.Sums;

/**
 * The slowly changing variance of white noise, unmoved by a cycle in it. Three filters each block one part of the
 * spectrum. Loud noise raises the output of all three, and a cycle leaves one of them low.
 */
final class Loudness {
    /** A triangular window with so many rows on each side follows volatility clusters, and is steady to a quarter. */
    private static final int REACH = 24;

    /** Steady noise seldom passes this variance. Lowering less would cost weak cycles more than it spares noise. */
    private static final double CHANCE = 1.5;

    /** Beyond it the estimate catches up with the variance at this rate. */
    private static final double RISE = 3;

    /** The least of three estimates is about this share of the truth. */
    private static final double BIAS = 0.75;

    /** Estimates whose relative variance is above this, twice that of steady noise, are believed in full. */
    private static final double CLUSTERED = 0.16;

    private Loudness() {}

    /** The local variance of noise whose usual variance is 1, but never less than 1. NaN is a gap. */
    static double[] of(double[] noise) {
        double[] slow = localPower(noise, 2);
        double[] quick = localPower(noise, -2);
        double[] outer = localPower(noise, 0);
        double[] variance = new double[noise.length];
        Arrays.setAll(variance, row -> Math.min(outer[row], Math.min(slow[row], quick[row])));
        boolean clustered = isClustered(variance);
        for (int row = 0; row < noise.length; row++) {
            double least = variance[row];
            double beyondChance = clustered ? Double.POSITIVE_INFINITY : 1 + RISE * (least - CHANCE);
            variance[row] = Math.max(1, Math.min(least / BIAS, beyondChance));
        }
        return variance;
    }

    private static boolean isClustered(double[] variances) {
        double[] known = Arrays.stream(variances).filter(value -> value > 0).toArray();
        double mean = Arrays.stream(known).average().orElse(0);
        return Sums.meanProduct(known, known) > (1 + CLUSTERED) * mean * mean;
    }

    /** The local power of x(t − 1) + c x(t) + x(t + 1), over that of unit noise; 0 where there is none. */
    private static double[] localPower(double[] noise, int c) {
        double[] squares = new double[noise.length];
        double[] counts = new double[noise.length];
        for (int row = 1; row + 1 < noise.length; row++) {
            double filtered = noise[row - 1] + c * noise[row] + noise[row + 1];
            if (!Double.isNaN(filtered)) {
                squares[row] = filtered * filtered / (2 + c * c);
                counts[row] = 1;
            }
        }
        double[] sums = windowSums(windowSums(squares));
        double[] weights = windowSums(windowSums(counts));
        Arrays.setAll(sums, row -> weights[row] > 0 ? sums[row] / weights[row] : 0);
        return sums;
    }

    private static double[] windowSums(double[] values) {
        double[] sums = new double[values.length];
        for (int offset = -REACH / 2; offset <= REACH / 2; offset++) {
            for (int row = Math.max(0, -offset); row < Math.min(values.length, values.length - offset); row++) {
                sums[row] += values[row + offset];
            }
        }
        return sums;
    }
}
