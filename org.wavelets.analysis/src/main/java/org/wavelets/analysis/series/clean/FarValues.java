package org.wavelets.analysis.series.clean;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Finds values that repeat far outside the bulk of a series, as missing-value codes do and outliers do not. */
final class FarValues {
    private static final int SAMPLE = 128;
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    /** Ticks, flags and small counts have fewer different values, and so no bulk to measure. */
    private static final int FEWEST_DISTINCT = 8;

    /** The bulk lacks this share of the different values at each end. A code counts once, however common it is. */
    private static final double TRIMMED_SHARE = 0.05;

    /** Where nothing else is negative, a negative value need lie only this share of the bulk's range below it. */
    private static final double SIGNED_DISTANCE = 0.02;

    /** A repeated value that is not this share of the far ones on its side is a tie in a long tail. */
    private static final double LEAST_SHARE = 0.3;

    /** No other value lies within this share of a code's distance from the bulk. */
    private static final double ISOLATION = 0.2;

    private static final int MOST_FAR_VALUES = 1000;

    /** Among few different values, a far one lies this many times the others' range from them. */
    private static final double DISCRETE_DISTANCE = 20;

    /** Some sources have a code for each cause, such as -999, -888 and -777. */
    private static final int MOST_CODES = 3;

    private FarValues() {}

    static Map<Double, Occurrences> repeated(double[] values) {
        double[] distinct = distinctSample(values);
        Map<Double, Occurrences> found = new LinkedHashMap<>();
        if (distinct.length < FEWEST_DISTINCT) {
            return amongFew(values);
        }
        int trimmed = Math.max(2, (int) (TRIMMED_SHARE * distinct.length));
        double low = distinct[trimmed];
        double high = distinct[distinct.length - 1 - trimmed];
        double range = (high - low) * distinct.length / (distinct.length - 2 * trimmed);
        double lowFence = low >= 0 ? Math.max(low - range, -SIGNED_DISTANCE * range) : low - range;
        Map<Double, Occurrences> below = new LinkedHashMap<>();
        Map<Double, Occurrences> above = new LinkedHashMap<>();
        for (int t = 0; t < values.length; t++) {
            if (values[t] < lowFence || values[t] > high + range) {
                Map<Double, Occurrences> side = values[t] < lowFence ? below : above;
                if (side.size() < MOST_FAR_VALUES) {
                    side.merge(values[t], new Occurrences(t, 1), Occurrences::plus);
                }
            }
        }
        addCodes(below, low, values, found);
        addCodes(above, high, values, found);
        return found;
    }

    private static Map<Double, Occurrences> amongFew(double[] values) {
        NavigableMap<Double, Occurrences> seen = new TreeMap<>();
        for (int t = 0; t < values.length && seen.size() < MOST_FAR_VALUES; t++) {
            if (!Double.isNaN(values[t])) {
                seen.merge(values[t] + 0.0, new Occurrences(t, 1), Occurrences::plus);
            }
        }
        if (seen.size() > 2) {
            for (double end : new double[] {seen.firstKey(), seen.lastKey()}) {
                NavigableMap<Double, Occurrences> rest =
                        end == seen.firstKey() ? seen.tailMap(end, false) : seen.headMap(end, false);
                double distance = Math.max(rest.firstKey() - end, end - rest.lastKey());
                // Two near values beside a common zero, as with a dose of 100 or 101, do not make the zero a code.
                if (end != 0
                        && seen.get(end).count() > 1
                        && distance > DISCRETE_DISTANCE * (rest.lastKey() - rest.firstKey())) {
                    return Map.of(end, seen.get(end));
                }
            }
        }
        return Map.of();
    }

    private static void addCodes(
            Map<Double, Occurrences> far, double edge, double[] values, Map<Double, Occurrences> found) {
        int total = far.values().stream().mapToInt(Occurrences::count).sum();
        // Codes near to each other must not hide each other.
        boolean onlyCodes = far.size() <= MOST_CODES && far.values().stream().allMatch(seen -> seen.count() > 2);
        far.forEach((value, seen) -> {
            double reach = ISOLATION * Math.abs(value - edge);
            if (seen.count() >= Math.max(total > 2 ? 3 : 2, onlyCodes ? 0 : LEAST_SHARE * total)
                    && Arrays.stream(values)
                                    .filter(other -> Math.abs(other - value) < reach
                                            && other != value
                                            && !(onlyCodes && far.containsKey(other)))
                                    .count()
                            <= seen.count() / 10) {
                found.put(value, seen);
            }
        });
    }

    private static double[] distinctSample(double[] values) {
        double[] sample = new double[Math.min(SAMPLE, values.length)];
        // An even stride could meet the same phase of a season every time.
        Arrays.setAll(
                sample, i -> values[sample.length == values.length ? i : (int) (i * GOLDEN_RATIO % 1 * values.length)]);
        Arrays.sort(sample);
        int count = 0;
        for (double value : sample) {
            if (!Double.isNaN(value) && (count == 0 || value != sample[count - 1])) {
                sample[count++] = value;
            }
        }
        return Arrays.copyOf(sample, count);
    }
}
