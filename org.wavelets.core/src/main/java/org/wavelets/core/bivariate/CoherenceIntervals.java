package org.wavelets.core.bivariate;

import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.bivariate.inference.DeltaMethod;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.unwrap.Aligned;

/** Works out one level's estimates and intervals with one kernel. Both series must have power. */
final class CoherenceIntervals {

    private final PairedLevel pairs;
    private final Moments moments;
    private final double freedom;
    private final boolean linked;
    private final DeltaMethod delta;

    /** Unless the coherence passes the threshold, the data allow a coherence and a gain of zero, and any phase. */
    CoherenceIntervals(PairedLevel pairs, Moments moments, double freedom, boolean linked, DeltaMethod delta) {
        this.pairs = pairs;
        this.moments = moments;
        this.freedom = freedom;
        this.delta = delta;
        this.linked = linked;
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
        return Estimate.around(moments.phase(), linked ? phaseHalfWidth(pairs, moments) : Math.PI);
    }

    Estimate gain() {
        double gain = moments.amplitude() / moments.reference();
        double cross = 1 / moments.squaredAmplitude();
        Moments gradient = new Moments(-1 / moments.reference(), 0, cross * moments.co(), cross * moments.quadrature());
        double halfWidth = gain * delta.quantile() * delta.standardError(pairs, moments, gradient, scatter(moments));
        return new Estimate(gain, linked ? Math.max(0, gain - halfWidth) : 0, gain + halfWidth).times(pairs.gainUnit());
    }

    /** The delay at one alignment, where the coherence passes the threshold or does not. */
    Estimate delay(Aligned aligned, boolean significant) {
        double halfWidth = significant ? phaseHalfWidth(aligned.pairs(), aligned.moments()) : Math.PI;
        return Estimate.around(aligned.delay(), halfWidth / aligned.frequency());
    }

    /** The angle that a disc of error about the cross-spectrum takes up: the whole circle if it holds the origin. */
    private double phaseHalfWidth(PairedLevel level, Moments at) {
        double cross = 1 / at.squaredAmplitude();
        Moments gradient = new Moments(0, 0, cross * at.quadrature(), -cross * at.co());
        double radius = delta.quantile() * delta.standardError(level, at, gradient, scatter(at));
        return radius < 1 ? Math.asin(radius) : Math.PI;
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
