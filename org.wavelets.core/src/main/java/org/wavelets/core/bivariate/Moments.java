package org.wavelets.core.bivariate;

import org.apache.commons.math3.util.FastMath;

/**
 * The four means of (59), or the weights of a linear combination of them.
 *
 * @param reference the mean of |X|&sup2;
 * @param series the mean of |Y|&sup2;
 * @param co the mean of Re(Y conj X)
 * @param quadrature the mean of -Im(Y conj X), which is positive when Y lags a little
 */
record Moments(double reference, double series, double co, double quadrature) {
    /** For a coherence or correlation closer to 1 in size than this, Fisher's transform only magnifies rounding. */
    static final double PERFECT = 1 - 1e-12;

    static final Moments REFERENCE = new Moments(1, 0, 0, 0);
    static final Moments SERIES = new Moments(0, 1, 0, 0);
    static final Moments CO = new Moments(0, 0, 1, 0);
    static final Moments QUADRATURE = new Moments(0, 0, 0, 1);

    double squaredAmplitude() {
        return co * co + quadrature * quadrature;
    }

    double amplitude() {
        return Math.sqrt(squaredAmplitude());
    }

    double coherence() {
        return Math.min(1, squaredAmplitude() / (reference * series));
    }

    double correlation() {
        return Math.max(-1, Math.min(1, co / Math.sqrt(reference * series)));
    }

    double phase() {
        return FastMath.atan2(0 - quadrature, co);
    }

    /** The angle from the other's phase to this one's, from -pi to pi. */
    double phaseFrom(Moments other) {
        return FastMath.atan2(
                co * other.quadrature - quadrature * other.co, co * other.co + quadrature * other.quadrature);
    }

    double dot(Moments weights) {
        return reference * weights.reference
                + series * weights.series
                + co * weights.co
                + quadrature * weights.quadrature;
    }
}
