package org.wavelets.core.change.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.season.Season;

/** Explains a series on each scale and with each kind of season that is worth trying, and keeps the cheapest. */
public final class Explanations {
    /** A calendar's season that the search missed is tried if it leaves less than this share of the variance. */
    private static final double WORTH_TRYING = 0.6;

    /** Up to this share of zeros may be days without a report, and need not stand in the way of logarithms. */
    private static final double STRAY_ZEROS = 0.1;

    /** Quarters, days of a week and months, for a series without a calendar whose changes may be a missed season. */
    private static final double[] COMMON_PERIODS = {4, 7, 12};

    /** With more cycles than this, one step hardly moves a season. */
    private static final int FEW_CYCLES = 16;

    /** Up to this length, a season that seems to change may only have taken up a step or loud noise. */
    private static final int LONGEST_MISLED = 2048;

    /** The deviance that roots or logarithms must save in the trial of a long series, whose rows are many. */
    private static final double CLEARLY_EVENER = 20;

    /** A series may be a rate, of 1 or of 100, if its level gets this far to that bound. */
    private static final double NEAR_BOUND = 0.8;

    /** Its distance from the bound must also vary by this factor, or a rate's scales are about straight. */
    private static final double NEARER = 2;

    /** That level is the mean of each of so many pieces. */
    private static final int LEVEL_PIECES = 8;

    private final double[] values;
    private final Rounding rounding;
    private final Demands demands;
    private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    private final boolean counts;
    /** The least value above zero, if that has a logarithm and so have nearly all others; otherwise NaN. */
    private final double leastLogged;

    private Explanation best;

