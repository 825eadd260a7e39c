package org.wavelets.core.memory.clean;

import java.util.Arrays;
import java.util.BitSet;
import org.wavelets.core.stats.Robust;

/** Finds values that lie far from the median of the five rows around them. The edge of a step does not. */
final class Outliers {
    /** The scale is a median over at most about so many rows, evenly spread. */
    private static final int SCALE_SAMPLE = 20_000;

    /** In a turbulent spell large moves are ordinary, so an outlier must also stand out within so many rows. */
    private static final int LOCAL_REACH = 10;

    /** Fewer outliers cannot move d by the way in which they were chosen. */
    private static final int MANY = 5;

    private Outliers() {}

    /** The rows, gaps aside, that lie more than so many robust deviations out, and as many ticks. */
    static BitSet find(double[] values, BitSet gaps, double deviations, double tick) {
        int n = values.length;
        BitSet found = new BitSet();
        if (gaps.isEmpty() && !hasSpike(values, deviations)) {
            return found;
        }
        double scale = scale(values, gaps, 0, n);
        double limit = deviations * Math.max(tick, scale);
        for (int t = 2; t < n - 2; t++) {
            // Most rows are close to both neighbours, and then cannot be far from the median.
            boolean apart = Math.abs(values[t] - values[t - 1]) > limit || Math.abs(values[t] - values[t + 1]) > limit;
            double distance = apart ? distance(values[t], middle(values, t, -1), middle(values, t, 1)) : 0;
            if (distance > limit && standsOutLocally(values, gaps, t, distance / deviations)) {
                found.set(t);
            }
        }
        for (int inwards : new int[] {1, -1}) {
            int end = inwards > 0 ? 0 : n - 1;
            double next = values[end + inwards];
            double third = values[end + 2 * inwards];
            found.set(end, distance(values[end], third, 2 * next - third) > limit);
            found.set(end + inwards, distance(next, values[end], third) > limit);
        }
        found.andNot(gaps);
        if (found.cardinality() >= MANY && Robust.scale(values) < scale) {
            return farFromTheMedian(values, gaps, limit, deviations);
        }
        return found;
    }

    /** A quick look that spares most series the medians: the largest bend against the mean one. */
    private static boolean hasSpike(double[] values, double deviations) {
        double largest = 0;
        double sum = 0;
        for (int t = 1; t < values.length - 1; t++) {
            double bend = Math.abs(2 * values[t] - values[t - 1] - values[t + 1]);
            sum += bend;
            largest = bend > largest ? bend : largest;
        }
        int last = values.length - 1;
        // An outlier at an end bends the series only half as much.
        largest = Math.max(
                largest, 2 * Math.max(Math.abs(values[0] - values[1]), Math.abs(values[last] - values[last - 1])));
        return largest > deviations * Math.sqrt(Math.PI / 2) * sum / values.length;
    }

    /**
     * Where the neighbours say less about a value than the overall median does, judging by them would correlate what is
     * left.
     */
    private static BitSet farFromTheMedian(double[] values, BitSet gaps, double limit, double deviations) {
        double median = Robust.median(values);
        BitSet found = new BitSet();
        for (int t = 0; t < values.length; t++) {
            double distance = Math.abs(values[t] - median);
            if (distance > limit && !gaps.get(t) && standsOutLocally(values, gaps, t, distance / deviations)) {
                found.set(t);
            }
        }
        return found;
    }

    private static boolean standsOutLocally(double[] values, BitSet gaps, int row, double size) {
        return !(size <= scale(values, gaps, row - LOCAL_REACH, row + LOCAL_REACH));
    }

    /** The smallest change between neighbours. In counts and rare events, a move of a few such ticks is no outlier. */
    static double tick(double[] values) {
        double tick = Double.POSITIVE_INFINITY;
        for (int t = 1; t < values.length; t++) {
            double change = Math.abs(values[t] - values[t - 1]);
            tick = change > 0 && change < tick ? change : tick;
        }
        return tick;
    }

    /** How far a value lies outside the range between two others. */
    private static double distance(double value, double one, double other) {
        return Math.max(Math.min(one, other) - value, value - Math.max(one, other));
    }

    /** The lower (−1) or the upper (1) of the middle two among a row's four neighbours. */
    private static double middle(double[] x, int t, int side) {
        double low = Math.max(Math.min(x[t - 2], x[t - 1]), Math.min(x[t + 1], x[t + 2]));
        double high = Math.min(Math.max(x[t - 2], x[t - 1]), Math.max(x[t + 1], x[t + 2]));
        return side < 0 ? Math.min(low, high) : Math.max(low, high);
    }

    /** From the distances to the median of the four neighbours, ties left out. */
    private static double scale(double[] values, BitSet gaps, int from, int to) {
        int stride = (to - from) / SCALE_SAMPLE | 1;
        double[] sizes = new double[(to - from) / stride + 1];
        int count = 0;
        for (int t = Math.max(2, from); t < Math.min(to, values.length - 2); t += stride) {
            double size = Math.abs(values[t] - (middle(values, t, -1) + middle(values, t, 1)) / 2);
            if (size > 0 && !gaps.get(t)) {
                sizes[count++] = size;
            }
        }
        return Robust.median(Arrays.copyOf(sizes, count)) / Robust.NORMAL_MEDIAN_DEVIATION;
    }
}
