package org.wavelets.core.bivariate.paired;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.wavelets.core.transform.gap.Bridged;
import org.wavelets.core.work.Cancellation;

/**
 * The coefficients of both series at one level, paired up.
 *
 * @param level the level
 * @param reference the reference's coefficients, X
 * @param series the series' coefficients, Y
 * @param count the number of pairs
 * @param weights what gaps leave of them, or null if there are none
 * @param attenuation the factor, at most 1, by which gaps have shrunk their correlation
 */
public record PairedLevel(
        int level, Coefficients reference, Coefficients series, int count, GapWeights weights, double attenuation) {
    /** Fisher's variance of a correlation is finite from here on. */
    private static final int FEWEST_PAIRS = 4;

    /**
     * How the products Y conj X bunch in time.
     *
     * @param factor their {@link Moments#concentration}, but no less than gaps make it
     * @param directedShare the share of their scatter that lies along one phase, as that of simultaneous outliers does
     */
    public record Concentration(double factor, double directedShare) {}

    /** Whether there are enough pairs to compare the series. */
    public boolean hasEnough() {
        return count / leastConcentration() >= FEWEST_PAIRS;
    }

    /** The level for one estimate over all its pairs: its units and attenuation make up for the gaps. */
    public PairedLevel pooled() {
        if (weights == null) {
            return this;
        }
        double x = mean(weights.reference());
        double y = mean(weights.series());
        double cross = mean(weights.cross());
        if (!(cross >= Bridged.LEAST_POOLED_WEIGHT)) {
            return new PairedLevel(level, reference, series, 0, null, 1);
        }
        double shrunk = Math.min(1, cross / Math.sqrt(x * y));
        return new PairedLevel(level, reference.scaledUp(x), series.scaledUp(y), count, weights, shrunk);
    }

    /**
     * Measures how the pairs' products bunch in time.
     *
     * @param dimensions 1 for real coefficients, 2 for complex ones
     */
    public Concentration concentration(Moments moments, int dimensions) {
        double coSquares = 0;
        double quadratureSquares = 0;
        double mixed = 0;
        for (int pair = 0; pair < count; pair++) {
            double co = term(pair, Moments.CO);
            double quadrature = term(pair, Moments.QUADRATURE);
            coSquares += co * co;
            quadratureSquares += quadrature * quadrature;
            mixed += co * quadrature;
        }
        double factor = moments.concentration((coSquares + quadratureSquares) / count, dimensions);
        // The mean of the squared product, less its value for Gaussian series, which is twice the squared mean.
        double real = (coSquares - quadratureSquares) / count
                - 2 * (moments.co() * moments.co() - moments.quadrature() * moments.quadrature());
        double imaginary = 2 * mixed / count - 4 * moments.co() * moments.quadrature();
        double directed = Math.hypot(real, imaginary) / (moments.reference() * moments.series());
        return new Concentration(
                Math.max(leastConcentration(), factor), factor > 1 ? Math.min(directed, factor - 1) / factor : 0);
    }

    /** The pairs over those that gaps have not dropped. */
    public double leastConcentration() {
        if (weights == null) {
            return 1;
        }
        return (double) count
                / inUse(weights.cross()).filter(weight -> weight != 0).count();
    }

    /** Pairs X[t] with Y[t + lag], wherever both exist. */
    public PairedLevel lagged(int lag) {
        return new PairedLevel(
                level,
                reference.skip(Math.max(0, -lag)),
                series.skip(Math.max(0, lag)),
                count - Math.abs(lag),
                weights,
                attenuation);
    }

    /** A weighted sum of the four products of one pair. */
    public double term(int pair, Moments factors) {
        double xr = reference.real()[reference.from() + pair];
        double xi = reference.imaginary()[reference.from() + pair];
        double yr = series.real()[series.from() + pair];
        double yi = series.imaginary()[series.from() + pair];
        return factors.reference() * (xr * xr + xi * xi)
                + factors.series() * (yr * yr + yi * yi)
                + factors.co() * (xr * yr + xi * yi)
                + factors.quadrature() * (xi * yr - xr * yi);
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
        return reference.unit() * series.unit() / attenuation;
    }

    /** The original size of a gain of 1. */
    public double gainUnit() {
        return series.unit() / reference.unit() / attenuation;
    }

    /** The larger of the two shares of power that lie in the coefficients' mean, where a trend that leaks in goes. */
    public double trendShare(Moments moments) {
        return Math.max(
                reference.squaredMean(count) / moments.reference(), series.squaredMean(count) / moments.series());
    }

    private double mean(double[] byRow) {
        return inUse(byRow).sum() / count;
    }

    private DoubleStream inUse(double[] byRow) {
        return Arrays.stream(byRow, reference.from(), reference.from() + count);
    }
}
