package org.wavelets.core.monitor.normal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wavelets.core.stats.Autoregression;

/**
 * Finds the periods that help to forecast a stretch. A monitor must know a season from its second cycle on, and loses
 * little by one that is not there, so this asks for far less proof than {@code core.season}. Dips of the variogram
 * propose periods, and the forecast error of an autoregression, with and without their patterns, decides.
 */
public final class PeriodChoice {
    /**
     * Up to this period one and a half cycles suffice. A longer one needs two: the phases that it has seen only once
     * are left out of its errors, and could hide a step.
     */
    private static final int SHORT_PERIOD = 64;

    private static final int MAX_ORDER = 8;

    /** Errors below this share of the departures from a line are the rounding of an exact fit. */
    private static final double EXACT = 1e-5;

    /** What a season must gain in twice the log-likelihood, beyond Akaike's penalty. */
    private static final double MARGIN = 8;

    /** And so many standard errors of that gain, as the period is the best of many. */
    private static final double STANDARD_ERRORS = 3;

    /** The fewest effective values: any two rare events repeat each other. */
    private static final double LEAST_WEIGHT = 20;

    /** With fewer cycles, shorter periods are tried as well. */
    private static final int FEW_CYCLES = 12;

    /** With fewer cycles a fraction of a row neither shows nor matters. */
    private static final int FRACTIONAL_CYCLES = 4;

    private final double[] values;

    /** The values without spikes, their error without a season, and their effective number; set when first needed. */
    private double[] kept;

    private double plainError;
    private double weight;
    private double leastDeviation;

    /** Periods, what their patterns leave, and its penalised forecast error. */
    private record Proposal(double[] periods, double[] rest, double error) {}

    private PeriodChoice(double[] values) {
        this.values = values;
    }

    /** {@return the periods of rows {@code from} to {@code to - 1}, of which at least one is no gap} */
    public static double[] of(double[] series, int from, int to) {
        PeriodChoice choice = new PeriodChoice(WorkingUnits.of(series, from, to).convert(series, from, to));
        int limit = Math.max((to - from) / 2, Math.min(SHORT_PERIOD, (to - from) * 2 / 3));
        Proposal best = choice.greedy(limit, limit);
        int longest = (int) Arrays.stream(best.periods).max().orElse(0);
        if (longest * FEW_CYCLES > to - from) {
            // One long period may stand in for two short ones, or be pulled off its own by a short one.
            for (int second : new int[] {longest * 2 / 3, limit}) {
                Proposal other = choice.greedy(longest * 2 / 3, second);
                best = other.error < best.error ? other : best;
            }
        }
        return best.periods;
    }

    /** Adds one season after the other, each with a period of at most its limit. */
    private Proposal greedy(int... limits) {
        Proposal best = new Proposal(new double[0], values, Double.POSITIVE_INFINITY);
        for (int round = 0; round < limits.length && best.periods.length == round; round++) {
            Proposal before = best;
            for (double period : candidates(before.rest, limits[round])) {
                Proposal tried = tried(joined(before.periods, period));
                best = tried.error < Math.min(best.error, plainError) ? tried : best;
            }
        }
        return best;
    }

    /** The values show a long, smooth season, and their differences show one beside a random walk or steps. */
    private static Set<Double> candidates(double[] rest, int longest) {
        double[] moves = Arrays.copyOfRange(Stretches.differences(rest), 1, rest.length);
        Set<Double> candidates = new LinkedHashSet<>();
        for (double[] view : List.of(FittedLine.through(rest).removedFrom(rest), moves)) {
            Variogram variogram = Variogram.of(view);
            int whole = variogram.deepestDip(longest);
            if (whole > 0 && candidates.add((double) whole) && whole * FRACTIONAL_CYCLES <= rest.length) {
                candidates.add(variogram.refined(whole));
            }
        }
        return candidates;
    }

    private Proposal tried(double[] periods) {
        if (kept == null) {
            kept = Stretches.withoutSpikes(values);
            double[] departures = FittedLine.through(kept).removedFrom(kept);
            leastDeviation = EXACT * Math.max(EXACT, Math.sqrt(Stretches.meanSquare(departures)));
            plainError = forecastError(kept, 0);
            weight = Stretches.effectiveCount(Stretches.differences(Stretches.inSuccession(kept, true)));
        }
        if (weight < LEAST_WEIGHT) {
            return new Proposal(periods, values, Double.POSITIVE_INFINITY);
        }
        PhaseMeans pattern = PhaseMeans.of(kept, periods);
        // A period that is not whole is one more thing to have found.
        long fractions = Arrays.stream(periods).filter(p -> p % 1 != 0).count();
        double count = Stretches.count(kept);
        double free = Math.max(1, Stretches.count(pattern.rest()) - pattern.parameters());
        double margin = MARGIN * (periods.length + fractions) / weight
                + STANDARD_ERRORS * Math.sqrt(Math.max(0, 2 / free - 2 / count) * count / weight);
        return new Proposal(periods, pattern.rest(), forecastError(pattern.rest(), pattern.parameters()) + margin);
    }

    /** A week's pattern holds the day's. */
    private static double[] joined(double[] periods, double period) {
        double[] others = Arrays.stream(periods).filter(p -> period % p != 0).toArray();
        double[] joined = Arrays.copyOf(others, others.length + 1);
        joined[others.length] = period;
        return joined;
    }

    /** The logarithm of Akaike's final prediction error. */
    private double forecastError(double[] rest, int parameters) {
        double count = Stretches.count(rest);
        if (count < parameters + 2 * MAX_ORDER) {
            return Double.POSITIVE_INFINITY;
        }
        Autoregression fit = Autoregression.fit(
                Stretches.inSuccession(FittedLine.through(rest).removedFrom(rest), Stretches.isSparse(rest)),
                MAX_ORDER);
        double used = parameters + fit.order();
        return 2 * StrictMath.log(Math.max(leastDeviation, fit.deviation()))
                + StrictMath.log((count + used) / (count - used));
    }
}