    private Explanations(double[] values, Demands demands) {
        this.values = values;
        this.demands = demands;
        rounding = Rounding.of(values);
        boolean whole = true;
        int positives = 0;
        double leastPositive = Double.POSITIVE_INFINITY;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                range.accept(value);
                whole &= value <= 0 || value == Math.rint(value);
                positives += value > 0 ? 1 : 0;
                leastPositive = value > 0 && value < leastPositive ? value : leastPositive;
            }
        }
        counts = whole;
        boolean loggable = range.getMin() > 0
                || positives >= (1 - STRAY_ZEROS) * range.getCount() && !(counts && leastPositive <= 2);
        leastLogged = loggable ? leastPositive : Double.NaN;
    }

    /** {@return the best account of values with NaN in their gaps} */
    public static Explanation best(double[] values, SeasonPeriods periods, Demands demands, DoubleConsumer progress) {
        Explanations all = new Explanations(values, demands);
        if (values.length > ScaleTrial.SHORTEST) {
            all.offer(all.likeliestScale(), periods, progress);
            if (all.best == null) {
                // Its zeros were no outliers after all.
                all.offer(all.scale(0.5), periods, share -> {});
            }
            return all.best;
        }
        all.offer(all.scale(1), periods, share -> progress.accept(share / 2));
        double[] powers = all.raisable() ? all.promisingPowers() : new double[0];
        for (int i = 0; i < powers.length; i++) {
            double done = powers.length + i;
            all.offer(all.scale(powers[i]), periods, share -> progress.accept((done + share) / (2 * powers.length)));
        }
        if (all.changes()) {
            all.rateScales().forEach(scale -> all.offer(scale, periods, share -> {}));
        }
        all.offerSteady(periods);
        return all.best;
    }

    /** No power changes the shape of a series of two or three values much, and rounding is even as it is. */
    private boolean raisable() {
        return range.getMin() >= 0 && !rounding.climbs() && !(counts && range.getMax() - range.getMin() <= 2);
    }

    private boolean changes() {
        return changeCount(best) > 0;
    }

    private static int changeCount(Explanation explanation) {
        return explanation.trend().shocks().size() + explanation.shifts().size();
    }

    /** The arcsine and the log-odds, for a series that nears 1 or 100 and never passes it. */
    private List<PowerScale> rateScales() {
        double least = range.getMin();
        double most = range.getMax();
        double bound = most <= 1 ? 1 : 100;
        if (!raisable() || most > bound || !nears(bound)) {
            return List.of();
        }
        // The bound itself has no odds, so it is moved out by half of the least distance from it.
        double next = Arrays.stream(values).filter(value -> value < bound).max().orElseThrow();
        double beyond = most < bound ? bound : bound + (bound - next) / 2;
        PowerScale arcsine = PowerScale.ofRate(0.5, least, most, beyond);
        return least > 0 && beyond > most
                ? List.of(arcsine, PowerScale.ofRate(0, least, most, beyond))
                : List.of(arcsine);
    }

    /** The level must near the bound. A few loud values that do say nothing of a rate. */
    private boolean nears(double bound) {
        DoubleSummaryStatistics levels = IntStream.range(0, LEVEL_PIECES)
                .mapToObj(piece -> Arrays.stream(values, (int) ((long) piece * values.length / LEVEL_PIECES), (int)
                                ((piece + 1L) * values.length / LEVEL_PIECES))
                        .filter(Double::isFinite)
                        .average())
                .flatMapToDouble(OptionalDouble::stream)
                .summaryStatistics();
        return levels.getMax() >= NEAR_BOUND * bound && bound - levels.getMin() > NEARER * (bound - levels.getMax());
    }

    private PowerScale likeliestScale() {
        boolean loggable = leastLogged > 0;
        PowerScale likeliest = scale(1);
        double least = raisable() ? ScaleTrial.deviance(values, scale(1), loggable) - CLEARLY_EVENER : 0;
        List<PowerScale> scales = new ArrayList<>(rateScales());
        for (double power : raisable() ? new double[] {0.5, 0} : new double[0]) {
            if (power == 0 ? loggable : counts || range.getMin() == 0) {
                scales.add(scale(power));
            }
        }
        for (PowerScale scale : scales) {
            double deviance = ScaleTrial.deviance(values, scale, loggable);
            if (deviance < least) {
                likeliest = scale;
                least = deviance;
            }
        }
        return likeliest;
    }

    private PowerScale scale(double power) {
        return PowerScale.of(power, power == 0 ? leastLogged : range.getMin(), range.getMax(), counts);
    }

    private void offer(PowerScale scale, SeasonPeriods periods, DoubleConsumer progress) {
        Explanation next = new Explanation(values, scale, rounding, periods, demands, progress);
        boolean valid = scale.power() > 0
                || range.getMin() > 0
                || IntStream.range(0, values.length).allMatch(t -> values[t] != 0 || next.isOutlier(t));
        // Many a reading stays below 100, so it counts as a rate only if that explains a change away.
        valid &=
                scale.bound() == 0 || best == null || best.scale().bound() > 0 || changeCount(next) < changeCount(best);
        best = valid && (best == null || next.price() < best.price()) ? next : best;
    }

    private void offerSteady(SeasonPeriods periods) {
        List<Season> found = best.seasons().found();
        double even = !raisable() ? 1 : leastLogged > 0 ? 0 : 0.5;

        List<PowerScale> scales =
                Stream.of(scale(1), scale(even), best.scale()).distinct().toList();
        boolean doubtful =
                best.seasons().changing() && best.seasons().breaks().isEmpty() && values.length <= LONGEST_MISLED;
        for (double period : candidates(periods)) {
            if (found.size() <= 1
                    && (values.length <= FEW_CYCLES * period || doubtful)
                    && SteadySeason.suits(period, values.length)
                    && (period == Math.rint(period) || periods.expects(period))
                    && (!found.isEmpty() || shows(scale(even).apply(values), period))) {
                scales.forEach(scale -> offer(scale, SeasonPeriods.steady(period), share -> {}));
            }
        }
    }

    private double[] candidates(SeasonPeriods periods) {
        if (!best.seasons().found().isEmpty()) {
            return new double[] {best.seasons().found().get(0).period()};
        }
        return changes() && !periods.certain() && periods.periods().length == 0 ? COMMON_PERIODS : periods.periods();
    }

    private static boolean shows(double[] scaled, double period) {
        return new SteadySeason(scaled, period).variance() < WORTH_TRYING * new SteadySeason(scaled, 1).variance();
    }

    /** The powers worth a search of their own, since the errors or the seasons grow with the fitted value. */
    private double[] promisingPowers() {
        boolean positive = leastLogged > 0;
        double[] scaled = best.scaled();
        double[] errors = best.trend().innovations();
        PowerScale scale = best.scale();
        // A count that is expected to be 0 still varies a little.
        double lowest = Math.max(counts ? 1 : 0, scale.unit() / scaled.length / 100);
        double[] sums = new double[3];
        double logs = 0;
        int count = 0;
        for (int t = 0; t < scaled.length; t++) {
            double square = errors[t] * errors[t] + best.floor();
            if (!Double.isNaN(square)) {
                double fitted = Math.max(scaled[t] - errors[t], best.trend().levels()[t] / 4);
                double level = Math.max(lowest, scale.value(Math.max(0, fitted))) / scale.unit();
                sums[0] += square;
                sums[1] += square / level;
                sums[2] += square / level / level;
                logs += Math.log(level);
                count++;
            }
        }
        double roots = count * Math.log(sums[0] / sums[1]) - logs;
        double logarithms = positive ? count * Math.log(sums[0] / sums[2]) - 2 * logs : 0;
        // Roots suit counts, and stand in for logarithms where there are zeros.
        boolean rooted = (counts || range.getMin() == 0) && roots > Explanation.SCALE_PRICE / 2;
        boolean logged = positive
                && (Math.max(roots, logarithms) > Explanation.SCALE_PRICE / 2
                        || range.getMin() == 0
                        || best.seasons().changing());
        return DoubleStream.of(0, 0.5)
                .filter(power -> power == 0 ? logged : rooted)
                .toArray();
    }
}
