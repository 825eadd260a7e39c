package org.wavelets.core.change.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavelets.core.change.place.Place;

/**
 * Dates a break with all seasons of both sides at once. Where a cycle moves, one season ends as another starts, and
 * each of them alone is blurred by what the fit of the other leaves there.
 */
final class SeasonDating {
    /** The break may lie so many of the longest cycles outside the interval that one season gave it. */
    private static final double MARGIN_CYCLES = 2;

    /** Each side's pattern is that of at most so many of its nearest cycles, and at least the second number. */
    private static final int MOST_CYCLES = 24;

    private static final int FEWEST_CYCLES = 4;

    private SeasonDating() {}

    static List<SeasonBreak> together(double[] detrended, double[] periods, List<SeasonBreak> breaks) {
        double longest = periods[periods.length - 1];
        List<SeasonBreak> dated = new ArrayList<>();
        for (int i = 0; i < breaks.size(); i++) {
            SeasonBreak found = breaks.get(i);
            int first = found.place().earliest() - (int) (MARGIN_CYCLES * longest);
            int end = found.place().latest() + (int) (MARGIN_CYCLES * longest);
            int from = Math.max(i == 0 ? 0 : dated.get(i - 1).place().row(), first - (int) (MOST_CYCLES * longest));
            int to = Math.min(
                    i + 1 < breaks.size() ? breaks.get(i + 1).place().earliest() : detrended.length,
                    end + (int) (MOST_CYCLES * longest));
            if (Math.min(first - from, to - end) >= FEWEST_CYCLES * longest) {
                Place place = Place.ofHandover(
                        first,
                        errors(detrended, periods, from, first, first, end),
                        errors(detrended, periods, end, to, first, end));
                found = new SeasonBreak(place, found.period(), found.statistic());
            }
            dated.add(found);
        }
        return dated;
    }

    /** The errors from the first row to the end of the steady harmonics that fit the rows between two others. */
    private static double[] errors(double[] values, double[] periods, int from, int to, int first, int end) {
        double[] rest = Arrays.copyOfRange(values, from, to);
        double[] errors = Arrays.copyOfRange(values, first, end);
        for (double period : periods) {
            for (int k = 1; k <= Math.min(SeasonBreaks.MAX_HARMONICS, period / 2); k++) {
                for (double phase : new double[] {0, Math.PI / 2}) {
                    remove(2 * Math.PI * k / period, phase, rest, from, errors, first);
                }
            }
        }
        return errors;
    }

    /** Takes one wave out of both arrays, with the size that it has in the first. */
    private static void remove(double frequency, double phase, double[] rest, int from, double[] errors, int first) {
        double[] wave = new double[rest.length];
        Arrays.setAll(wave, i -> Math.cos(frequency * (from + i) + phase));
        double products = 0;
        double squares = 0;
        for (int i = 0; i < rest.length; i++) {
            if (!Double.isNaN(rest[i])) {
                products += rest[i] * wave[i];
                squares += wave[i] * wave[i];
            }
        }
        // At two rows a cycle the sine is zero in every row.
        double size = squares > 1 ? products / squares : 0;
        Arrays.setAll(rest, i -> rest[i] - size * wave[i]);
        Arrays.setAll(errors, i -> errors[i] - size * Math.cos(frequency * (first + i) + phase));
    }
}
