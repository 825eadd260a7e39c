package org.wavelets.core.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.wavelets.core.stats.Autoregression;

/** Finds the periods of a series' seasons, the most evident first. Evidence and prices are log-likelihoods. */
final class SeasonSearch {
    static final int MOST_SEASONS = 3;

    private static final int FEWEST_VALUES = 16;
    private static final int FEWEST_CYCLES = 4;
    private static final int FEWEST_LIKELY_CYCLES = 3;
    private static final int LONGEST_WHOLE_PERIOD = 400;
    private static final int HIGHEST_PEAK_HARMONIC = 8;

    /** The price of a period that the caller expects. Others add the logarithm of the number of their like. */
    private static final double LIKELY_PRICE = 3.5;

    /** Enough for a trend with a smooth cycle, and for an echo after 7, 12 or 24 rows. */
    private static final int SMOOTH_ORDER = 3;

    private static final int ECHO_ORDER = 25;

    /** A cycle whose phase wanders has about as much power right beside its frequency as on it; a season has not. */
    private static final double LEAST_PROMINENCE = 6;

    private static final double LEAST_CHANGING_PROMINENCE = 15;

    /** An echo's broad peaks do not stand this far above the frequencies right beside them. */
    private static final double SHARP_PROMINENCE = 50;

    /** A period holds a shorter season of its own, as a week holds days, only if that fits in this many times. */
    private static final int FEWEST_NESTED = 5;

    /** Enough for the days of a week and the months of a year. */
    private static final int MOST_CARRIER_CYCLES = 12;

    /** Nearer than so many Fourier frequencies to a harmonic, a line is that harmonic changing. */
    private static final double SAME_LINE = 3;

    private static final double SAME_LINE_SHARE = 0.02;

    /** Two periods are one if they drift apart by less than this part of a cycle, which a changing pattern takes up. */
    private static final double NEGLIGIBLE_DRIFT = 0.3;

    private static final double NEGLIGIBLE_ROWS = 0.05;
    private static final double STANDARD_ERRORS = 4;

    private final double[] series;
    private final double[] likely;
    private final List<Double> found = new ArrayList<>();

    private record Candidate(double period, double price, double margin) {}

    private SeasonSearch(double[] series, double[] likely) {
        this.series = series;
        this.likely = likely;
    }

    static List<Double> periods(double[] series, double[] likely) {
        SeasonSearch search = new SeasonSearch(series, likely);
        if (Arrays.stream(series).filter(Double::isFinite).count() >= FEWEST_VALUES) {
            search.run();
        }
        return search.found;
    }

    private void run() {
        double[] rest = series;
        for (int round = 0; round < 2 * MOST_SEASONS && found.size() < MOST_SEASONS; round++) {
            double[] searched = rest;
            Optional<Double> period = candidate(new SpectralLines(rest)).flatMap(best -> confirmed(best, searched));
            if (period.isEmpty() || isKnown(1 / period.get())) {
                return;
            }
            add(period.get());
            rest = new SeasonFit(series, found).adjusted();
            if (found.size() > 1 && joinSidebands(rest)) {
                rest = new SeasonFit(series, found).adjusted();
            }
        }
    }

    private void add(double period) {
        found.removeIf(shorter -> isPartOf(shorter, period));
        found.add(period);
    }

