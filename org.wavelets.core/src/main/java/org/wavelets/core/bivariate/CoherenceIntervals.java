package org.wavelets.core.bivariate;

import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.bivariate.inference.DeltaMethod;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.Octave;
import org.wavelets.core.bivariate.paired.PairedLevel;

/** Works out one level's estimates and intervals with one kernel. Both series must have power. */
final class CoherenceIntervals {

    /** Two steps reach the nearest whole lag from any delay that the level can tell apart. */
    private static final int ALIGNMENTS = 2;

    private final PairedLevel pairs;
    private final Moments moments;
    private final double freedom;
    private final boolean linked;
    private final DeltaMethod delta;

    /** Unless the coherence passes the threshold, the data allow a coherence and a gain of zero, and any phase. */
    CoherenceIntervals(PairedLevel pairs, Moments moments, double freedom, double threshold, DeltaMethod delta) {
        this.pairs = pairs;
        this.moments = moments;
        this.freedom = freedom;
        this.delta = delta;
        linked = moments.coherence() > threshold;
    }

    /** On Fisher's scale, z = atanh(sqrt K), less its bias. */
    Estimate coherence() {
        double coherence = moments.coherence();
        if (coherence > Moments.PERFECT) {
            return Estimate.around(coherence, 0);
        }
        double coherency = Math.sqrt(coherence);
        double slope = coherency / (2 * (1 - coherence));
        double cross = 2 * slope / moments.squaredAmplitude();
        Moments gradient = new Moments(
                -slope / moments.reference(),
                -slope / moments.series(),
                cross * moments.co(),
                cross * moments.quadrature());
        double gaussian = 1 / (2 * (freedom - 1));
        double halfWidth = delta.fisherQuantile() * delta.standardError(pairs, moments, gradient, gaussian);
        double centre = FastMath.atanh(coherency) - 1 / (2 * freedom);
        return new Estimate(
                coherence,
                linked ? Math.min(coherence, fromFisher(centre - halfWidth)) : 0,
                Math.max(coherence, fromFisher(centre + halfWidth)));
    }

    Estimate phase() {
        return Estimate.around(moments.phase(), phaseHalfWidth(pairs, moments));
    }

    Estimate gain() {
        double gain = moments.amplitude() / moments.reference();
        double cross = 1 / moments.squaredAmplitude();
        Moments gradient = new Moments(-1 / moments.reference(), 0, cross * moments.co(), cross * moments.quadrature());
        double halfWidth = gain * delta.quantile() * delta.standardError(pairs, moments, gradient, scatter(moments));
        return new Estimate(gain, linked ? Math.max(0, gain - halfWidth) : 0, gain + halfWidth).times(pairs.gainUnit());
    }

    /**
     * Shifts the series by the nearest whole lag, and divides the phase that is left by the mean frequency. The shift
     * keeps the curvature of the phase out, so that a pure delay comes out exactly.
     */
    Estimate refinedDelay() {
        double delay = -moments.phase() / Octave.centre(pairs.level());
        int reach = linked ? pairs.count() / 4 : 0;
        int lag = Integer.MAX_VALUE;
        PairedLevel aligned = pairs;
        Moments rest = moments;
        double frequency = Double.NaN;
        for (int pass = 0; pass < ALIGNMENTS; pass++) {
            int nearest = (int) Math.max(-reach, Math.min(reach, Math.rint(delay)));
            if (nearest == lag) {
                break;
            }
            lag = nearest;
            aligned = pairs.lagged(lag);
            rest = lag == 0 ? moments : aligned.moments();
            frequency = Octave.meanFrequency(
                    pairs.level(),
                    aligned.lagged(-1).moments(),
                    rest,
                    aligned.lagged(1).moments());
            delay = lag - rest.phase() / frequency;
        }
        return Estimate.around(delay, phaseHalfWidth(aligned, rest) / frequency);
    }

    /** The angle that a disc of error about the cross-spectrum takes up: the whole circle if it holds the origin. */
    private double phaseHalfWidth(PairedLevel level, Moments at) {
        double cross = 1 / at.squaredAmplitude();
        Moments gradient = new Moments(0, 0, cross * at.quadrature(), -cross * at.co());
        double radius = delta.quantile() * delta.standardError(level, at, gradient, scatter(at));
        return linked && radius < 1 ? Math.asin(radius) : Math.PI;
    }

    /** The variance of the phase, and of the logarithm of the gain, for Gaussian series. */
    private double scatter(Moments at) {
        return (1 - at.coherence()) / (2 * at.coherence() * (freedom - 1));
    }

    private static double fromFisher(double z) {
        double coherency = Math.tanh(Math.max(0, z));
        return coherency * coherency;
    }
}
