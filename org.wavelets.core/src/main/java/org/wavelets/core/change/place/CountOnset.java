package org.wavelets.core.change.place;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * Counts that grow steadily from none, or shrink to none. Their roots leave zero vertically, so that the bend looks
 * like a step a few rows off. Here it is dated in the counts themselves, by Poisson's likelihood.
 */
public final class CountOnset {
    /** The rows on each side of the shock that are fitted, and those that the bend may lie in. */
    private static final int FITTED_ROWS = 24;

    private static final int REACH = 12;

    /** No mean is taken as less than this, so that one stray count does not decide. */
    private static final double LEAST_MEAN = 0.02;

    /** Its lead over the bend that the searched trend has by its further coefficients and by chance. */
    private static final double LEEWAY = 6;

    private final double[] counts;
    private final int from;
    private final int to;
    private final boolean grows;

    private CountOnset(double[] counts, int from, int to, boolean grows) {
        this.counts = counts;
        this.from = from;
        this.to = to;
        this.grows = grows;
    }

    /**
     * {@return the bend near a shock, if the level is below 1 on one side and a bend fits as well as the level does}
     *
     * @param counts with NaN in gaps
     * @param level the fitted mean of a row
     * @param start the row of the shock before, or 0
     * @param end the row of the next shock, or the length
     */
    public static Optional<Place> find(double[] counts, IntToDoubleFunction level, int start, int row, int end) {
        int from = Math.max(start, row - FITTED_ROWS);
        int to = Math.min(end, row + FITTED_ROWS);
        boolean grows = level.applyAsDouble(from) < 1;
        if (grows == level.applyAsDouble(to - 1) < 1) {
            return Optional.empty();
        }
        CountOnset onset = new CountOnset(counts, from, to, grows);
        int first = Math.max(from + 2, row - REACH);
        int last = Math.min(to - 2, row + REACH);
        int best = row;
        for (int t = first; t <= last; t++) {
            best = !Double.isNaN(counts[t]) && onset.deviance(onset.bend(t)) < onset.deviance(onset.bend(best))
                    ? t
                    : best;
        }
        double fitted = onset.deviance(level);
        double dispersion = Math.max(1, fitted / Math.max(1, grows ? to - row : row - from));
        if (first > row || last < row || onset.deviance(onset.bend(best)) > fitted + LEEWAY * dispersion) {
            return Optional.empty();
        }
        return Optional.of(
                Place.around(best, first, last, t -> -onset.deviance(onset.bend(t)) / dispersion, Place.JUMP_DROP));
    }

    /** A constant mean, and a line that leaves or meets it; the row is the first off the old trend. */
    private IntToDoubleFunction bend(int row) {
        IntToDoubleFunction ramp = t -> Math.max(0, grows ? t - row + 1 : row - 1 - t);
        double[] totals = new double[2];
        int[] rows = new int[2];
        double ramps = 0;
        for (int t = from; t < to; t++) {
            if (!Double.isNaN(counts[t])) {
                int side = ramp.applyAsDouble(t) > 0 ? 1 : 0;
                totals[side] += counts[t];
                rows[side]++;
                ramps += ramp.applyAsDouble(t);
            }
        }
        double base = totals[0] / Math.max(1, rows[0]);
        double slope = (totals[1] - base * rows[1]) / Math.max(1, ramps);
        return t -> base + slope * ramp.applyAsDouble(t);
    }

    private double deviance(IntToDoubleFunction level) {
        double sum = 0;
        for (int t = from; t < to; t++) {
            double mean = Math.max(LEAST_MEAN, level.applyAsDouble(t));
            if (!Double.isNaN(counts[t])) {
                sum += 2 * (mean - counts[t] + (counts[t] > 0 ? counts[t] * Math.log(counts[t] / mean) : 0));
            }
        }
        return sum;
    }
}
