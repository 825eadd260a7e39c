package org.wavelets.core.monitor.normal;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.kernel.RealFft;

/** For each lag, the sum of the squared differences of values so far apart, and the number of such pairs. */
record Variogram(double[] squares, double[] pairs) {
    /** In robust deviations; it keeps a step from outweighing all other differences. */
    private static final double CLIP = 6;

    /** Keeps the transforms' rounding from choosing among the multiples of an exact period. */
    private static final double LEAST_MEAN_SQUARE = 1e-9;

    /** A dip must be so many standard errors deep, as it is the best of many. */
    private static final double STANDARD_ERRORS = 3;

    /** A whole period may be up to so many cycles of one that is not whole. */
    private static final int MAX_MULTIPLE = 8;

    /** Shorter cycles cannot be interpolated, and an autoregression follows them. */
    private static final int SHORTEST_FRACTIONAL = 4;

    /** Each round of refining tries so many steps to either side, with four times the cycles of the round before. */
    private static final int STEPS = 4;

    /** A fraction of a period may leave so many times the squared differences of the whole. */
    private static final double AS_DEEP = 1.1;

    static Variogram of(double[] series) {
        double centre = Stretches.median(series);
        double limit = CLIP * Stretches.scale(series);
        double[] values = new double[series.length];
        Arrays.setAll(values, t -> Math.max(-1, Math.min(1, (series[t] - centre) / limit)));
        RealFft fft = RealFft.of(RealFft.nextFastLength(2 * values.length));
        Variogram raw = Stretches.count(values) < values.length ? withGaps(values, fft) : complete(values, fft);
        double[] squares = new double[values.length];
        double[] pairs = new double[values.length];
        for (int lag = 0; lag < values.length; lag++) {
            pairs[lag] = Math.rint(raw.pairs[lag]);
            squares[lag] = Math.max(raw.squares[lag], LEAST_MEAN_SQUARE * pairs[lag]);
        }
        return new Variogram(squares, pairs);
    }

    /** The whole period at whose multiples the values differ least, against the lags below it; 0 if none stands out. */
    int deepestDip(int longest) {
        int best = 0;
        double deepest = 0;
        double squaresBelow = 0;
        double pairsBelow = 0;
        for (int period = 2; period <= Math.min(longest, pairs.length - 1); period++) {
            squaresBelow += squares[period - 1];
            pairsBelow += pairs[period - 1];
            double sum = 0;
            double count = 0;
            for (int lag = period; lag < pairs.length; lag += period) {
                sum += squares[lag];
                count += pairs[lag];
            }
            double ratio = squaresBelow / pairsBelow / (sum / count) / (1 + (double) period / pairs.length);
            double depth =
                    ratio > 1 ? FastMath.log(ratio) - STANDARD_ERRORS * Math.sqrt(1 / count + 1 / pairsBelow) : 0;
            if (depth > deepest) {
                deepest = depth;
                best = period;
            }
        }
        return best;
    }

    /** The shortest period, whole or not, of which this one is about a multiple and which dips as deep. */
    double refined(int whole) {
        double best = whole;
        double least = atMultiples(whole, Integer.MAX_VALUE);
        for (int multiple = 1; multiple <= Math.min(MAX_MULTIPLE, whole / SHORTEST_FRACTIONAL); multiple++) {
            double period = (double) whole / multiple;
            double reach = 0.5 / multiple;
            for (int cycles = STEPS * multiple; cycles < 4L * STEPS * pairs.length / period; cycles *= STEPS) {
                period = bestNear(period, reach, cycles);
                reach /= STEPS;
            }
            double meanSquare = atMultiples(period, Integer.MAX_VALUE);
            if (meanSquare < (multiple == 1 ? 1 : AS_DEEP) * least) {
                best = period;
                least = Math.min(least, meanSquare);
            }
        }
        // A period that loses less than a quarter of a row over the whole stretch is whole.
        return Math.abs(best - Math.rint(best)) * pairs.length / best < 0.25 ? Math.rint(best) : best;
    }

    private double bestNear(double period, double reach, int cycles) {
        double best = period;
        double least = atMultiples(period, cycles);
        for (int step = -STEPS; step <= STEPS; step++) {
            double tried = period + step * reach / STEPS;
            double meanSquare = atMultiples(tried, cycles);
            best = meanSquare < least ? tried : best;
            least = Math.min(least, meanSquare);
        }
        return best;
    }

    /** The mean squared difference at the first multiples of a period, by parabolas through three lags. */
    private double atMultiples(double period, int cycles) {
        double sum = 0;
        double count = 0;
        for (int cycle = 1; cycle <= cycles && cycle * period < pairs.length - 2; cycle++) {
            int lag = (int) (cycle * period + 0.5);
            double off = cycle * period - lag;
            double before = squares[lag - 1] / pairs[lag - 1];
            double at = squares[lag] / pairs[lag];
            double after = squares[lag + 1] / pairs[lag + 1];
            double meanSquare = at + off * (after - before) / 2 + off * off * (after + before - 2 * at) / 2;
            if (Double.isFinite(meanSquare)) {
                sum += pairs[lag] * meanSquare;
                count += pairs[lag];
            }
        }
        return sum / count;
    }

    private static Variogram complete(double[] values, RealFft fft) {
        double[] power = fft.power(values);
        double[] squares = fft.inverse(power, new double[power.length]);
        double[] pairs = new double[values.length];
        double energy = 2 * squares[0];
        for (int lag = 0; lag < values.length; lag++) {
            squares[lag] = energy - 2 * squares[lag];
            pairs[lag] = values.length - lag;
            double last = values[values.length - 1 - lag];
            energy -= values[lag] * values[lag] + last * last;
        }
        return new Variogram(squares, pairs);
    }

    private static Variogram withGaps(double[] values, RealFft fft) {
        double[] present = new double[values.length];
        double[] filled = new double[values.length];
        double[] squared = new double[values.length];
        for (int t = 0; t < values.length; t++) {
            if (!Double.isNaN(values[t])) {
                present[t] = 1;
                filled[t] = values[t];
                squared[t] = values[t] * values[t];
            }
        }
        RealFft.HalfSpectrum mask = fft.forward(present);
        RealFft.HalfSpectrum energy = fft.forward(squared);
        double[] cross = fft.power(filled);
        double[] overlap = new double[cross.length];
        for (int k = 0; k < cross.length; k++) {
            double real = mask.real()[k];
            double imaginary = mask.imaginary()[k];
            cross[k] = 2 * (real * energy.real()[k] + imaginary * energy.imaginary()[k] - cross[k]);
            overlap[k] = real * real + imaginary * imaginary;
        }
        return new Variogram(
                fft.inverse(cross, new double[cross.length]), fft.inverse(overlap, new double[cross.length]));
    }
}
