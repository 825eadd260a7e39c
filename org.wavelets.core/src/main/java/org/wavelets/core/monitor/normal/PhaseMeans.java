package org.wavelets.core.monitor.normal;

import java.util.Arrays;
import org.wavelets.core.stats.Robust;

/** The repeating part of a stretch: for each period, a robust mean of each phase around a moving average. */
final class PhaseMeans {
    /** The median of so many cycles is the start, which neither an outlier nor a step in level moves. */
    private static final int MEDIAN_CYCLES = 7;

    /** Huber's limit, in standard deviations, for the step from the median towards the mean. */
    private static final double CLIP = 3;

    /** The second pass mends what the first left: the other periods' share, and the average at gaps and ends. */
    private static final int PASSES = 2;

    /** The squared t statistic from which the pattern is taken to grow or fade. */
    private static final double CLEAR_GROWTH = 8;

    private final double[] periods;
    private final double[][] phases;
    private final double[] rest;
    private int parameters;
    private double growth;

    private PhaseMeans(double[] values, double[] periods) {
        this.periods = periods;
        phases = new double[periods.length][];
        // Between the phases of a period that is not whole the pattern is interpolated, so they lie closer.
        Arrays.setAll(phases, i -> new double[periods[i] % 1 == 0 ? (int) periods[i] : (int) (2 * periods[i])]);
        rest = values.clone();
    }

    /** Fits the periods, each shorter than the stretch. Row 0 is the stretch's first. */
    static PhaseMeans of(double[] values, double[] periods) {
        PhaseMeans pattern = new PhaseMeans(values, periods);
        for (int pass = 0; pass < PASSES; pass++) {
            for (int i = 0; i < periods.length; i++) {
                pattern.improve(periods[i], pattern.phases[i]);
            }
        }
        if (periods.length > 0) {
            pattern.fitGrowth();
        }
        Arrays.stream(periods).forEach(period -> pattern.dropLoneValues((int) Math.round(period)));
        return pattern;
    }

    /** The phase of a row, in whole rows. */
    static int phase(int row, double period) {
        return (int) position(row, period);
    }

    private static double position(int row, double period) {
        return Math.max(0, row - Math.floor(row / period) * period);
    }

    private static double interpolate(double[] season, double period, int row) {
        double place = position(row, period) * (season.length / period);
        int before = Math.min((int) place, season.length - 1);
        double next = season[before + 1 == season.length ? 0 : before + 1];
        return season[before] + (place - before) * (next - season[before]);
    }

    private void improve(double period, double[] season) {
        double[] more = fold(aroundAverage(rest, (int) Math.round(period)), period, season.length);
        for (int t = 0; t < rest.length; t++) {
            rest[t] -= interpolate(more, period, t);
        }
        Arrays.setAll(season, phase -> season[phase] + more[phase]);
    }

    /** Lets the pattern grow along a line, as in a growing business. The regression is on values whitened at lag 1. */
    private void fitGrowth() {
        double[] ramp = new double[rest.length];
        double[] departures = FittedLine.through(rest).removedFrom(rest);
        double memory =
                1 - Stretches.meanSquare(Stretches.differences(departures)) / Stretches.meanSquare(departures) / 2;
        double products = 0;
        double squares = 0;
        double noise = 0;
        for (int t = 0; t < rest.length; t++) {
            ramp[t] = at(t) * (t - rest.length / 2.0);
            double move = t == 0 ? Double.NaN : departures[t] - memory * departures[t - 1];
            if (!Double.isNaN(move)) {
                double change = ramp[t] - memory * ramp[t - 1];
                products += move * change;
                squares += change * change;
                noise += move * move * change * change;
            }
        }
        if (products * products > CLEAR_GROWTH * noise) {
            growth = products / squares;
            Arrays.setAll(rest, t -> rest[t] - growth * ramp[t]);
        }
    }

