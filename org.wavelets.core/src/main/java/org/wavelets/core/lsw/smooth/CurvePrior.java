package org.wavelets.core.lsw.smooth;

/**
 * A Gaussian prior for a curve on evenly spaced knots. It has the mean 0 and a standard deviation of about 1, which
 * spans a correlation, and a power's usual factors.
 */
interface CurvePrior {
    /** Returns the posterior mean, given each knot's precision and its datum times that precision. */
    double[] solve(double[] precision, double[] weighted);

    /** Returns the log evidence less the log-likelihood of the last solution. */
    double logOccamFactor();
}
