package org.wavelets.core.change;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.wavelets.core.change.model.Explanation;
import org.wavelets.core.change.model.PowerScale;
import org.wavelets.core.change.place.CountOnset;
import org.wavelets.core.change.place.CountOnset.Bend;
import org.wavelets.core.change.place.RowSums;
import org.wavelets.core.change.trend.Trend;

/** Reads levels, slopes and variances off an explanation, in the series' own units. */
final class Measures {
    /** On a scale that runs from 0 to 1, less than this is rounding error. */
    private static final double ROUNDING = 1e-8;

    /** A ramp makes this share of its way in one direction, and is so many times as steep as the trend beside it. */
    private static final double ONE_WAY = 0.8;

    private static final double STEEPER = 3;

    private final double[] values;
    private final int sign;
    private final Explanation explanation;
    private final PowerScale scale;
    private final Trend trend;
    /** The noise on the explanation's scale. */
    private final double[] noise;
    /** A trend of roots or logarithms lies below the mean; these put it back, as Duan's smearing does. */
    private double offset;

    private double factor = 1;

    /** The series is the values times the sign. */
    Measures(double[] values, int sign, Explanation explanation) {
        this.sign = sign;
        this.values = values;
        this.explanation = explanation;
        scale = explanation.scale();
        trend = explanation.trend();
        double[] cleaned = explanation.cleaned();
        noise = new double[values.length];
        Arrays.setAll(noise, t -> trend.wanders() ? move(cleaned, t) : cleaned[t] - trend.course()[t]);
        // A correction could lift a rate beyond its bound.
        if (scale.power() != 1 && scale.bound() == 0) {
            double sum = 0;
            int count = 0;
            for (int t = 0; t < values.length; t++) {
                if (!Double.isNaN(cleaned[t])) {
                    double fitted = scale.value(trend.levels()[t]);
                    sum += scale.power() == 0 ? values[t] / fitted : values[t] - fitted;
                    count++;
                }
            }
            offset = scale.power() == 0 ? 0 : sum / count;
            factor = scale.power() == 0 ? sum / count : 1;
        }
    }

    private double move(double[] cleaned, int t) {
        return t == 0 ? Double.NaN : cleaned[t] - cleaned[t - 1] - (trend.course()[t] - trend.course()[t - 1]);
    }

    private double value(double scaled) {
        return signed(offset + factor * scale.value(scaled));
    }

    /** Adding 0 turns a negative zero into a plain one. */
    private double signed(double value) {
        return sign * value + 0;
    }

    double level(int t) {
        return value(trend.levels()[t]);
    }

    /** {@return the level that row t would have had if the trend before it had gone on} */
    double levelContinued(int t) {
        return value(trend.levels()[t - 1] + rise(t - 1));
    }

    /** {@return the slope between two rows, at the level of a third} */
    double slope(int t, int at) {
        return signed(factor * scale.stretch(trend.levels()[at]) * rise(t));
    }

    private double rise(int t) {
        double rise = t < 1 || t >= values.length ? 0 : trend.course()[t] - trend.course()[t - 1];
        return Math.abs(rise) < ROUNDING / values.length ? 0 : rise;
    }

    double[] noise(int from, int to) {
        return Arrays.copyOfRange(noise, from, to);
    }

    /** {@return the noise with the seasons left in} */
    double[] detrended(int from, int to) {
        double[] detrended = new double[to - from];
        Arrays.setAll(detrended, i -> explanation.scaled()[from + i] - trend.levels()[from + i]);
        return detrended;
    }

    /** {@return a variance of innovations in the series' units, at the level of a row} */
    double variance(double scaled, int at) {
        return Math.max(0, scaled)
                * (trend.wanders() ? trend.spread() : 1)
                * Math.pow(factor * scale.stretch(trend.levels()[at]), 2);
    }

    /** {@return the row after {@code from} at which the level has made half of its move to {@code to}} */
    int halfway(int from, int to) {
        double[] levels = trend.levels();
        int row = from + 1;
        while (row < to
                && (Double.isNaN(values[row])
                        || Math.abs(levels[row] - levels[from]) < Math.abs(levels[row] - levels[to]))) {
            row++;
        }
        return row;
    }

    /** {@return whether the level moves one way between two rows, and much faster than before and after them} */
    boolean isRamp(int from, int to) {
        double[] levels = trend.levels();
        double move = Math.abs(levels[to] - levels[from]);
        double path = 0;
        for (int t = from; t < to; t++) {
            path += Math.abs(levels[t + 1] - levels[t]);
        }
        return move > ONE_WAY * path
                && move > STEEPER * (to - from) * Math.max(Math.abs(rise(from)), Math.abs(rise(to + 1)));
    }

    /** {@return the bend by which counts leave or reach none, if it fits in the place of some shocks} */
    Optional<Bend> countOnset(int from, int row, int through, int to, int minSegment) {
        return scale.shift() > 0
                ? CountOnset.find(
                                values,
                                t -> sign * level(t),
                                from,
                                row,
                                through,
                                Math.min(to, values.length),
                                minSegment)
                        .map(bend -> new Bend(bend.place(), signed(bend.before()), signed(bend.after())))
                : Optional.empty();
    }

    /** {@return the standard deviation of a stretch's noise, at the level of a row} */
    private double deviation(int from, int to, int at) {
        return factor * scale.stretch(trend.levels()[at]) * Math.sqrt(meanSquare(noise(from, to)));
    }

    Segment segment(int from, int to) {
        DoubleSummaryStatistics present =
                Arrays.stream(values, from, to).filter(v -> !Double.isNaN(v)).summaryStatistics();
        boolean flat = Math.abs(trend.levels()[to - 1] - trend.levels()[from]) < ROUNDING;
        double slope = flat ? 0 : (level(to - 1) - level(from)) / (to - 1 - from);
        double deviation = deviation(from, to, (from + to) / 2);
        return new Segment(
                from,
                to,
                (int) present.getCount(),
                signed(present.getAverage()),
                slope,
                deviation,
                autocorrelation(noise(from, to)));
    }

    static double meanSquare(double[] values) {
        return Arrays.stream(values).allMatch(Double::isNaN)
                ? Double.NaN
                : RowSums.meanSquare(values, 0, values.length);
    }

    static double autocorrelation(double[] values) {
        return meanSquare(values) > ROUNDING * ROUNDING
                ? RowSums.autocorrelation(values, 0, values.length)
                : Double.NaN;
    }
}
