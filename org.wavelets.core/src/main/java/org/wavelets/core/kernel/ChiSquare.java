package org.wavelets.core.kernel;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * Chi-square quantiles in two or three evaluations of the distribution function. Commons Math's general search takes
 * dozens, which would outweigh the transform in a panel of short series.
 */
public final class ChiSquare {
    private static final int MAX_STEPS = 50;
    /** Newton's method squares the error, so a last step of this many standard deviations leaves about 1e-10. */
    private static final double TOLERANCE = 1e-5;
    /** From here the starting approximation is good to ten digits, and the distribution function is slow. */
    private static final double LARGE_DEGREES = 1e6;

    private ChiSquare() {}

    /**
     * Inverts the distribution function.
     *
     * @param degrees the degrees of freedom, 1 or more
     * @param probability above 0 and below 1
     * @return the value below which the variable lies with that probability; NaN if the degrees are NaN
     */
    public static double quantile(double degrees, double probability) {
        double variance = 2 / (9 * degrees);
        double normal = Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
        double wilsonHilferty = degrees * Math.pow(1 - variance + normal * Math.sqrt(variance), 3);
        if (!(degrees < LARGE_DEGREES && Double.isFinite(normal))) {
            return wilsonHilferty;
        }
        double shape = degrees / 2;
        double logGamma = Gamma.logGamma(shape);
        double leadingTerm = Math.exp((Math.log(probability * shape) + logGamma) / shape);
        double x = Math.max(wilsonHilferty / 2, leadingTerm);
        boolean lower = probability < 0.5;
        // The log of either tail is concave in log x, so Newton's method converges from anywhere.
        for (int i = 0; i < MAX_STEPS; i++) {
            double tail = lower ? Gamma.regularizedGammaP(shape, x) : Gamma.regularizedGammaQ(shape, x);
            double excess = lower ? Math.log(tail / probability) : -Math.log(tail / (1 - probability));
            double step = excess * tail / Math.exp(shape * Math.log(x) - x - logGamma);
            x *= Math.exp(-step);
            if (Math.abs(step) * Math.sqrt(shape) < TOLERANCE) {
                break;
            }
        }
        return 2 * x;
    }
}
