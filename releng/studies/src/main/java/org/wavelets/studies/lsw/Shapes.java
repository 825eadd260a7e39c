package org.wavelets.studies.lsw;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;

/** Random curves on the unit interval, from which the studies build spectra. */
final class Shapes {
    private final Random random;

    Shapes(long seed) {
        // Random's first outputs are alike for neighbouring seeds.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    double uniform(double from, double to) {
        return from + (to - from) * random.nextDouble();
    }

    int between(int from, int to) {
        return from + random.nextInt(to - from + 1);
    }

    /** Returns different levels from 1 to {@code coarsest}. */
    int[] levels(int count, int coarsest) {
        return random.ints(1, coarsest + 1).distinct().limit(count).toArray();
    }

    /** Returns times that are at least 0.06 apart and from the ends. */
    double[] times(int count) {
        double[] times =
                random.doubles(count, 0, 1 - 0.06 * (count + 1)).sorted().toArray();
        Arrays.setAll(times, i -> times[i] + 0.06 * (i + 1));
        return times;
    }

    /** Returns different multiples of 1/8. */
    double[] dyadicTimes(int count) {
        return Arrays.stream(levels(count, 7))
                .sorted()
                .mapToDouble(i -> i / 8.0)
                .toArray();
    }

    /** Steps between heights from 0.4 to 3, and zero. */
    DoubleUnaryOperator steps(double[] times, double zeroChance) {
        double[] heights = new double[times.length + 1];
        for (int i = 0; i < heights.length; i++) {
            boolean zero = random.nextDouble() < zeroChance && (i == 0 ? times.length > 0 : heights[i - 1] > 0);
            heights[i] = zero ? 0 : uniform(0.4, 3);
        }
        return z -> heights[(int) Arrays.stream(times).filter(time -> time <= z).count()];
    }

    DoubleUnaryOperator box(double from, double to) {
        double height = uniform(0.7, 2.5);
        return z -> z >= from && z < to ? height : 0;
    }

    /** A sine wave with a floor; {@code chirp} speeds it up over time. */
    DoubleUnaryOperator wave(double cycles, double chirp) {
        double floor = random.nextBoolean() ? 0 : uniform(0, 0.6);
        double height = uniform(0.7, 2);
        double phase = uniform(0, Math.PI);
        return z -> floor + height * Math.pow(Math.sin(Math.PI * cycles * z * (1 - chirp + chirp * z) + phase), 2);
    }

    DoubleUnaryOperator bump(double width) {
        double centre = uniform(0.15, 0.85);
        double height = uniform(1, 3);
        return z -> height * Math.exp(-Math.pow((z - centre) / width, 2) / 2);
    }

    DoubleUnaryOperator ramp() {
        double power = uniform(1, 3);
        double height = uniform(1, 3);
        boolean rising = random.nextBoolean();
        return z -> 0.1 + height * Math.pow(rising ? z : 1 - z, power);
    }

    DoubleUnaryOperator logistic() {
        double centre = uniform(0.25, 0.75);
        double width = uniform(0.04, 0.12) * (random.nextBoolean() ? 1 : -1);
        double height = uniform(1, 3);
        return z -> height / (1 + Math.exp((centre - z) / width));
    }

    /** A random cosine series, squared or exponentiated. */
    DoubleUnaryOperator series(int terms, boolean squared) {
        double[] weights = new double[terms];
        Arrays.setAll(weights, k -> random.nextGaussian() / Math.sqrt(terms));
        return z -> {
            double sum = 0;
            for (int k = 0; k < terms; k++) {
                sum += weights[k] * Math.cos(Math.PI * (k + 1) * z);
            }
            return squared ? Math.pow(0.9 + 0.55 * sum, 2) : Math.exp(0.9 * sum);
        };
    }
}
