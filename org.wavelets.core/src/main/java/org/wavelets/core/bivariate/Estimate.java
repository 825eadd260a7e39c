package org.wavelets.core.bivariate;

/**
 * A value with its confidence interval. All three are NaN if the quantity is undefined.
 *
 * @param value the estimate
 * @param lower the interval's lower end
 * @param upper the interval's upper end
 */
public record Estimate(double value, double lower, double upper) {
    static final Estimate UNDEFINED = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    static Estimate around(double value, double halfWidth) {
        return new Estimate(value, value - halfWidth, value + halfWidth);
    }

    /** Makes up for the attenuation of a correlation or a coherence, which cannot pass 1 in size. */
    Estimate restored(double attenuation) {
        return new Estimate(bounded(value / attenuation), bounded(lower / attenuation), bounded(upper / attenuation));
    }

    private static double bounded(double value) {
        return Math.max(-1, Math.min(1, value));
    }

    Estimate times(double factor) {
        return factor < 0
                ? new Estimate(value * factor, upper * factor, lower * factor)
                : new Estimate(value * factor, lower * factor, upper * factor);
    }
}
