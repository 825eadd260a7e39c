package org.wavelets.core.bivariate;

import org.wavelets.core.bivariate.inference.DeltaMethod;
import org.wavelets.core.bivariate.inference.FilterRedundancy;
import org.wavelets.core.bivariate.inference.LagWindow;
import org.wavelets.core.bivariate.inference.Redundancy;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.Octave;
import org.wavelets.core.bivariate.paired.PairedLevel;

/**
 * What {@link HilbertCoherence} finds at one level j. The spectra are NaN if there are no coefficients. Everything
 * else that depends on the data is also NaN if there are fewer than four, or if either series has no power.
 */
public final class CoherenceLevel {

    private final int level;
    private final int count;
    private final CrossSpectrum spectrum;
    private final double trendShare;
    private final double confidence;
    private final Redundancy redundancy;
    private final Findings findings;

    private record Findings(Kernel kernel, Estimate coherence, Estimate phase, Estimate refinedDelay, Estimate gain) {
        static final Findings NONE = new Findings(
                Kernel.NONE, Estimate.UNDEFINED, Estimate.UNDEFINED, Estimate.UNDEFINED, Estimate.UNDEFINED);
    }

    CoherenceLevel(PairedLevel pairs, FilterRedundancy filter, Intervals intervals) {
        Moments moments = pairs.moments();
        level = pairs.level();
        count = pairs.count();
        spectrum = new CrossSpectrum(pairs.inDataUnits(moments));
        confidence = intervals.confidence();
        boolean defined = pairs.hasEnough() && moments.squaredAmplitude() > 0;
        trendShare = defined ? pairs.trendShare(moments) : Double.NaN;
        redundancy = defined ? filter.fittedTo(pairs) : null;
        findings = defined ? find(pairs, moments, intervals, intervals.kernel()) : Findings.NONE;
    }

    /** {@return the level; 1 is the finest, and its phase and delays are rough as its filter is not analytic} */
    public int level() {
        return level;
    }

    /** {@return the number of coefficients used} */
    public int count() {
        return count;
    }

    /** {@return the wavelet spectra of (29); each series' own is twice its wavelet variance} */
    public CrossSpectrum spectrum() {
        return spectrum;
    }

    /** {@return the mean Fourier spectra of (43) over the level's band: 2<sup>j-1</sup> times the wavelet spectra} */
    public CrossSpectrum fourierSpectrum() {
        double scale = Math.scalb(1.0, level - 1);
        return spectrum.times(scale, scale);
    }

    /** {@return the squared coherence of (48), (C&sup2; + Q&sup2;) / (S<sub>X</sub> S<sub>Y</sub>), within 0 to 1} */
    public Estimate coherence() {
        return findings.coherence();
    }

    /** {@return the phase of (47), atan2(-Q, C), in radians; an interval of &plusmn;&pi; says that it is unknown} */
    public Estimate phase() {
        return findings.phase();
    }

    /** {@return the delay of (56) in rows, -phase / (2&pi;f), with f = 3 / 2<sup>j+2</sup> the band's centre} */
    public Estimate delay() {
        return phase().times(-1 / Octave.centre(level));
    }

    /** {@return the delay in rows, with the mean frequency of the cross-spectrum in place of the band's centre} */
    public Estimate refinedDelay() {
        return findings.refinedDelay();
    }

    /** {@return the largest delay that the phase can tell from a lead: half the central period, 2<sup>j+1</sup>/3} */
    public double maxDelay() {
        return Math.PI / Octave.centre(level);
    }

    /** {@return the gain of (57), amplitude / S<sub>X</sub>: the size of the series' response to the reference} */
    public Estimate gain() {
        return findings.gain();
    }

    /** {@return the number of independent coefficients that those used are worth, given both series' spectra} */
    public double degreesOfFreedom() {
        return redundancy == null ? Double.NaN : redundancy.freedom(count);
    }

    /**
     * Gives the coherence that independent series stay under with the intervals' confidence. For an analytic filter
     * it is 1 - (1 - confidence)<sup>1/(&nu;-1)</sup>, with &nu; the degrees of freedom.
     *
     * @param coefficients how many neighbouring coefficients the coherence comes from: {@link #count()} for this
     *     level's own, or the window for a running one
     * @return the threshold
     */
    public double threshold(int coefficients) {
        if (coefficients < 1) {
            throw new IllegalArgumentException("A threshold needs at least 1 coefficient, not " + coefficients + ".");
        }
        return redundancy == null ? Double.NaN : redundancy.threshold(coefficients, confidence);
    }

    /** {@return the probability that independent series would be at least this coherent} */
    public double pValue() {
        return redundancy == null
                ? Double.NaN
                : redundancy.chance(count, coherence().value());
    }

    /** {@return the kernel behind the intervals, which may not be the one asked for: see {@link Intervals}} */
    public Kernel kernel() {
        return findings.kernel();
    }

    /** {@return the larger of the two shares of power in the coefficients' mean; near 0 unless a trend leaks in} */
    public double trendShare() {
        return trendShare;
    }

    private Findings find(PairedLevel pairs, Moments moments, Intervals intervals, Kernel kernel) {
        LagWindow window = intervals.window(kernel, level, count);
        DeltaMethod delta = new DeltaMethod(confidence, window, count, redundancy, 2);
        CoherenceIntervals estimates =
                new CoherenceIntervals(pairs, moments, degreesOfFreedom(), threshold(count), delta);
        Findings found = new Findings(
                window == LagWindow.NONE ? Kernel.NONE : kernel,
                estimates.coherence(),
                estimates.phase(),
                estimates.refinedDelay(),
                estimates.gain());
        return delta.metNegativeVariance() ? find(pairs, moments, intervals, Kernel.BARTLETT) : found;
    }
}
