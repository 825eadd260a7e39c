package org.wavelets.core.bivariate.paired;

import java.util.Arrays;
import org.wavelets.core.kernel.CircularSeries;

/**
 * A series about its mean in units that keep fourth powers in range.
 *
 * @param values the values, of size 1 or so
 * @param unit the original size of a value of 1, a power of two
 * @param resolution the spacing of the original doubles, in the new units
 */
record UnitScaled(double[] values, double unit, double resolution) {
    /** About the first value, in units of the first step away from it, so that later values change nothing. */
    static UnitScaled byFirstStep(double[] series) {
        double[] values = CircularSeries.aboutFirst(series).values();
        double step =
                Arrays.stream(values).filter(value -> value != 0).findFirst().orElse(1);
        double unit = Math.scalb(1.0, Math.getExponent(step));
        Arrays.setAll(values, t -> values[t] / unit);
        return new UnitScaled(values, unit, 0);
    }

    /**
     * @param straighten whether to take out the least-squares line as well. A filter with two vanishing moments does
     *     not see the line, but it does see the corner that reflection would put into it.
     */
    static UnitScaled of(double[] series, boolean straighten) {
        double[] values = new double[series.length];
        double range = 0;
        double size = 0;
        for (int t = 0; t < values.length; t++) {
            if (!Double.isFinite(series[t])) {
                throw new IllegalArgumentException(
                        "The series must be finite, but is " + series[t] + " at index " + t + ".");
            }
            // Halves cannot overflow.
            values[t] = series[t] / 2 - series[0] / 2;
            range = Math.max(range, Math.abs(values[t]));
            size = Math.max(size, Math.abs(series[t]));
        }
        double unit = Math.scalb(1.0, Math.min(Double.MAX_EXPONENT, Math.getExponent(range) + 2));
        double middle = (values.length - 1) / 2.0;
        double sum = 0;
        double moment = 0;
        for (int t = 0; t < values.length; t++) {
            values[t] = values[t] / unit * 2;
            sum += values[t];
            moment += (t - middle) * values[t];
        }
        double mean = sum / values.length;
        double slope = straighten && middle > 0 ? 3 * moment / (values.length * middle * (middle + 1)) : 0;
        for (int t = 0; t < values.length; t++) {
            values[t] -= mean + slope * (t - middle);
        }
        return new UnitScaled(values, unit, Math.ulp(size) / unit);
    }
}
