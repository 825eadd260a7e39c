package org.wavelets.core.bivariate.lag;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wavelets.core.work.Cancellation;

/**
 * The power to expect in each row of a whitened series that is loud at regular times: by day but not by night, or only
 * when a monthly figure in a daily table changes. Two such series have larger chance correlations at the lags where
 * their loud rows meet.
 */
final class Rhythm {
    /** A week of hours. */
    private static final int LONGEST_PERIOD = 168;

    private static final int FEWEST_CYCLES = 6;

    /** The period is chosen on at most so many rows. */
    private static final int LONGEST_SEARCHED = 4096;

    /** What a period must gain in χ², beside a price for each of its rows. Noise passes in under 1% of series. */
    private static final double ENTRY_PRICE = 18;

    private static final double ROW_PRICE = 2;

    /** Changes are regular if four in five of the waits between them lie within this share of the median wait. */
    private static final double REGULAR_WAIT = 0.2;

    private Rhythm() {}

    /** The power of shocks with a mean square of 1, and NaN in gaps. They come from the given values. */
    static double[] expectedPower(double[] shocks, double[] values) {
        if (isHeld(values)) {
            double[] means = meanSquares(shocks, 2, t -> changes(values, t) ? 1 : 0);
            return IntStream.range(0, shocks.length)
                    .mapToDouble(t -> Double.isNaN(shocks[t]) ? Double.NaN : means[changes(values, t) ? 1 : 0])
                    .toArray();
        }
        double[] power = Extremes.localPower(shocks);
        int period = period(shocks);
        if (period > 1) {
            // The local mean already follows part of a long period, so the pattern is taken out before it is formed.
            double[] means = meanSquares(shocks, period, t -> t % period);
            Arrays.setAll(power, t -> shocks[t] == 0 ? 0 : shocks[t] / Math.sqrt(means[t % period]));
            double[] level = Extremes.localPower(power);
            Arrays.setAll(power, t -> level[t] * means[t % period]);
        }
        return power;
    }

    private static boolean changes(double[] values, int row) {
        return row > 0 && Math.abs(values[row] - values[row - 1]) > 0;
    }

    /** Whether the series repeats each value for about the same number of rows, which need not be whole. */
    private static boolean isHeld(double[] values) {
        if (Extremes.sparseJump(values) == 0) {
            return false;
        }
        int[] rows = IntStream.range(0, values.length)
                .filter(t -> changes(values, t))
                .toArray();
        int[] waits = IntStream.range(1, rows.length)
                .map(i -> rows[i] - rows[i - 1])
                .sorted()
                .toArray();
        if (waits.length < FEWEST_CYCLES) {
            return false;
        }
        int usual = waits[waits.length / 2];
        long regular = Arrays.stream(waits)
                .filter(wait -> Math.abs(wait - usual) <= REGULAR_WAIT * usual)
                .count();
        return usual > 1 && 5 * regular >= 4L * waits.length;
    }

    /** The period whose rows differ most in the size of their shocks, or 1 if none does clearly. */
    private static int period(double[] shocks) {
        int first = 0;
        while (Double.isNaN(shocks[first])) {
            first++;
        }
        double[] sizes = Arrays.copyOfRange(shocks, first, Math.min(shocks.length, first + LONGEST_SEARCHED));
        Arrays.setAll(sizes, t -> Math.abs(sizes[t]));
        Whitened.standardise(sizes);
        Arrays.setAll(sizes, t -> Double.isNaN(sizes[t]) ? 0 : sizes[t]);
        int best = 1;
        double highest = ENTRY_PRICE;
        for (int period = 2; period <= Math.min(LONGEST_PERIOD, sizes.length / FEWEST_CYCLES); period++) {
            double[] sums = new double[period];
            for (int start = 0; start < sizes.length; start += period) {
                for (int i = 0; i < Math.min(period, sizes.length - start); i++) {
                    sums[i] += sizes[start + i];
                }
            }
            double gain = -ROW_PRICE * period;
            for (double sum : sums) {
                gain += sum * sum * period / sizes.length;
            }
            if (gain > highest) {
                highest = gain;
                best = period;
            }
        }
        return best;
    }

    private static double[] meanSquares(double[] shocks, int classes, IntUnaryOperator classOfRow) {
        Cancellation.check();
        double[] sums = new double[classes];
        int[] counts = new int[classes];
        for (int t = 0; t < shocks.length; t++) {
            if (!Double.isNaN(shocks[t])) {
                sums[classOfRow.applyAsInt(t)] += shocks[t] * shocks[t];
                counts[classOfRow.applyAsInt(t)]++;
            }
        }
        Arrays.setAll(sums, i -> sums[i] / Math.max(1, counts[i]));
        return sums;
    }
}
