package org.wavelets.core.season;

import org.wavelets.core.work.Cancellation;

/**
 * Removes one season without looking ahead. A row's pattern is s(t) = s(t − P) + g (d(t − P) − s(t − P)), where d is
 * the deviation from the mean over one period, and the gain g makes s the mean of all earlier cycles, and later of
 * about the last twenty.
 */
final class CycleForecast {
    /** It adds 5% to the variance of the noise. */
    private static final double LEAST_GAIN = 0.1;

    /** With fewer cycles behind it, a forecast's error would double the variance. */
    private static final int LEARNING_CYCLES = 2;

    /** Five mean absolute errors are four standard deviations. */
    private static final double OUTLIER_ERRORS = 5;

    private static final int MOST_NEIGHBOURS = 4;
    private static final double ERROR_MEMORY = 100;
    private static final int CHECK_EVERY = 1 << 16;

    private final double[] values;
    private final double period;
    private final int reach;

    /** The last cycles' forecasts, then their updates, and how many cycles each has seen. */
    private final double[] pattern;

    private final int[] cycles;
    private final double[] recent;
    private final double[] weights;
    private final int farthest;
    private double sum;
    private double meanError;
    private long errors;
    private double patternSquares;
    private double errorSquares;

    CycleForecast(double[] values, double period) {
        this.values = values;
        this.period = period;
        reach = (int) Math.ceil((period - 1) / 2);
        // Lagrange's polynomial reads between the rows, from those that have had their update.
        int side = period == Math.rint(period) ? 0 : Math.min(MOST_NEIGHBOURS, (int) period - reach);
        farthest = (int) period + side;
        weights = new double[Math.max(1, 2 * side)];
        for (int i = 0; i < weights.length; i++) {
            weights[i] = 1;
            for (int other = 0; other < weights.length; other++) {
                weights[i] *= other == i ? 1 : (farthest - period - other) / (i - other);
            }
        }
        pattern = new double[Integer.highestOneBit(farthest + 2) * 2];
        cycles = new int[pattern.length];
        recent = new double[pattern.length];
    }

    /** Writes the adjusted rows: NaN while a phase is being learnt. */
    void adjust(double[] adjusted) {
        int mask = pattern.length - 1;
        int start = 0;
        while (start < values.length && Double.isNaN(values[start])) {
            adjusted[start++] = Double.NaN;
        }
        double origin = start < values.length ? values[start] : 0;
        for (int t = start; t < values.length; t++) {
            if (t % CHECK_EVERY == 0) {
                Cancellation.check();
            }
            if (t - start > 2 * reach) {
                update(t - 1 - reach, origin);
            }
            double forecast = 0;
            for (int i = 0; i < weights.length && t >= farthest; i++) {
                forecast += weights[i] * pattern[t - farthest + i & mask];
            }
            int before = t - (int) Math.round(period);
            int seen = before < 0 ? 0 : cycles[before & mask];
            double value = values[t] - origin;
            if (Double.isNaN(value)) {
                value = recent[t - 1 & mask] - pattern[t - 1 & mask] + forecast;
            }
            sum += value - (t - start > 2 * reach ? recent[t - 2 * reach - 1 & mask] : 0);
            recent[t & mask] = value;
            pattern[t & mask] = forecast;
            cycles[t & mask] = seen;
            adjusted[t] = seen < LEARNING_CYCLES ? Double.NaN : values[t] - forecast;
        }
    }

    /** The pattern's share of the variance around the trend so far. */
    double share() {
        return patternSquares > 0 ? patternSquares / (patternSquares + errorSquares) : 0;
    }

    /** Updates the row in the middle of the last whole period. */
    private void update(int row, double origin) {
        if (Double.isNaN(values[row])) {
            return;
        }
        int mask = pattern.length - 1;
        double surplus = (2 * reach + 1 - period) / 2;
        double level = (sum - surplus * (recent[row - reach & mask] + recent[row + reach & mask])) / period;
        double error = values[row] - origin - level - pattern[row & mask];
        int seen = ++cycles[row & mask];
        if (seen > 1) {
            double size = Math.abs(error);
            if (seen > LEARNING_CYCLES && meanError > 0) {
                error = Math.copySign(Math.min(size, OUTLIER_ERRORS * meanError), error);
            }
            meanError += (Math.abs(error) - meanError) / Math.min(++errors, ERROR_MEMORY);
            patternSquares += pattern[row & mask] * pattern[row & mask];
            errorSquares += error * error;
        }
        pattern[row & mask] += Math.max(1.0 / seen, LEAST_GAIN) * error;
    }
}
