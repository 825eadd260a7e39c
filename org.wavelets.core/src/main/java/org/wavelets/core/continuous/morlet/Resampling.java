package org.wavelets.core.continuous.morlet;

import java.util.Arrays;

/** Fills the rows between the samples of a slow function on a circle, by Lagrange's polynomial through six of them. */
public final class Resampling {
    private static final int POINTS = 6;
    private static final int BEFORE = POINTS / 2 - 1;

    private Resampling() {}

    /** {@return the function at one row} */
    public static double at(double[] samples, int step, int row) {
        double sum = 0;
        for (int point = 0; point < POINTS; point++) {
            sum += weight(point, (double) (row % step) / step) * sample(samples, row / step, point);
        }
        return sum;
    }

    /** {@return the function at the first so many rows} */
    public static double[] all(double[] samples, int step, int length) {
        if (step == 1) {
            return Arrays.copyOf(samples, length);
        }
        double[][] weights = new double[step][POINTS];
        for (int point = 0; point < POINTS; point++) {
            for (int offset = 0; offset < step; offset++) {
                weights[offset][point] = weight(point, (double) offset / step);
            }
        }
        double[] values = new double[length];
        for (int start = 0, index = 0; start < length; start += step, index++) {
            between(samples, index, weights, values, start, Math.min(step, length - start));
        }
        return values;
    }

    /** Written out for the six points, so that each row is stored once. */
    private static void between(double[] samples, int index, double[][] weights, double[] values, int start, int run) {
        double s0 = sample(samples, index, 0);
        double s1 = sample(samples, index, 1);
        double s2 = sample(samples, index, 2);
        double s3 = sample(samples, index, 3);
        double s4 = sample(samples, index, 4);
        double s5 = sample(samples, index, 5);
        for (int at = 0; at < run; at++) {
            double[] w = weights[at];
            values[start + at] = s0 * w[0] + s1 * w[1] + s2 * w[2] + s3 * w[3] + s4 * w[4] + s5 * w[5];
        }
    }

    private static double sample(double[] samples, int index, int point) {
        int place = index + point - BEFORE;
        return samples[place >= 0 && place < samples.length ? place : Math.floorMod(place, samples.length)];
    }

    private static double weight(int point, double fraction) {
        double weight = 1;
        for (int other = 0; other < POINTS; other++) {
            weight *= other == point ? 1 : (fraction + BEFORE - other) / (point - other);
        }
        return weight;
    }
}
