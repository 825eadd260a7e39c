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

    /** The deviance by which the searched trend may lead the bend, by its further coefficients and by chance. */
    private static final double LEEWAY = 8;

    /** What the bend must save over a step, which is what the search saw. */
    private static final double LEAD_OVER_STEP = 2;

    private final double[] counts;
    private final int from;
    private final int to;
    private final boolean grows;

    /** A bend, with the rise in one row before and after it. */
    public record Bend(Place place, double before, double after) {}

    private CountOnset(double[] counts, int from, int to, boolean grows) {
        this.counts = counts;
        this.from = from;
        this.to = to;
        this.grows = grows;
    }

    /**
     * {@return the bend near a shock, if the level is below 1 on one side and a bend fits as well as the level
     * does, and better than a step}
     *
     * @param counts with NaN in gaps
     * @param level the fitted mean of a row
     * @param start the row of the shock before, or 0
     * @param through the row of the last shock that the bend is to stand for
     * @param end the row of the next shock, or the length
     * @param minSegment the fewest rows between the bend and those two; at least 2
     */
    public static Optional<Bend> find(
            double[] counts, IntToDoubleFunction level, int start, int row, int through, int end, int minSegment) {
        int from = Math.max(start, row - FITTED_ROWS);
        int to = Math.min(end, through + FITTED_ROWS);
        boolean grows = level.applyAsDouble(from) < 1;
        if (grows == level.applyAsDouble(to - 1) < 1) {
            return Optional.empty();
        }
        CountOnset onset = new CountOnset(counts, from, to, grows);
        int first = Math.max(start + minSegment, row - REACH);
        int last = Math.min(end - minSegment, row + REACH);
        int best = row;
        double bent = Double.POSITIVE_INFINITY;
        double stepped = bent;
        for (int t = first; t <= last; t++) {
            double deviance = onset.deviance(onset.bend(t));
            if (!Double.isNaN(counts[t]) && deviance < bent) {
                bent = deviance;
                best = t;
            }
            stepped = Math.min(stepped, onset.deviance(onset.step(t)));
        }
        double fitted = onset.deviance(level);
        int rows = Math.max(1, grows ? to - row : row - from);
        double dispersion = Math.max(1, fitted / rows);
        // A level that follows the counts closely fits better than their true mean, whose deviance is about the rows.
        if (bent > stepped - LEAD_OVER_STEP || bent > Math.max(fitted, rows) + LEEWAY * dispersion) {
            return Optional.empty();
        }
        Place place =
                Place.around(best, first, last, t -> -onset.deviance(onset.bend(t)) / dispersion, Place.JUMP_DROP);
        IntToDoubleFunction mean = onset.bend(best);
        return Optional.of(new Bend(
                place,
                mean.applyAsDouble(best - 1) - mean.applyAsDouble(best - 2),
                mean.applyAsDouble(best) - mean.applyAsDouble(best - 1)));
    }

    /** A constant mean, and a line that leaves or meets it; the row is the first off the old trend. */
    private IntToDoubleFunction bend(int row) {
        return fitted(t -> Math.max(0, grows ? t - row + 1 : row - 1 - t));
    }

    private IntToDoubleFunction step(int row) {
        return fitted(t -> t >= row == grows ? 1 : 0);
    }

    /** The mean of the rows in which a shape is 0, plus the multiple of it that gives the others their total. */
    private IntToDoubleFunction fitted(IntToDoubleFunction ramp) {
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
