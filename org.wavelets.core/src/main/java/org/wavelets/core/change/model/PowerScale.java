package org.wavelets.core.change.model;

import java.util.Arrays;

/**
 * A power of the values on which noise that grows with the level is even, shifted and stretched to run from 0 to 1.
 *
 * @param power 1 for the values, 0.5 for their roots, 0 for their logarithms
 * @param shift is added to the values first
 */
public record PowerScale(double power, double shift, double origin, double unit) {
    /** Anscombe's shift, which evens the variance of the roots of small counts. */
    private static final double COUNT_SHIFT = 3.0 / 8;

    static PowerScale of(double power, double least, double most, boolean counts) {
        double shift = counts && power == 0.5 ? COUNT_SHIFT : 0;
        double origin = raise(least + shift, power);
        return new PowerScale(power, shift, origin, most > least ? raise(most + shift, power) - origin : 1);
    }

    private static double raise(double value, double power) {
        if (power == 1) {
            return value;
        }
        return power == 0 ? Math.log(value) : Math.sqrt(value);
    }

    double[] apply(double[] values) {
        double[] scaled = new double[values.length];
        // A zero has no logarithm, and is put a whole range below the other values.
        Arrays.setAll(scaled, t -> Math.max(-1, (raise(values[t] + shift, power) - origin) / unit));
        return scaled;
    }

    /** {@return the value that lies at this point of the scale} */
    public double value(double scaled) {
        double raised = origin + unit * scaled;
        if (power == 1) {
            return raised;
        }
        return power == 0 ? Math.exp(raised) : raised * Math.abs(raised) - shift;
    }

    /** {@return how fast the value grows along the scale at this point} */
    public double stretch(double scaled) {
        if (power == 1) {
            return unit;
        }
        return unit * (power == 0 ? value(scaled) : 2 * Math.abs(origin + unit * scaled));
    }
}
