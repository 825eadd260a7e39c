package org.wavelets.core.change.model;

import java.util.Arrays;

/**
 * A power of the values on which noise that grows with the level is even, shifted and stretched to run from 0 to 1.
 *
 * @param power 1 for the values, 0.5 for their roots, 0 for their logarithms
 * @param shift is added to the values first
 * @param bound 0, or the most that a rate can be; its roots are then the arcsines of those of its share, and its
 *     logarithms those of its odds
 */
public record PowerScale(double power, double shift, double bound, double origin, double unit) {
    /** Anscombe's shift, which evens the variance of the roots of small counts. */
    private static final double COUNT_SHIFT = 3.0 / 8;

    /** A fitted level may reach a rate's bound, where the scale has no slope. */
    private static final double HIGHEST_LEVEL = 0.99;

    static PowerScale of(double power, double least, double most, boolean counts) {
        double shift = counts && power == 0.5 ? COUNT_SHIFT : 0;
        return new PowerScale(power, shift, 0, 0, 1).spanning(least, most);
    }

    static PowerScale ofRate(double power, double least, double most, double bound) {
        return new PowerScale(power, 0, bound, 0, 1).spanning(least, most);
    }

    private PowerScale spanning(double least, double most) {
        double start = raise(least + shift);
        return new PowerScale(power, shift, bound, start, most > least ? raise(most + shift) - start : 1);
    }

    private double raise(double value) {
        if (bound > 0) {
            return power == 0 ? Math.log(value / (bound - value)) : Math.asin(Math.sqrt(value / bound));
        }
        if (power == 1) {
            return value;
        }
        return power == 0 ? Math.log(value) : Math.sqrt(value);
    }

    double[] apply(double[] values) {
        double[] scaled = new double[values.length];
        // A zero has no logarithm, and is put a whole range below the other values.
        Arrays.setAll(scaled, t -> Math.max(-1, (raise(values[t] + shift) - origin) / unit));
        return scaled;
    }

    /** {@return the value that lies at this point of the scale} */
    public double value(double scaled) {
        double raised = origin + unit * scaled;
        if (bound > 0) {
            return power == 0 ? bound / (1 + Math.exp(-raised)) : bound * Math.pow(Math.sin(raised), 2);
        }
        if (power == 1) {
            return raised;
        }
        return power == 0 ? Math.exp(raised) : raised * Math.abs(raised) - shift;
    }

    /** {@return a point, kept halfway from its level to any end at which a root has no finite slope} */
    double inside(double scaled, double level) {
        double point = power == 0 ? scaled : Math.max(scaled, level / 2);
        return power > 0 && bound > 0 ? Math.min(point, (1 + Math.min(level, HIGHEST_LEVEL)) / 2) : point;
    }

    /** {@return how fast the value grows along the scale at this point} */
    public double stretch(double scaled) {
        if (power == 1) {
            return unit;
        }
        if (bound > 0) {
            double value = value(scaled);
            double variance = value * (bound - value);
            return unit * (power == 0 ? variance / bound : 2 * Math.sqrt(variance));
        }
        return unit * (power == 0 ? value(scaled) : 2 * Math.abs(origin + unit * scaled));
    }
}
