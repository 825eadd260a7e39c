package org.wavelets.core.monitor.normal;

import java.util.Arrays;
import org.wavelets.core.stats.Autoregression;

/**
 * How a series without seasons moves: a line, and an autoregression of the departures from it.
 *
 * @param line the level and the trend
 * @param coefficients the weights of the last departures in the forecast, newest first
 * @param deviation the standard deviation of the forecast errors, outliers aside
 * @param wanders whether the coefficients add up to 1, so that the series does not return to the line
 * @param support the number of values from which the coefficients come
 * @param skipsGaps whether the lags count values and not rows
 */
record Course(
        FittedLine line, double[] coefficients, double deviation, boolean wanders, int support, boolean skipsGaps) {
    /** Enough to whiten a moving average of 0.8, or a few cycles whose periods are no whole numbers. */
    private static final int MAX_ORDER = 16;

    private static final int VALUES_PER_LAG = 8;

    /**
     * A series that is worth fewer independent values than this may be a random walk. The count is about the square
     * of Dickey and Fuller's statistic, which a random walk around a line takes beyond 20 once in 500 times.
     */
    private static final double LEAST_INDEPENDENT_VALUES = 20;

    /** Twice the log-likelihood ratio, beyond 2 for each lag, at which the earlier coefficients are given up. */
    private static final double REJECTION = 4;

    /** A random walk has no coefficient to estimate, but a drift, and it may be the first part of a long cycle. */
    private static final double WALK_RELIANCE = 0.3;

    /** More values than this can afford the free coefficients that they need. */
    private static final int FADING_VALUES = 1024;

    /** A level stretch has coefficients that add up to less than the first, and a slope with a t below the second. */
    private static final double LEVEL_PERSISTENCE = 0.7;

    private static final double LEVEL_SLOPE = 2;

    /**
     * Fits a stretch without spikes.
     *
     * @param earlier the course before the last alert, or null; its coefficients are kept while they rest on more
     *     values and the stretch does not contradict them
     * @param fitted the share of the values that a seasonal pattern has used up, which makes them seem to return sooner
     * @param restless whether the series is taken to wander unless it is nearly white
     */
    static Course of(double[] values, Course earlier, double fitted, boolean restless) {
        int count = Stretches.count(values);
        FittedLine line = FittedLine.through(values);
        boolean sparse = Stretches.isSparse(values);
        double[] departures = Stretches.inSuccession(line.removedFrom(values), sparse);
        // Two rare events are no proof of a lag.
        int maxOrder = (int) Math.min(MAX_ORDER, Stretches.effectiveCount(departures) / VALUES_PER_LAG);
        Autoregression fit = Autoregression.fit(departures, maxOrder);
        if (earlier != null && earlier.support > count && earlier.isSettled() && earlier.skipsGaps == sparse) {
            double deviation = errorDeviation(departures, earlier.coefficients);
            if (2 * count * StrictMath.log(deviation / fit.deviation()) < 2 * fit.order() + REJECTION) {
                FittedLine kept = earlier.wanders ? drift(line, values, sparse) : line;
                return new Course(kept, earlier.coefficients, deviation, earlier.wanders, earlier.support, sparse);
            }
        }
        Course steady = new Course(line, fit.coefficients(), fit.deviation(), false, count, sparse)
                .orFading(departures, maxOrder);
        double pull = Math.max(0, steady.pull());
        double independent = count * Stretches.meanSquare(departures) * pull * pull * (1 - fitted) / (1 + fitted);
        double needed = Math.max(LEAST_INDEPENDENT_VALUES, restless ? count / 2 : 0);
        if (independent >= needed * steady.deviation * steady.deviation) {
            return fit.order() < 2 || sparse ? steady : steady.withSlopeOfErrors(departures);
        }
        double[] differences = Stretches.differences(Stretches.inSuccession(values, sparse));
        Autoregression moves = Autoregression.fit(differences, maxOrder);
        return new Course(
                drift(line, values, sparse), integrated(moves.coefficients()), moves.deviation(), true, count, sparse);
    }

    /** The standard error of the slope, in errors per row; 0 if there is no slope that errors could follow. */
    double slopeError() {
        return wanders || line.slope() == 0 ? 0 : deviation / Math.sqrt(line.spread());
    }

    /** Whether the coefficients can outlive an alert. Those that barely passed for steady may have caused it. */
    private boolean isSettled() {
        return wanders || support * pull() >= 4 * LEAST_INDEPENDENT_VALUES;
    }

    /** How much the forecast leans on the distance from the line, from 0 to 1; its errors grow with that distance. */
    double persistence() {
        return wanders ? 0 : Math.max(0, Math.min(1, 1 - pull()));
    }

    /** Whether the slope is within chance, and the series forgets a departure in a few rows. */
    boolean isLevel() {
        return !wanders
                && persistence() < LEVEL_PERSISTENCE
                && Math.abs(line.slope()) * Math.sqrt(line.spread()) * pull() < LEVEL_SLOPE * deviation;
    }

    /** How much of the forecast rests on estimated coefficients, from 0 to 1. */
    double reliance() {
        return Math.min(1, Arrays.stream(coefficients).map(Math::abs).sum() - (wanders ? 1 - WALK_RELIANCE : 0));
    }

    /** The share of a lasting step that stays in every forecast error. */
    private double pull() {
        return 1 - Arrays.stream(coefficients).sum();
    }

    /** Shrinks the slope, to 0 if its squared t statistic is at most the doubt. A drift is kept. */
    Course withSlopeDoubt(double doubt) {
        if (wanders) {
            return this;
        }
        double signal = line.slope() * line.slope() * line.spread() * pull() * pull();
        double kept = signal > 0 ? Math.max(0, 1 - doubt * deviation * deviation / signal) : 0;
        return new Course(line.withSlope(kept * line.slope()), coefficients, deviation, false, support, skipsGaps);
    }

    /** Fading coefficients, which cost one number, replace free ones with less memory if their BIC is as good. */
    private Course orFading(double[] departures, int order) {
        if (order <= coefficients.length || support > FADING_VALUES) {
            return this;
        }
        double[] sameRows = Arrays.copyOfRange(departures, order - coefficients.length, departures.length);
        double own = errorDeviation(sameRows, coefficients);
        double least = own * StrictMath.pow(support, (coefficients.length - 1) / 2.0 / support);
        Course best = this;
        for (double ratio : FadingLags.RATIOS) {
            double[] fading = FadingLags.fit(departures, order, ratio);
            double error = errorDeviation(departures, fading);
            Course tried = new Course(line, fading, deviation * error / own, false, support, skipsGaps);
            if (error < least && tried.pull() < pull() && Double.isFinite(own)) {
                least = error;
                best = tried;
            }
        }
        return best;
    }

    /** A strong cycle tilts the least-squares line, but not the line through the errors. */
    private Course withSlopeOfErrors(double[] departures) {
        double tilt = FittedLine.through(errors(departures, coefficients)).slope() / pull();
        return Double.isFinite(tilt)
                ? new Course(line.withSlope(line.slope() + tilt), coefficients, deviation, false, support, skipsGaps)
                : this;
    }

    private static FittedLine drift(FittedLine line, double[] values, boolean sparse) {
        double[] lagged = Stretches.inSuccession(values, sparse);
        return line.withSlope(Stretches.mean(Stretches.differences(lagged)) * lagged.length / values.length);
    }

    /** The coefficients for the values, given those for their differences. */
    private static double[] integrated(double[] ofDifferences) {
        double[] coefficients = Arrays.copyOf(ofDifferences, ofDifferences.length + 1);
        coefficients[0] += 1;
        for (int k = 0; k < ofDifferences.length; k++) {
            coefficients[k + 1] -= ofDifferences[k];
        }
        return coefficients;
    }

    private static double[] errors(double[] departures, double[] coefficients) {
        double[] errors =
                Arrays.copyOfRange(departures, Math.min(coefficients.length, departures.length), departures.length);
        for (int i = 0; i < errors.length; i++) {
            for (int k = 0; k < coefficients.length; k++) {
                errors[i] -= coefficients[k] * departures[i + coefficients.length - 1 - k];
            }
        }
        return errors;
    }

    /** Infinite if too few rows have all their predecessors. */
    private static double errorDeviation(double[] departures, double[] coefficients) {
        double[] errors = errors(departures, coefficients);
        return Stretches.count(errors) < departures.length / 3
                ? Double.POSITIVE_INFINITY
                : Math.sqrt(Stretches.meanSquare(errors));
    }
}
