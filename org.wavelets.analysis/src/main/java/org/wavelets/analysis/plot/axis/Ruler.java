package org.wavelets.analysis.plot.axis;

import org.wavelets.analysis.plot.Axis.Scale;

/**
 * Places values along an axis, from 0 at one end to 1 at the other. The chart library sees only these fractions, since
 * its own axes fail on very large or very small numbers.
 *
 * @param scale how values are placed
 * @param start the coordinate of the lower end: its value, or the logarithm of that on a logarithmic scale
 * @param end the coordinate of the upper end
 */
public record Ruler(Scale scale, double start, double end) {
    public static boolean isLogarithmic(Scale scale) {
        return scale == Scale.LOGARITHMIC || scale == Scale.PERIOD;
    }

    /** On a logarithmic scale, zero and negative values lie infinitely far down. */
    public static double coordinate(Scale scale, double value) {
        return isLogarithmic(scale) ? Math.log(Math.max(value, 0)) : value;
    }

    public double fraction(double value) {
        return (coordinate(scale, value) - start) / (end - start);
    }

    /** The fraction, kept near the axis so that a far or infinite value is drawn as running off the panel. */
    public double clamped(double value) {
        return Math.max(-4, Math.min(5, fraction(value)));
    }

    /** Whether a point can be drawn at this value. */
    public boolean canPlace(double value) {
        return Double.isFinite(value) && (value > 0 || !isLogarithmic(scale));
    }

    public double min() {
        return isLogarithmic(scale) ? Math.exp(start) : start;
    }

    public double max() {
        return isLogarithmic(scale) ? Math.exp(end) : end;
    }

    /** The pixel that holds a value, or -1 if it is off the axis. */
    public int pixel(double value, int pixels) {
        double fraction = fraction(value);
        return fraction >= 0 && fraction <= 1 ? Math.min(pixels - 1, (int) (fraction * pixels)) : -1;
    }
}
