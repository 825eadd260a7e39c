package org.wavelets.analysis.time.grid;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Recognises a steady clock behind times that are rounded or that jitter, as 256 rows a second do in milliseconds. Its
 * steps vary, but their errors do not add up.
 */
final class SteadyClock {
    private static final int STEPS_SUMMED = 12;

    /** Of the steps, and of their sums. The rest may be holes, or the seams of a sample. */
    private static final double LEAST_STEADY_SHARE = 0.9;

    /** Lets in the 3 of steps that are 2 and 3 by turns, and keeps out an absent row. */
    private static final double WIDEST_RATIO = 1.6;

    private static final double ROUNDING_TOLERANCE = 1e-3;

    private SteadyClock() {}

    /** The clock's step, if there is such a clock. The steps are in time order. */
    static OptionalDouble stepOf(double[] steps, double median) {
        double mean = Arrays.stream(steps)
                .filter(step -> step <= WIDEST_RATIO * median)
                .average()
                .orElseThrow();
        int single = 0;
        int odd = 0;
        int sums = 0;
        int steadySums = 0;
        int run = 0;
        for (int i = 0; i < steps.length; i++) {
            run = isOneStep(steps[i] / mean) ? run + 1 : 0;
            single += run > 0 ? 1 : 0;
            odd += run > 0 && !Spacing.isWhole(steps[i] / median) ? 1 : 0;
            if (run >= STEPS_SUMMED) {
                sums++;
                double sum = Arrays.stream(steps, i + 1 - STEPS_SUMMED, i + 1).sum();
                steadySums += isOneStep(sum / mean - STEPS_SUMMED + 1) ? 1 : 0;
            }
        }
        boolean steady = odd > 2
                && sums >= STEPS_SUMMED
                && single >= LEAST_STEADY_SHARE * steps.length
                && steadySums >= LEAST_STEADY_SHARE * sums;
        return steady ? OptionalDouble.of(rounded(mean, steps.length)) : OptionalDouble.empty();
    }

    /** Whether a length, in steps, is nearer to one than to none or two. */
    static boolean isOneStep(double steps) {
        return Math.abs(steps - 1) < 0.5;
    }

    /** The mean of so many steps is off by up to half a step over their number. */
    private static double rounded(double mean, int count) {
        double round = new BigDecimal(mean, new MathContext(2)).doubleValue();
        return Math.abs(round / mean - 1) < Math.max(ROUNDING_TOLERANCE, 0.5 / count) ? round : mean;
    }
}