    /** The only value of a phase is fitted without error, and so says nothing about the errors. */
    private void dropLoneValues(int period) {
        for (int phase = 0; phase < period; phase++) {
            int count = 0;
            int last = 0;
            for (int t = phase; t < rest.length && count < 2; t += period) {
                if (!Double.isNaN(rest[t])) {
                    count++;
                    last = t;
                }
            }
            if (count == 1) {
                rest[last] = Double.NaN;
            }
            parameters += count / 2;
        }
    }

    double at(int row) {
        double sum = 0;
        for (int i = 0; i < periods.length; i++) {
            sum += interpolate(phases[i], periods[i], row);
        }
        return sum * (1 + growth * (row - rest.length / 2.0));
    }

    /** The stretch less the pattern, with gaps for phases that were seen only once; not a copy. */
    double[] rest() {
        return rest;
    }

    /** How many numbers were fitted. */
    int parameters() {
        return parameters;
    }

    /** Near the ends, where no centred average of one period fits, the nearest is continued along the trend. */
    private static double[] aroundAverage(double[] values, int period) {
        double[] sums = new double[values.length + 1];
        int[] counts = new int[values.length + 1];
        for (int t = 0; t < values.length; t++) {
            boolean gap = Double.isNaN(values[t]);
            sums[t + 1] = sums[t] + (gap ? 0 : values[t]);
            counts[t + 1] = counts[t] + (gap ? 0 : 1);
        }
        int last = values.length - period;
        double rise = (sums[values.length] - sums[last]) / (counts[values.length] - counts[last])
                - sums[period] / counts[period];
        double slope = Double.isFinite(rise / last) ? rise / last : 0;
        double[] departures = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            int from = Math.max(0, Math.min(last, t - period / 2));
            double average = (sums[from + period] - sums[from]) / (counts[from + period] - counts[from]);
            departures[t] = values[t] - average - slope * (t - from - (period - 1) / 2.0);
        }
        return departures;
    }

    /** Each phase takes the row that lies nearest to it in each cycle. */
    private static double[] fold(double[] values, double period, int count) {
        double[] centres = new double[count];
        double[] departures = new double[values.length];
        double[] latest = new double[MEDIAN_CYCLES];
        for (int phase = 0; phase < count; phase++) {
            double first = phase * period / count + 0.5;
            int found = 0;
            int cycles = cycles(values, first, period);
            for (int cycle = cycles - 1; cycle >= 0 && found < latest.length; cycle--) {
                latest[found] = values[(int) (first + cycle * period)];
                found += Double.isNaN(latest[found]) ? 0 : 1;
            }
            Arrays.sort(latest, 0, found);
            centres[phase] = found == 0 ? 0 : (latest[(found - 1) / 2] + latest[found / 2]) / 2;
            for (int cycle = 0; cycle < cycles; cycle++) {
                int t = (int) (first + cycle * period);
                departures[t] = values[t] - centres[phase];
            }
        }
        // The upper quartile of |Z| is 1.15. Unlike the median, it is not 0 where half the values are their own centre.
        double[] sizes = Stretches.sample(departures);
        Arrays.setAll(sizes, i -> Math.abs(sizes[i]));
        double limit = CLIP * Robust.quantile(sizes, 0.75) / 1.15;
        for (int phase = 0; phase < count && limit > 0; phase++) {
            double first = phase * period / count + 0.5;
            double sum = 0;
            int found = 0;
            for (int cycle = cycles(values, first, period) - 1; cycle >= 0; cycle--) {
                double departure = values[(int) (first + cycle * period)] - centres[phase];
                if (!Double.isNaN(departure)) {
                    sum += departure > limit ? limit : departure < -limit ? -limit : departure;
                    found++;
                }
            }
            centres[phase] += sum / Math.max(1, found);
        }
        return centres;
    }

    private static int cycles(double[] values, double first, double period) {
        return (int) Math.ceil((values.length - 0.25 - first) / period);
    }
}
