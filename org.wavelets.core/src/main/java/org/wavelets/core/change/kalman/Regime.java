package org.wavelets.core.change.kalman;

/**
 * How the noise differs from a row on, until the next regime.
 *
 * @param start the first row
 * @param variance the relative variance of the noise's innovations
 * @param first what is added to the inverse hyperbolic tangent of the first partial autocorrelation
 * @param second the same for the second
 */
public record Regime(int start, double variance, double first, double second) {
    /** The one regime of noise that does not change. */
    public static final Regime PLAIN = new Regime(0, 1, 0, 0);
}
