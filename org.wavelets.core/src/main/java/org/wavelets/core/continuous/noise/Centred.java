package org.wavelets.core.continuous.noise;

import java.util.Arrays;
import org.wavelets.core.stats.Sums;

/**
 * A series less its mean or its line, in a unit that makes its largest deviation about 1. The arrays are not changed.
 *
 * @param observed the values, with NaN in gaps
 * @param unit what 1 stands for
 * @param lineShare the share of the variance about the mean that a line explains
 */
public record Centred(double[] observed, double unit, double lineShare) {
    /** Keeps an autoregression's variance finite. */
    private static final double HIGHEST_CORRELATION = 1 - 1e-9;

    /** A deviation of so many units in the values' last place is what the sums of a fit can get wrong. */
    private static final double ROUNDING_ULPS = 256;

    /** Removes the line if it explains more than a share of the variance, and else the mean. */
    public static Centred of(double[] values, double mostLineShare) {
        double first = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .findFirst()
                .orElse(Double.NaN);
        double largest = 0;
        for (double value : values) {
            largest = Math.abs(value - first) > largest ? Math.abs(value - first) : largest;
        }
        if (!Double.isFinite(first + largest)) {
            throw new IllegalArgumentException("A series needs at least one value, and no infinite one.");
        }
        double unit = largest > 0 ? largest : 1;
        double[] rest = new double[values.length];
        double[] times = new double[values.length];
        Arrays.setAll(rest, row -> (values[row] - first) / unit);
        Arrays.setAll(times, row -> Double.isNaN(values[row]) ? Double.NaN : row);
        subtractMean(rest);
        subtractMean(times);
        double covariance = Sums.meanProduct(rest, times);
        double slope = covariance == 0 ? 0 : covariance / Sums.meanProduct(times, times);
        double share = covariance == 0 ? 0 : Math.min(1, slope * covariance / Sums.meanProduct(rest, rest));
        if (share > mostLineShare) {
            Arrays.setAll(rest, row -> rest[row] - slope * times[row]);
            // What rounding leaves of a bare line repeats, and would pass for cycles.
            double rounding = ROUNDING_ULPS * Math.ulp(Math.abs(first) + largest) / unit;
            if (Sums.meanProduct(rest, rest) < rounding * rounding) {
                Arrays.setAll(rest, row -> 0 * rest[row]);
            }
        }
        return new Centred(rest, unit, share);
    }

    /** {@return the mean square of the observed values} */
    public double variance() {
        return Sums.meanProduct(observed, observed);
    }

    /** {@return the correlation of each value with the one before} */
    public double lagOne() {
        double products = 0;
        double squares = 0;
        for (int row = 1; row < observed.length; row++) {
            double product = observed[row] * observed[row - 1];
            if (!Double.isNaN(product)) {
                products += product;
                squares += (observed[row] * observed[row] + observed[row - 1] * observed[row - 1]) / 2;
            }
        }
        return squares > 0 ? Math.max(-HIGHEST_CORRELATION, Math.min(HIGHEST_CORRELATION, products / squares)) : 0;
    }

    static void subtractMean(double[] values) {
        double sum = 0;
        int count = 0;
        for (double value : values) {
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        for (int row = 0; row < values.length; row++) {
            values[row] -= sum / count;
        }
    }

    /** Scales values to a mean square of 1 unless all are 0, and returns the mean square that they had. */
    static double standardise(double[] values) {
        double power = Sums.meanProduct(values, values);
        double factor = power > 0 ? 1 / Math.sqrt(power) : 1;
        Arrays.setAll(values, row -> factor * values[row]);
        return power;
    }

    /** The excess kurtosis of values about 0, less its standard error for normal ones, and at least 0. */
    static double clearKurtosis(double[] values) {
        double[] squares = new double[values.length];
        Arrays.setAll(squares, row -> values[row] * values[row]);
        double excess = standardise(squares) / Math.pow(Sums.meanProduct(values, values), 2) - 3;
        return excess > 0 ? Math.max(0, excess - Math.sqrt(24.0 / values.length)) : 0;
    }

    /** A copy with 0 in the gaps. */
    static double[] zeroed(double[] values) {
        return Arrays.stream(values)
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }
}
