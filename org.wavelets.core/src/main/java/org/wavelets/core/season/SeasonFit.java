package org.wavelets.core.season;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Fits the patterns of given periods to a series in turn, each to what the trend and the others leave, until they
 * settle.
 */
final class SeasonFit {
    private static final int MOST_ROUNDS = 20;

    /** The choice of harmonics could go back and forth for ever. */
    private static final int CHOOSING_ROUNDS = 10;

    /** A step with this power, in units of its own noise, changes nothing that matters. */
    private static final double SETTLED = 0.02;

    /** A gap pulls towards the pattern so far. Fast shapes come late, or they would fit that pull and keep it. */
    private static final int[] SHAPES_BESIDE_GAPS = {1, 1, 1, 2, 2, 2, 4, 4, 8};

    private final double[] series;
    private final double centre;
    private final double unit;
    private final double[] rest;
    private final double[] calm;
    private final double[] deviations;
    private final List<SeasonalPattern> patterns = new ArrayList<>();

    /**
     * The series has a value, and at least two cycles of each period. Where two could hold a line, the earlier gets it.
     */
    SeasonFit(double[] series, List<Double> periods) {
        this.series = series;
        centre = Arrays.stream(series).filter(Double::isFinite).findFirst().orElseThrow();
        double largest = Double.MIN_NORMAL;
        for (double value : series) {
            largest = Math.abs(value - centre) > largest ? Math.abs(value - centre) : largest;
        }
        unit = largest;
        rest = new double[series.length];
        Arrays.setAll(rest, t -> (series[t] - centre) / unit);
        calm = new double[series.length];
        deviations = new double[series.length];
        periods.stream()
                .distinct()
                .forEach(period -> patterns.add(new SeasonalPattern(period, series.length, periods)));
        settle();
    }

    private void settle() {
        int[] stages = Arrays.stream(series).anyMatch(Double::isNaN) ? SHAPES_BESIDE_GAPS : new int[0];
        double moved = Double.POSITIVE_INFINITY;
        for (int round = -stages.length; round < MOST_ROUNDS && (round < 2 || moved > SETTLED); round++) {
            int shapes = round < 0 ? stages[round + stages.length] : round < CHOOSING_ROUNDS ? SlowShapes.MOST : 0;
            moved = 0;
            for (SeasonalPattern pattern : patterns) {
                // At first a season's own spike would pass for an outlier.
                deviate(pattern.period(), round > -stages.length);
                moved = Math.max(moved, pattern.improve(deviations, rest, shapes));
            }
        }
    }

    /** The pattern of the first period. */
    SeasonalPattern first() {
        return patterns.get(0);
    }

    SeasonalPattern.Frequency firstFrequency() {
        deviate(first().period(), true);
        return first().frequency(deviations);
    }

    double firstProminence() {
        deviate(first().period(), true);
        return first().prominence(deviations);
    }

    /** How far each value lies beyond the limit for outliers, in the series' units. */
    double[] excess() {
        deviate(first().period(), true);
        double[] excess = new double[series.length];
        Deviations.fromTrend(calm, first().period(), excess);
        Arrays.setAll(excess, t -> (rest[t] - calm[t] + excess[t] - deviations[t]) * unit);
        return excess;
    }

    List<Season> seasons() {
        deviate(patterns.stream().mapToDouble(SeasonalPattern::period).max().orElseThrow(), true);
        double squares = 0;
        int count = 0;
        for (int t = 0; t < series.length; t++) {
            squares += deviations[t] * deviations[t];
            count += Double.isNaN(series[t]) ? 0 : 1;
        }
        double total = squares / count
                + patterns.stream().mapToDouble(SeasonalPattern::variance).sum();
        return patterns.stream()
                .sorted(Comparator.comparingDouble(SeasonalPattern::period))
                .map(pattern ->
                        new Season(pattern.period(), total > 0 ? pattern.variance() / total : 0, pattern.changes(), 0))
                .toList();
    }

    /** The series less its patterns, in an array that the next question to this fit overwrites. */
    double[] adjusted() {
        Arrays.setAll(deviations, t -> Double.isNaN(series[t]) ? Double.NaN : centre + rest[t] * unit);
        return deviations;
    }

    /** The sum of the patterns in every row, the gaps included. */
    double[] pattern() {
        double[] sum = new double[series.length];
        patterns.forEach(pattern -> pattern.subtractFrom(sum));
        Arrays.setAll(sum, t -> -unit * sum[t]);
        return sum;
    }

    private void deviate(double period, boolean robust) {
        Deviations.bridge(series, rest);
        Deviations.withoutSpikes(series, rest, period, calm);
        Deviations.fromTrend(calm, period, deviations);
        Deviations.clip(series, deviations, robust ? Deviations.limit(series, deviations) : Double.POSITIVE_INFINITY);
    }
}