    /**
     * A daily swing that shrinks at weekends has lines at the week's harmonics beside the day's, and none at the week
     * itself. Replaces such lines by that longer period, if it also has a pattern in what they leave.
     */
    private boolean joinSidebands(double[] rest) {
        for (int one = 0; one < found.size(); one++) {
            double carrier = found.get(one);
            for (int times = 2;
                    times <= MOST_CARRIER_CYCLES && carrier * times * FEWEST_CYCLES <= rest.length;
                    times++) {
                double period = carrier * times;
                List<Double> sidebands = found.stream()
                        .filter(other -> isHarmonic(other, period) && !isHarmonic(other, carrier))
                        .toList();
                if (!sidebands.isEmpty()
                        && found.stream().noneMatch(other -> isHarmonic(period, other))
                        && hasPattern(rest, period)) {
                    found.removeAll(sidebands);
                    add(period);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isHarmonic(double shorter, double longer) {
        return Math.abs(1 / shorter - Math.max(1, Math.rint(longer / shorter)) / longer)
                < NEGLIGIBLE_DRIFT / series.length;
    }

    private static boolean hasPattern(double[] values, double period) {
        SeasonFit fit = new SeasonFit(values, List.of(period));
        double price = wholePrice(period) + fit.first().price();
        return gain(values, fit.adjusted(), fit.first().size(), SMOOTH_ORDER) > price;
    }

    private static double wholePrice(double period) {
        return LIKELY_PRICE + 1.5 * Math.log(period);
    }

    private Optional<Candidate> candidate(SpectralLines lines) {
        List<Candidate> candidates = new ArrayList<>();
        int length = series.length;
        for (double period : likely) {
            if (period >= 2 && period * FEWEST_LIKELY_CYCLES <= length) {
                offer(candidates, lines, period, LIKELY_PRICE);
            }
        }
        List<Candidate> expected = List.copyOf(candidates);
        for (int period = 2; period <= Math.min(LONGEST_WHOLE_PERIOD, length / FEWEST_CYCLES); period++) {
            offer(candidates, lines, period, wholePrice(period));
        }
        double peak = lines.peak(frequency -> frequency * length >= FEWEST_CYCLES && !isKnown(frequency));
        for (int k = 1; k <= HIGHEST_PEAK_HARMONIC && k / peak * FEWEST_CYCLES <= length; k++) {
            offer(candidates, lines, k / peak, LIKELY_PRICE + 1 + Math.log((double) k * length));
        }
        return candidates.stream()
                .max((a, b) -> Double.compare(a.margin(), b.margin()))
                .map(best -> expected.stream()
                        .filter(inner -> best.period() > (FEWEST_NESTED - 0.5) * inner.period()
                                && isMultiple(best.period(), inner.period()))
                        .findFirst()
                        .orElse(best));
    }

    private void offer(List<Candidate> candidates, SpectralLines lines, double period, double price) {
        double margin = lines.evidence(period) - price;
        // Without its own line, a long period would claim the lines of any two short ones.
        if (margin > 0 && !isKnown(1 / period) && (price == LIKELY_PRICE || lines.hasFundamental(period))) {
            candidates.add(new Candidate(period, price, margin));
        }
    }

    /** The candidate's exact period, if no autoregression explains the values about as well as its pattern does. */
    private Optional<Double> confirmed(Candidate candidate, double[] values) {
        SeasonFit fit = new SeasonFit(values, List.of(candidate.period()));
        double period = sharpened(fit, values, likely);
        if (period != candidate.period()) {
            fit = new SeasonFit(values, List.of(period));
        }
        double prominence = fit.firstProminence();
        double needed = fit.first().changes() ? LEAST_CHANGING_PROMINENCE : LEAST_PROMINENCE;
        if (!(prominence > (candidate.price() == LIKELY_PRICE ? needed / 2 : needed))) {
            return Optional.empty();
        }
        double[] excess = fit.excess();
        double[] with = new double[values.length];
        Arrays.setAll(with, t -> values[t] - excess[t]);
        double[] without = fit.adjusted();
        Arrays.setAll(without, t -> without[t] - excess[t]);
        int size = fit.first().size();
        double price = candidate.price() + fit.first().price();
        boolean real = gain(with, without, size, SMOOTH_ORDER) > price
                && (prominence > SHARP_PROMINENCE || gain(with, without, size, ECHO_ORDER) > price);
        return real ? Optional.of(period) : Optional.empty();
    }

    /** The log-likelihood that removing a pattern of so many coefficients gains, between autoregressions by BIC. */
    private static double gain(double[] with, double[] without, int size, int order) {
        Autoregression before = Autoregression.fit(with, Math.min(order, with.length / 8));
        Autoregression after = Autoregression.fit(without, Math.min(order, with.length / 8));
        double count = Arrays.stream(with).filter(Double::isFinite).count();
        return (count - size - after.order() - 2) * Math.log(before.deviation() / after.deviation())
                + Math.max(0, before.order() - after.order()) * Math.log(count) / 2;
    }

    /** The period at which a fit's phases stand still, or a likely or whole one that the values cannot tell from it. */
    static double sharpened(SeasonFit start, double[] values, double[] likely) {
        SeasonFit fit = start;
        double period = rounded(fit.firstFrequency(), fit.first().repeats(), values.length, likely);
        for (int step = 0; step < 2 && period != fit.first().period(); step++) {
            fit = new SeasonFit(values, List.of(period));
            period = rounded(fit.firstFrequency(), fit.first().repeats(), values.length, likely);
        }
        return period;
    }

    private static double rounded(SeasonalPattern.Frequency fundamental, int repeats, int length, double[] likely) {
        for (int times : new int[] {1, repeats}) {
            for (double period : likely) {
                double miss = Math.abs(times * fundamental.value() - 1 / period);
                boolean near =
                        miss < Math.max(STANDARD_ERRORS * times * fundamental.error(), NEGLIGIBLE_DRIFT / length);
                if (near && 2 * period <= length && times * FEWEST_NESTED > repeats) {
                    return period;
                }
            }
        }
        double frequency = Math.max(2.0 / length, Math.min(0.5, repeats * fundamental.value()));
        double whole = Math.min(Math.rint(1 / frequency), length / 2);
        double negligible = Math.min(NEGLIGIBLE_ROWS * frequency * frequency, NEGLIGIBLE_DRIFT / length);
        return Math.abs(frequency - 1 / whole) <= Math.max(STANDARD_ERRORS * repeats * fundamental.error(), negligible)
                ? whole
                : 1 / frequency;
    }

    private boolean isKnown(double frequency) {
        for (double period : found) {
            double harmonic = Math.max(1, Math.rint(frequency * period));
            double width = Math.max(Math.min(SAME_LINE / series.length, 0.25 / period), SAME_LINE_SHARE / period);
            if (Math.abs(frequency - harmonic / period) < width) {
                return true;
            }
        }
        return false;
    }

    private boolean isPartOf(double shorter, double longer) {
        return isMultiple(longer, shorter)
                && (longer < (FEWEST_NESTED - 0.5) * shorter || shorter != Math.rint(shorter));
    }

    private boolean isMultiple(double longer, double shorter) {
        return SeasonalPattern.divides(shorter, longer, series.length);
    }
}
