package org.wavelets.analysis.series.clean;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.MissingCodes;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.time.TimeKind;

/** Makes missing-value codes missing, and warns of values that look like one. */
public final class CodeScreen {
    /** The sizes 9.9, 9.99, 99, 99.9 and so on, as doubles and as the floats that some sources store. */
    private static final double[] NINES = IntStream.rangeClosed(1, 12)
            .boxed()
            .flatMapToDouble(whole -> IntStream.rangeClosed(whole == 1 ? 1 : 0, 4)
                    .mapToDouble(decimals -> Double.parseDouble("9".repeat(whole) + "." + "9".repeat(decimals))))
            .flatMap(size -> size < 1e5 ? DoubleStream.of(size, (float) size) : DoubleStream.of(size))
            .sorted()
            .toArray();

    /** With fewer other values their range means little. */
    private static final int FEWEST_OTHERS = 5;

    private final double[] named;
    private final boolean automatic;
    private final boolean causal;

    /** A causal screen judges each value by the values before it. */
    public CodeScreen(MissingCodes codes, boolean causal) {
        named = codes.numbers();
        automatic = codes.automatic();
        this.causal = causal;
    }

    /**
     * Screens a column's values in place.
     *
     * @param where names the column in messages, such as {@code  in "x"}; empty if the warner does
     */
    public void screen(double[] values, IntFunction<String> rowNames, String where, Warner warner) {
        for (double code : named) {
            for (int t = 0; t < values.length; t++) {
                values[t] = values[t] == code || values[t] == (float) code ? Double.NaN : values[t];
            }
        }
        if (!automatic) {
            return;
        }
        Map<Double, Occurrences> codes = new LinkedHashMap<>();
        removeNines(values, codes);
        FarValues.repeated(values).forEach((value, seen) -> {
            if (isNines(value) && !causal) {
                remove(values, value, codes);
            } else {
                warner.warn(
                        "the value %s%s lies far outside the rest, and occurs %,d times (first in %s). If it stands"
                                + " for a missing value,"
                                + " name it as a missing-value code (--missing %s); if not, set the codes to none.",
                        exact(value), where, seen.count(), rowNames.apply(seen.first()), exact(value));
            }
        });
        codes.forEach((code, seen) -> warner.warn(
                "the value %s%s lies far outside the rest, so it was taken as missing in %s (first in %s). Name it"
                        + " as a missing-value"
                        + " code (--missing %s) to confirm that, or set the codes to none to keep it.",
                exact(code), where, Messages.count(seen.count(), "row"), rowNames.apply(seen.first()), exact(code)));
    }

    private void removeNines(double[] values, Map<Double, Occurrences> codes) {
        Set<Double> candidates = new HashSet<>();
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        int others = 0;
        for (int t = 0; t < values.length; t++) {
            double value = values[t];
            if ((value < lowest || value > highest || !codes.isEmpty()) && isNines(value)) {
                candidates.add(value);
                if (causal && (codes.containsKey(value) || isFar(value, lowest, highest, others))) {
                    codes.merge(value, new Occurrences(t, 1), Occurrences::plus);
                    values[t] = Double.NaN;
                }
            } else if (!Double.isNaN(value)) {
                lowest = Math.min(lowest, value);
                highest = Math.max(highest, value);
                others++;
            }
        }
        for (double candidate : causal ? Set.<Double>of() : candidates) {
            if (others > 0 && isFar(candidate, lowest, highest, others)) {
                remove(values, candidate, codes);
            }
        }
    }

    /**
     * A positive code is harder to tell from a price or a count, so it must also be twice as large as all the rest, and
     * 99 five times.
     */
    private static boolean isFar(double code, double lowest, double highest, int others) {
        if (others < FEWEST_OTHERS) {
            return code <= -999 && lowest > code / 2 || code >= 9999 && highest < code / 2;
        }
        double range = highest - lowest;
        return code < 0
                ? lowest - code > range && lowest > 0.75 * code || lowest >= 0
                : code >= 99 && code - highest > range && code > (code < 999 ? 5 : 2) * highest;
    }

    private static boolean isNines(double value) {
        return Arrays.binarySearch(NINES, Math.abs(value)) >= 0;
    }

    private static void remove(double[] values, double code, Map<Double, Occurrences> codes) {
        for (int t = 0; t < values.length; t++) {
            if (values[t] == code) {
                codes.merge(code, new Occurrences(t, 1), Occurrences::plus);
                values[t] = Double.NaN;
            }
        }
    }

    /** With all its digits, so that it can be typed as a code. */
    private static String exact(double value) {
        return TimeKind.NUMBER.format(value);
    }
}
