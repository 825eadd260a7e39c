package org.wavelets.core.season;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.stats.Robust;

/** The periodogram over its local median, so that noise of any smooth colour has a mean power of 1 everywhere. */
final class SpectralLines {
    /** Ordinates for each Fourier frequency: a line between two of them loses at most 5% of its power. */
    private static final int PADDING = 4;

    private static final double TAPERED_SHARE = 0.1;
    private static final int SHORTEST_REACH = 10;
    private static final int LONGEST_REACH = 100;

    /** What one more harmonic costs; noise brings 1. */
    private static final double HARMONIC_PRICE = 1.7;

    /** A sum of harmonics ends once it has fallen this far below its best. */
    private static final double PATIENCE = 3;

    private static final double CLEAR_RATIO = 6;
    private static final double FUNDAMENTAL_SHARE = 0.05;

    private final double[] ratios;
    private final int padded;

    SpectralLines(double[] series) {
        padded = RealFft.nextFastLength(PADDING * series.length);
        ratios = RealFft.of(padded).power(whitened(series));
        double[] ordinates = new double[ratios.length / PADDING];
        Arrays.setAll(ordinates, i -> ratios[(i + 1) * PADDING - 1]);
        double before = background(ordinates, 0);
        for (int i = 0; i * PADDING < ratios.length; i += reach(i) / 2) {
            int next = i + reach(i) / 2;
            double after = background(ordinates, Math.min(next, ordinates.length - 1));
            for (int at = i * PADDING; at < Math.min(ratios.length, next * PADDING); at++) {
                double level = before + (after - before) * (at - i * PADDING) / (PADDING * (next - i));
                ratios[at] = level > 0 ? ratios[at] / level : 0;
            }
            before = after;
        }
    }

    /** The frequency of the highest line among those allowed, in cycles per row; NaN if there is none. */
    double peak(DoublePredicate allowed) {
        int best = 0;
        for (int at = 1; at < ratios.length; at++) {
            if ((best == 0 || ratios[at] > ratios[best]) && allowed.test((double) at / padded)) {
                best = at;
            }
        }
        if (best == 0 || best == ratios.length - 1) {
            return best == 0 ? Double.NaN : 0.5;
        }
        double bend = 2 * ratios[best] - ratios[best - 1] - ratios[best + 1];
        double shift = bend > 0 ? (ratios[best + 1] - ratios[best - 1]) / (2 * bend) : 0;
        return (best + Math.max(-0.5, Math.min(0.5, shift))) / padded;
    }

    /** Whether a period's own line is there, as clearly as its harmonics' evidence would lead one to expect. */
    boolean hasFundamental(double period) {
        return ratio(1 / period) > Math.min(CLEAR_RATIO, FUNDAMENTAL_SHARE * evidence(period));
    }

    /** The most that the first harmonics of a period hold beyond their price. */
    double evidence(double period) {
        double sum = 0;
        double best = 0;
        for (int k = 1; k <= period / 2 && sum > best - PATIENCE; k++) {
            double ratio = ratio(k / period);
            // At two rows a cycle the power has one degree of freedom, not two.
            sum += (2 * k == period ? ratio / 2 : ratio) - HARMONIC_PRICE;
            best = Math.max(best, sum);
        }
        return best;
    }

    private double ratio(double frequency) {
        return ratios[(int) Math.round(frequency * padded)];
    }

    private static int reach(int ordinate) {
        return Math.max(SHORTEST_REACH, Math.min(LONGEST_REACH, ordinate / 2));
    }

    private static double background(double[] ordinates, int at) {
        int reach = reach(at);
        double[] near =
                Arrays.copyOfRange(ordinates, Math.max(0, at - reach), Math.min(ordinates.length, at + reach + 1));
        return Robust.median(near) / Math.log(2);
    }

    /** The tapered residuals of a first-order autoregression, which keep a trend from leaking into every frequency. */
    private static double[] whitened(double[] series) {
        double[] values = series.clone();
        Deviations.bridge(series, values);
        centre(values);
        double products = 0;
        double squares = Double.MIN_NORMAL;
        for (int t = 1; t < values.length; t++) {
            products += values[t] * values[t - 1];
            squares += values[t - 1] * values[t - 1];
        }
        double correlation = Math.max(0, Math.min(1, products / squares));
        for (int t = values.length - 1; t > 0; t--) {
            values[t] -= correlation * values[t - 1];
        }
        values[0] = values[1];
        centre(values);
        double limit = Deviations.limit(series, values);
        Arrays.setAll(values, t -> Math.max(-limit, Math.min(limit, values[t])));
        centre(values);
        int tapered = (int) (TAPERED_SHARE * values.length);
        for (int t = 0; t < tapered; t++) {
            double weight = (1 - StrictMath.cos(Math.PI * (t + 0.5) / tapered)) / 2;
            values[t] *= weight;
            values[values.length - 1 - t] *= weight;
        }
        return values;
    }

    /** Gives the values a mean of 0 and a largest size of 1. */
    private static void centre(double[] values) {
        double mean = 0;
        for (double value : values) {
            mean += (value - values[0]) / values.length;
        }
        mean += values[0];
        double largest = Double.MIN_NORMAL;
        for (double value : values) {
            largest = Math.abs(value - mean) > largest ? Math.abs(value - mean) : largest;
        }
        for (int t = 0; t < values.length; t++) {
            values[t] = (values[t] - mean) / largest;
        }
    }
}
