package org.wavelets.core.bivariate;

import org.wavelets.core.bivariate.inference.DeltaMethod;
import org.wavelets.core.bivariate.inference.FilterRedundancy;
import org.wavelets.core.bivariate.inference.LagTest;
import org.wavelets.core.bivariate.inference.LagWindow;
import org.wavelets.core.bivariate.inference.Redundancy;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.unwrap.Guide;

/**
 * What {@link WaveletCorrelation} finds at one level. Variances and covariance are NaN if there are no coefficients.
 * Everything else that depends on the data is also NaN if there are fewer than four, or if either series has no power.
 */
public final class CorrelationLevel {

    private final int level;
    private final int count;
    private final Moments inDataUnits;
    private final double freedom;
    private final double trendShare;
    private final Findings findings;
    private final CrossCorrelation lags;

    private record Findings(Kernel kernel, Estimate covariance, Estimate correlation) {}

    CorrelationLevel(
            PairedLevel pairs,
            FilterRedundancy filter,
            Intervals intervals,
            int maxLag,
            Guide guide,
            CorrelationLevel adjusted) {
        Moments moments = pairs.moments();
        level = pairs.level();
        count = pairs.count();
        inDataUnits = pairs.inDataUnits(moments);
        Redundancy steady = null;
        if (pairs.hasEnough() && !Double.isNaN(moments.correlation())) {
            steady = filter.fittedTo(pairs);
            Redundancy redundancy = steady.concentrated(pairs, moments, 1);
            freedom = redundancy.freedom(count);
            trendShare = pairs.trendShare(moments);
            findings = find(pairs, moments, redundancy, intervals, intervals.kernel());
        } else {
            freedom = Double.NaN;
            trendShare = Double.NaN;
            findings = new Findings(Kernel.NONE, Estimate.around(inDataUnits.co(), Double.NaN), Estimate.UNDEFINED);
        }
        LagTest test = new LagTest(pairs, moments, Math.min(maxLag, count / 2), steady);
        lags = new CrossCorrelation(
                pairs, test, intervals.confidence(), guide, adjusted == null ? null : adjusted.lags);
    }

    /** {@return the level; 1 is the finest} */
    public int level() {
        return level;
    }

    /** {@return the number of coefficients used} */
    public int count() {
        return count;
    }

    /** {@return the wavelet variance of the series, as in (19)} */
    public double seriesVariance() {
        return inDataUnits.series();
    }

    /** {@return the wavelet variance of the reference} */
    public double referenceVariance() {
        return inDataUnits.reference();
    }

    /** {@return the wavelet covariance of (20), the mean of X[t] Y[t]} */
    public Estimate covariance() {
        return findings.covariance();
    }

    /** {@return the wavelet correlation of (21), with an interval made on Fisher's scale} */
    public Estimate correlation() {
        return findings.correlation();
    }

    /** {@return the covariance and correlation by lag, and the delay at which they peak} */
    public CrossCorrelation lags() {
        return lags;
    }

    /** {@return the number of independent coefficients that those used are worth, given their spectra and bursts} */
    public double degreesOfFreedom() {
        return freedom;
    }

    /** {@return the kernel behind the intervals, which may not be the one asked for: see {@link Intervals}} */
    public Kernel kernel() {
        return findings.kernel();
    }

    /** {@return the larger of the two shares of power in the coefficients' mean; near 0 unless a trend leaks in} */
    public double trendShare() {
        return trendShare;
    }

    private Findings find(PairedLevel pairs, Moments moments, Redundancy redundancy, Intervals asked, Kernel kernel) {
        LagWindow window = asked.window(kernel, level, count);
        DeltaMethod delta = new DeltaMethod(asked.confidence(), window, count, redundancy, 1);
        double gaussian = (moments.reference() * moments.series() + moments.co() * moments.co()) / (freedom - 1);
        double halfWidth = delta.quantile() * delta.standardError(pairs, moments, Moments.CO, gaussian);
        Findings found = new Findings(
                window == LagWindow.NONE ? Kernel.NONE : kernel,
                Estimate.around(moments.co(), halfWidth).times(pairs.crossUnit()),
                correlationOf(pairs, moments, delta).restored(pairs.attenuation()));
        return delta.metNegativeVariance() ? find(pairs, moments, redundancy, asked, Kernel.BARTLETT) : found;
    }

    private Estimate correlationOf(PairedLevel pairs, Moments moments, DeltaMethod delta) {
        double correlation = moments.correlation();
        if (Math.abs(correlation) > Moments.PERFECT) {
            return Estimate.around(correlation, 0);
        }
        double slope = 1 / (1 - correlation * correlation);
        Moments gradient = new Moments(
                -slope * correlation / (2 * moments.reference()),
                -slope * correlation / (2 * moments.series()),
                slope / Math.sqrt(moments.reference() * moments.series()),
                0);
        double error = delta.standardError(pairs, moments, gradient, LagTest.fisherVariance(freedom));
        return CrossCorrelation.fisherInterval(correlation, delta.fisherQuantile() * error);
    }
}
