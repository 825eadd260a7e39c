package org.wavelets.core.bivariate;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.bivariate.inference.LagTest;
import org.wavelets.core.bivariate.paired.Octave;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.unwrap.Guide;
import org.wavelets.core.bivariate.unwrap.Lobe;
import org.wavelets.core.kernel.Confidence;

/** The covariance and correlation of X[t] with Y[t + lag] at one level, for lags of both signs. */
public final class CrossCorrelation {
    private final int level;
    private final int maxLag;
    private final LagTest test;
    private final double unit;
    private final double attenuation;
    private final double confidence;
    private final double quantile;
    private final Peak peak;

    /**
     * The peak or trough that describes a level's link.
     *
     * @param sign 1 for a peak, -1 for a trough, and 0 if the level has no correlation
     * @param delay its lag in whole rows. Unless it is reliable, the interval holds 0 and every lag that fits as well.
     * @param correlation the correlation there
     * @param pValue about the probability that independent series have one as large in size at some lag in the range
     * @param reliable whether it is beyond chance, and the data decide between it and its neighbours
     */
    public record Peak(int sign, Estimate delay, double correlation, double pValue, boolean reliable) {}

    /** The adjusted one is that of the series without their seasons, or null unless both have some. */
    CrossCorrelation(PairedLevel pairs, LagTest test, double confidence, Guide guide, CrossCorrelation adjusted) {
        this.test = test;
        this.confidence = confidence;
        level = pairs.level();
        maxLag = test.maxLag();
        unit = pairs.crossUnit();
        attenuation = pairs.attenuation();
        quantile = Confidence.normalQuantile(confidence);
        Peak own = find(guide);
        peak = adjusted == null || own.sign() == 0 ? own : beyondSeasons(own, adjusted.peak);
    }

    /** {@return the largest lag: the one asked for, but at most half the number of coefficients} */
    public int maxLag() {
        return maxLag;
    }

    /**
     * Gives the cross-covariance of (22).
     *
     * @param lag from -{@link #maxLag()} to {@link #maxLag()}
     * @return the mean of X[t] Y[t + lag] over all pairs that exist
     */
    public double covariance(int lag) {
        return test.covariance(lag) * unit;
    }

    /**
     * Gives the cross-correlation. Unlike (18), it divides by the powers of just the coefficients that are paired at
     * this lag, so it stays within -1 to 1.
     *
     * @param lag from -{@link #maxLag()} to {@link #maxLag()}
     * @return the correlation, with an interval on Fisher's scale
     */
    public Estimate correlation(int lag) {
        return fisherInterval(test.correlation(lag), quantile * test.standardError(lag))
                .restored(attenuation);
    }

    /**
     * Finds the link of either sign. Within one octave a peak has troughs half a cycle to each side that are nearly as
     * deep, so for an {@link ObservedPair} the link over all periods says which is meant.
     *
     * @return the peak or trough
     */
    public Peak peak() {
        return peak;
    }

    /**
     * Finds the lag of the largest correlation, which suits a link that is known to be positive; {@link #peak()} suits
     * any. For an exact delay it is exact, whereas the peak of the covariance can be moved by the coefficients
     * that enter and leave at the ends.
     *
     * <p>The interval is about the top of a parabola through the peak, with the variance (1 - r&sup2;) / (r&sup2; &nu;
     * &omega;&sup2;) of (67) for a peak r, &nu; degrees of freedom and the band's centre &omega;. Its ends are rounded
     * to whole rows. If the peak may be chance, it is the whole range.
     *
     * @return the lag in rows; of equal ones, that nearest to zero
     */
    public Estimate delay() {
        double delay = test.argMax(test::correlation);
        if (Double.isNaN(delay)) {
            return Estimate.UNDEFINED;
        }
        return peakPValue() < 1 - confidence ? around((int) delay, 1) : new Estimate(delay, -maxLag, maxLag);
    }

    /** {@return the lag of the largest covariance, exactly as in (65)} */
    public double covarianceDelay() {
        return test.argMax(test::covariance);
    }

    /**
     * Tells a real peak from the best of many chance ones. With u the peak on Fisher's scale in standard errors, it is
     * the chance of exceeding u at one lag, plus Rice's rate of crossing u over the range of lags.
     *
     * @return about the probability that independent series have a correlation as large at some lag within the range
     */
    public double peakPValue() {
        double delay = test.argMax(test::correlation);
        return Double.isNaN(delay) ? Double.NaN : test.chance((int) delay, 1);
    }

    static Estimate fisherInterval(double correlation, double halfWidth) {
        if (Math.abs(correlation) == 1) {
            return Estimate.around(correlation, 0);
        }
        double z = FastMath.atanh(correlation);
        return new Estimate(
                correlation,
                Math.min(correlation, Math.tanh(z - halfWidth)),
                Math.max(correlation, Math.tanh(z + halfWidth)));
    }

    private Peak find(Guide guide) {
        double strongest = test.argMax(lag -> Math.abs(test.correlation(lag)));
        if (Double.isNaN(strongest)) {
            return new Peak(0, Estimate.UNDEFINED, Double.NaN, Double.NaN, false);
        }
        List<Lobe> lobes = test.lobes((int) strongest);
        Optional<Lobe> chosen =
                Math.abs(guide.lag()) > maxLag && guide.binds() ? Optional.empty() : guide.choose(lobes);
        int lag = (int) (double) chosen.map(Lobe::delay).orElse(strongest);
        int sign = test.correlation(lag) < 0 ? -1 : 1;
        double pValue = Math.min(1, 2 * test.chance(lag, sign));
        Estimate delay = new Estimate(lag, -maxLag, maxLag);
        boolean reliable = false;
        if (pValue < 1 - confidence) {
            delay = around(lag, sign);
            reliable = chosen.isPresent() && !guide.contradicts(delay.lower(), delay.upper());
            if (!reliable) {
                DoubleSummaryStatistics all =
                        Lobe.plausible(lobes).stream().mapToDouble(Lobe::delay).summaryStatistics();
                DoubleStream.of(0, delay.lower(), delay.upper(), Math.max(-maxLag, Math.min(maxLag, guide.lag())))
                        .forEach(all);
                delay = new Estimate(lag, all.getMin(), all.getMax());
            }
        }
        return new Peak(sign, delay, correlation(lag).value(), pValue, reliable);
    }

    /** Two seasons correlate at some lag whether or not the series are related, so only the rest can show a link. */
    private Peak beyondSeasons(Peak own, Peak rest) {
        if (rest.pValue() < 1 - confidence) {
            return rest;
        }
        double pValue = Math.max(own.pValue(), rest.sign() == 0 ? 1 : rest.pValue());
        return new Peak(
                own.sign(), new Estimate(own.delay().value(), -maxLag, maxLag), own.correlation(), pValue, false);
    }

    private Estimate around(int lag, int sign) {
        double r = sign * test.correlation(lag);
        double halfWidth = quantile * test.standardError(lag) * Math.sqrt(1 - r * r) / (r * Octave.centre(level));
        double top = test.top(lag, sign);
        return new Estimate(
                lag,
                Math.max(-maxLag, Math.min(lag, Math.round(top - halfWidth))),
                Math.min(maxLag, Math.max(lag, Math.round(top + halfWidth))));
    }
}
