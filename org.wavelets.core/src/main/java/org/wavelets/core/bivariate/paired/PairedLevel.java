package org.wavelets.core.bivariate.paired;

import org.wavelets.core.work.Cancellation;

/**
 * The coefficients of both series at one level, paired up.
 *
 * @param level the level
 * @param reference the reference's coefficients, X
 * @param series the series' coefficients, Y
 * @param count the number of pairs
 */
public record PairedLevel(int level, Coefficients reference, Coefficients series, int count) {
    /** Fisher's variance of a correlation is finite from here on. */
    private static final int FEWEST_PAIRS = 4;

    /** Whether there are enough pairs to compare the series. */
    public boolean hasEnough() {
        return count >= FEWEST_PAIRS;
    }

    /** Pairs X[t] with Y[t + lag], wherever both exist. */
    public PairedLevel lagged(int lag) {
        return new PairedLevel(
                level, reference.skip(Math.max(0, -lag)), series.skip(Math.max(0, lag)), count - Math.abs(lag));
    }

    /** A weighted sum of the four products of one pair. */
    public double term(int pair, Moments weights) {
        double xr = reference.real()[reference.from() + pair];
        double xi = reference.imaginary()[reference.from() + pair];
        double yr = series.real()[series.from() + pair];
        double yi = series.imaginary()[series.from() + pair];
        return weights.reference() * (xr * xr + xi * xi)
                + weights.series() * (yr * yr + yi * yi)
                + weights.co() * (xr * yr + xi * yi)
                + weights.quadrature() * (xi * yr - xr * yi);
    }

    /** The means of the four products. A power that is only rounding error becomes zero, with the cross terms. */
    public Moments moments() {
        Cancellation.check();
        double xx = 0;
        double yy = 0;
        double co = 0;
        double quadrature = 0;
        for (int pair = 0; pair < count; pair++) {
            double xr = reference.real()[reference.from() + pair];
            double xi = reference.imaginary()[reference.from() + pair];
            double yr = series.real()[series.from() + pair];
            double yi = series.imaginary()[series.from() + pair];
            xx += xr * xr + xi * xi;
            yy += yr * yr + yi * yi;
            co += xr * yr + xi * yi;
            quadrature += xi * yr - xr * yi;
        }
        if (count == 0) {
            return new Moments(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        return cleaned(xx / count, yy / count, co / count, quadrature / count);
    }

    /** Makes moments in which rounding error is zero, so that ratios of it are NaN. */
    public Moments cleaned(double referencePower, double seriesPower, double co, double quadrature) {
        boolean hasReference = reference.carries(referencePower);
        boolean hasSeries = series.carries(seriesPower);
        boolean both = hasReference && hasSeries;
        return new Moments(
                hasReference ? referencePower : 0, hasSeries ? seriesPower : 0, both ? co : 0, both ? quadrature : 0);
    }

    /** Converts moments to the units of the data. */
    public Moments inDataUnits(Moments moments) {
        return new Moments(
                moments.reference() * reference.unit() * reference.unit(),
                moments.series() * series.unit() * series.unit(),
                moments.co() * crossUnit(),
                moments.quadrature() * crossUnit());
    }

    /** The original size of a product of 1. */
    public double crossUnit() {
        return reference.unit() * series.unit();
    }

    /** The original size of a gain of 1. */
    public double gainUnit() {
        return series.unit() / reference.unit();
    }

    /** The larger of the two shares of power that lie in the coefficients' mean, where a trend that leaks in goes. */
    public double trendShare(Moments moments) {
        return Math.max(
                reference.squaredMean(count) / moments.reference(), series.squaredMean(count) / moments.series());
    }
}
