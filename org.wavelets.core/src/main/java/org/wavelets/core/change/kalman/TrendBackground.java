package org.wavelets.core.change.kalman;

/**
 * What a series does when nothing changes: a level or line that may wander, plus an autoregression of order 2.
 * Variances are multiples of that of the noise's innovations.
 *
 * @param first the inverse hyperbolic tangent of the noise's first partial autocorrelation
 * @param second the same for the second
 * @param logSpan the log of the number of rows over which the trend wanders as far as the noise
 * @param drift the variance of the first slope; 0 for a trend that starts flat
 */
public record TrendBackground(Wander wander, double first, double second, double logSpan, double drift) {
    public static final TrendBackground FLAT = new TrendBackground(Wander.NONE, 0, 0, 0, 0);

    /** The span of a fading slope is the one at the length over this. */
    private static final double SPAN_AT = 3;

    /** What takes a small random step at each row. */
    public enum Wander {
        NONE(0),
        /** The trend is then a random walk. */
        LEVEL(2.5),
        /** The smoothed trend is then a cubic spline. */
        SLOPE(2.5),
        /** A slope that moves most at the start, as that of a logarithm, a root or a decay does. */
        EARLY_SLOPE(5);

        private final double penalty;

        Wander(double penalty) {
            this.penalty = penalty;
        }

        /** {@return the deviance that it must save} */
        double penalty() {
            return penalty;
        }
    }

    double levelVariance() {
        return wander == Wander.LEVEL ? Math.exp(-2 * logSpan) : 0;
    }

    /** {@return the relative variance of the slope's move at each row} */
    public double slopeVariance() {
        return wander == Wander.SLOPE || wander == Wander.EARLY_SLOPE ? Math.exp(-4 * logSpan) : 0;
    }

    /** {@return the factor of that variance at a row} A root's squared curvature falls as the row's cube. */
    double fading(int row, int length) {
        if (wander != Wander.EARLY_SLOPE) {
            return 1;
        }
        double nearness = length / (SPAN_AT * row);
        return nearness * nearness * nearness;
    }

    /** {@return the same with this variance of the first slope} */
    public TrendBackground withDrift(double variance) {
        return new TrendBackground(wander, first, second, logSpan, variance);
    }
}
