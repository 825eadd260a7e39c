package org.wavelets.core.bivariate.paired;

import org.apache.commons.math3.util.FastMath;

/**
 * The four means of (59), or the weights of a linear combination of them.
 *
 * @param reference the mean of |X|&sup2;
 * @param series the mean of |Y|&sup2;
 * @param co the mean of Re(Y conj X)
 * @param quadrature the mean of -Im(Y conj X), which is positive when Y lags a little
 */
public record Moments(double reference, double series, double co, double quadrature) {
    /** For a coherence or correlation closer to 1 in size than this, Fisher's transform only magnifies rounding. */
    public static final double PERFECT = 1 - 1e-12;

    public static final Moments REFERENCE = new Moments(1, 0, 0, 0);
    public static final Moments SERIES = new Moments(0, 1, 0, 0);
    public static final Moments CO = new Moments(0, 0, 1, 0);
    public static final Moments QUADRATURE = new Moments(0, 0, 0, 1);

    /** C&sup2; + Q&sup2;. */
    public double squaredAmplitude() {
        return co * co + quadrature * quadrature;
    }

    /** The size of the cross-spectrum. */
    public double amplitude() {
        return Math.sqrt(squaredAmplitude());
    }

    /** The squared coherence; NaN if either series has no power. */
    public double coherence() {
        return Math.min(1, squaredAmplitude() / (reference * series));
    }

    /** The correlation; NaN if either series has no power. */
    public double correlation() {
        return Math.max(-1, Math.min(1, co / Math.sqrt(reference * series)));
    }

    /** The angle of the cross-spectrum, from -pi to pi. */
    public double phase() {
        return FastMath.atan2(0 - quadrature, co);
    }

    /** The phase that is left once a link's sign, 1 or -1, is taken out. */
    public double phase(int sign) {
        return FastMath.atan2(0 - sign * quadrature, sign * co);
    }

    /**
     * How far the two series are strong at the same times, beyond what their link implies: the factor by which that
     * raises the variance of the cross-spectrum. For Gaussian series of steady power it is about 1.
     *
     * @param jointPower the mean of |X|&sup2; |Y|&sup2;
     * @param dimensions 1 for real coefficients, 2 for complex ones
     */
    public double concentration(double jointPower, int dimensions) {
        double joint = jointPower / (reference * series);
        // A Gaussian link brings it to this at most. Far above, the link is the work of one burst and excuses nothing.
        double mostGaussian = 1 + 2.0 / dimensions;
        double excused = joint > mostGaussian ? Math.max(0, 1 + mostGaussian - joint) : 1;
        return joint - excused * 2 * coherence() / dimensions;
    }

    /** The angle from the other's phase to this one's, from -pi to pi. */
    double phaseFrom(Moments other) {
        return FastMath.atan2(
                co * other.quadrature - quadrature * other.co, co * other.co + quadrature * other.quadrature);
    }

    /** The linear combination with these weights. */
    public double dot(Moments weights) {
        return reference * weights.reference
                + series * weights.series
                + co * weights.co
                + quadrature * weights.quadrature;
    }
}
