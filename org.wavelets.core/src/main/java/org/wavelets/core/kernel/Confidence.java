package org.wavelets.core.kernel;

import org.apache.commons.math3.special.Erf;

/** What the estimators' two-sided confidence intervals share. */
public final class Confidence {
    private Confidence() {}

    /**
     * Checks an interval's coverage.
     *
     * @param confidence the coverage
     * @return the coverage
     * @throws IllegalArgumentException unless it is between 0 and 1
     */
    public static double checked(double confidence) {
        if (!(confidence > 0 && confidence < 1)) {
            throw new IllegalArgumentException("The confidence must be between 0 and 1, but is " + confidence + ".");
        }
        return confidence;
    }

    /**
     * Gives the half-width of a normal interval.
     *
     * @param confidence the coverage
     * @return the number of standard errors on each side
     */
    public static double normalQuantile(double confidence) {
        return Math.sqrt(2) * Erf.erfInv(confidence);
    }

    /**
     * Gives the lower end of the interval of a variance whose estimate is a scaled chi-square variable.
     *
     * @param variance the estimate
     * @param degrees its degrees of freedom, 1 or more
     * @param confidence the coverage
     * @return the bound; NaN if the degrees are NaN
     */
    public static double varianceLower(double variance, double degrees, double confidence) {
        return variance * (degrees / ChiSquare.quantile(degrees, (1 + checked(confidence)) / 2));
    }

    /**
     * Gives the upper end of the same interval.
     *
     * @param variance the estimate
     * @param degrees its degrees of freedom, 1 or more
     * @param confidence the coverage
     * @return the bound; NaN if the degrees are NaN
     */
    public static double varianceUpper(double variance, double degrees, double confidence) {
        return variance * (degrees / ChiSquare.quantile(degrees, (1 - checked(confidence)) / 2));
    }
}
