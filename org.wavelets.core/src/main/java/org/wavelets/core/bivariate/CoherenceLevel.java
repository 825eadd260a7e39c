package org.wavelets.core.bivariate;

import org.wavelets.core.bivariate.inference.DeltaMethod;
import org.wavelets.core.bivariate.inference.FilterRedundancy;
import org.wavelets.core.bivariate.inference.LagWindow;
import org.wavelets.core.bivariate.inference.Redundancy;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.Octave;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.unwrap.Aligned;
import org.wavelets.core.bivariate.unwrap.Guide;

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
    private final double observedCoherence;
    private final double attenuation;
    private final Findings findings;
    private final Unwrapped unwrapped;
    private final Guide guide;

    /** The same level without the seasons, or null if the two do not both have some. */
    private final CoherenceLevel adjusted;

    private record Findings(Kernel kernel, Estimate coherence, Estimate phase, Estimate refinedDelay, Estimate gain) {
        static final Findings NONE = new Findings(
                Kernel.NONE, Estimate.UNDEFINED, Estimate.UNDEFINED, Estimate.UNDEFINED, Estimate.UNDEFINED);
    }

    private record Unwrapped(int sign, Estimate delay) {
        static final Unwrapped NONE = new Unwrapped(0, Estimate.UNDEFINED);
    }

    CoherenceLevel(
            PairedLevel pairs, FilterRedundancy filter, Intervals intervals, Guide guide, CoherenceLevel adjusted) {
        Moments moments = pairs.moments();
        this.guide = guide;
        this.adjusted = adjusted;
        level = pairs.level();
        count = pairs.count();
        spectrum = new CrossSpectrum(pairs.inDataUnits(moments));
        confidence = intervals.confidence();
        observedCoherence = moments.coherence();
        attenuation = pairs.attenuation() * pairs.attenuation();
        if (pairs.hasEnough() && moments.squaredAmplitude() > 0) {
            trendShare = pairs.trendShare(moments);
            Redundancy steady = filter.fittedTo(pairs);
            redundancy = steady.concentrated(pairs, moments, 2);
            int reach = observedCoherence > steady.threshold(count, confidence) ? count / 4 : 0;
            Aligned nearest = Aligned.near(pairs, moments, 1, -moments.phase() / Octave.centre(level), reach);
            findings = find(pairs, moments, nearest, intervals, intervals.kernel());
            unwrapped = adjusted == null ? unwrap(pairs, moments, nearest, steady, intervals) : adjusted.unwrapped;
        } else {
            trendShare = Double.NaN;
            redundancy = null;
            findings = Findings.NONE;
            unwrapped = Unwrapped.NONE;
        }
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

    /**
     * Gives the sign of the link, which the phase alone cannot tell from a delay of half a cycle.
     *
     * @return 1 or -1; 0 unless the estimate is of an {@link ObservedPair}, the level is 2 or more, the data decide
     *     between its signs and delays, and the series are coherent beyond chance once they are aligned by that delay
     */
    public int sign() {
        return unwrapped.sign();
    }

    /** {@return the delay in rows that goes with the {@link #sign()}, of any length; NaN where the sign is 0} */
    public Estimate unwrappedDelay() {
        return unwrapped.delay();
    }

    /**
     * Tells whether the phase and the delays can be taken as they stand.
     *
     * @return true if the level is significant, its {@link #sign()} is 1, and its delay has not wrapped round
     */
    public boolean phaseReliable() {
        Estimate refined = refinedDelay();
        return pValue() < 1 - confidence
                && sign() > 0
                && Math.abs(refined.value() - unwrappedDelay().value()) < maxDelay() / 2
                && !guide.contradicts(refined.lower(), refined.upper())
                && !guide.contradicts(delay().lower(), delay().upper());
    }

    /** {@return the largest delay that the phase can tell from a lead: half the central period, 2<sup>j+1</sup>/3} */
    public double maxDelay() {
        return Math.PI / Octave.centre(level);
    }

    /** {@return the gain of (57), amplitude / S<sub>X</sub>: the size of the series' response to the reference} */
    public Estimate gain() {
        return findings.gain();
    }

    /** {@return the number of independent coefficients that those used are worth, given their spectra and bursts} */
    public double degreesOfFreedom() {
        return redundancy == null ? Double.NaN : redundancy.freedom(count);
    }

    /**
     * Gives the coherence that independent series stay under with the intervals' confidence. For an analytic filter
     * it is 1 - (1 - confidence)<sup>1/(&nu;-1)</sup>, with &nu; the degrees of freedom.
     * Gaps and shared seasons raise it.
     *
     * @param coefficients how many neighbouring coefficients the coherence comes from: {@link #count()} for this
     *     level's own, or the window for a running one
     * @return the threshold
     */
    public double threshold(int coefficients) {
        if (coefficients < 1) {
            throw new IllegalArgumentException("A threshold needs at least 1 coefficient, not " + coefficients + ".");
        }
        double threshold = chanceCoherence(coefficients) / attenuation;
        if (adjusted != null && coefficients == count) {
            // The coherence is to pass this only if that of the adjusted series passes theirs.
            double shortfall = adjusted.chanceCoherence(adjusted.count) / adjusted.observedCoherence;
            threshold = Math.max(
                    threshold,
                    Double.isNaN(shortfall) ? 1 : shortfall * coherence().value());
        }
        return Math.min(1, threshold);
    }

    /** {@return the probability that independent series would be at least this coherent} */
    public double pValue() {
        if (redundancy == null) {
            return Double.NaN;
        }
        double own = redundancy.chance(count, observedCoherence);
        return adjusted == null ? own : Math.max(own, adjusted.redundancy == null ? 1 : adjusted.pValue());
    }

    /** {@return the kernel behind the intervals, which may not be the one asked for: see {@link Intervals}} */
    public Kernel kernel() {
        return findings.kernel();
    }

    /** {@return the larger of the two shares of power in the coefficients' mean; near 0 unless a trend leaks in} */
    public double trendShare() {
        return trendShare;
    }

    /** The threshold for coefficients as they are, whatever gaps have taken from them. */
    double chanceCoherence(int coefficients) {
        return redundancy == null ? Double.NaN : redundancy.threshold(coefficients, confidence);
    }

    /** Binds the level's windows to the whole link, or else to the level's own if that is decided. */
    Guide guide() {
        if (level == 1) {
            return Guide.ABSENT;
        }
        return guide.binds() || sign() == 0
                ? guide
                : new Guide(Guide.Kind.BINDING, sign(), unwrappedDelay().value(), guide.direction());
    }

    private Findings find(PairedLevel pairs, Moments moments, Aligned nearest, Intervals intervals, Kernel kernel) {
        LagWindow window = intervals.window(kernel, level, count);
        DeltaMethod delta = new DeltaMethod(confidence, window, count, redundancy, 2);
        boolean linked = observedCoherence > chanceCoherence(count);
        CoherenceIntervals estimates = new CoherenceIntervals(pairs, moments, degreesOfFreedom(), linked, delta);
        Findings found = new Findings(
                window == LagWindow.NONE ? Kernel.NONE : kernel,
                estimates.coherence().restored(attenuation),
                estimates.phase(),
                estimates.delay(nearest, linked),
                estimates.gain());
        return delta.metNegativeVariance() ? find(pairs, moments, nearest, intervals, Kernel.BARTLETT) : found;
    }

    private Unwrapped unwrap(PairedLevel pairs, Moments moments, Aligned nearest, Redundancy steady, Intervals asked) {
        if (level == 1 || guide == Guide.ABSENT) {
            return Unwrapped.NONE;
        }
        Aligned aligned =
                Aligned.resolve(pairs, moments, guide, degreesOfFreedom()).orElse(null);
        if (aligned == null) {
            return Unwrapped.NONE;
        }
        int paired = aligned.pairs().count();
        Redundancy shifted = steady.concentrated(aligned.pairs(), aligned.moments(), 2);
        if (!(shifted.chance(paired, aligned.moments().coherence()) < 1 - confidence)) {
            return Unwrapped.NONE;
        }
        Estimate delay = refinedDelay();
        if (aligned.sign() < 0 || aligned.delay() != nearest.delay() || !(observedCoherence > chanceCoherence(count))) {
            DeltaMethod delta = new DeltaMethod(confidence, asked.window(kernel(), level, paired), paired, shifted, 2);
            delay = new CoherenceIntervals(pairs, moments, shifted.freedom(paired), true, delta).delay(aligned, true);
        }
        return guide.contradicts(delay.lower(), delay.upper()) ? Unwrapped.NONE : new Unwrapped(aligned.sign(), delay);
    }
}
