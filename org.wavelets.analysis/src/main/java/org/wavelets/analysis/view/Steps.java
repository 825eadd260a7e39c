package org.wavelets.analysis.view;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/**
 * Consecutive points that are shown as one.
 *
 * @param length the number of points
 * @param count the number of stretches, at most the length
 */
record Steps(int length, int count) {
    static Steps of(int length, int most) {
        return new Steps(length, Math.min(length, most));
    }

    boolean thins() {
        return count < length;
    }

    int first(int stretch) {
        return (int) ((long) stretch * length / count);
    }

    double[] middles(double[] x) {
        return IntStream.range(0, count)
                .mapToDouble(stretch -> (x[first(stretch)] + x[first(stretch + 1) - 1]) / 2)
                .toArray();
    }

    /** One value for each stretch, from those that are not missing. */
    double[] reduced(double[] y, DoubleBinaryOperator keep) {
        double[] kept = new double[count];
        for (int stretch = 0; stretch < count; stretch++) {
            double value = Double.NaN;
            for (int point = first(stretch), end = first(stretch + 1); point < end; point++) {
                if (!Double.isNaN(y[point])) {
                    value = Double.isNaN(value) ? y[point] : keep.applyAsDouble(value, y[point]);
                }
            }
            kept[stretch] = value;
        }
        return kept;
    }

    double[] means(double[] y) {
        double[] sums = reduced(y, Double::sum);
        double[] counts = reduced(
                Arrays.stream(y).map(value -> Double.isNaN(value) ? 0 : 1).toArray(), Double::sum);
        return IntStream.range(0, count)
                .mapToDouble(stretch -> sums[stretch] / counts[stretch])
                .toArray();
    }

    /** The points that keep a line's outline: each stretch's lowest and highest, or a missing one if it has none. */
    int[] outline(double[] y) {
        IntStream.Builder kept = IntStream.builder();
        for (int stretch = 0; stretch < count; stretch++) {
            int lowest = first(stretch);
            int highest = lowest;
            for (int point = lowest, end = first(stretch + 1); point < end; point++) {
                lowest = y[point] < y[lowest] || Double.isNaN(y[lowest]) ? point : lowest;
                highest = y[point] > y[highest] || Double.isNaN(y[highest]) ? point : highest;
            }
            kept.add(Math.min(lowest, highest));
            if (lowest != highest) {
                kept.add(Math.max(lowest, highest));
            }
        }
        return kept.build().toArray();
    }
}
