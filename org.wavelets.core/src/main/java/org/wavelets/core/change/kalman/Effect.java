package org.wavelets.core.change.kalman;

/**
 * What one more regressor adds to a filtered track, if its coefficient is random with the likeliest variance.
 *
 * @param statistic the likelihood ratio statistic z² of a free coefficient
 * @param variance that variance, as a multiple of the noise's
 */
public record Effect(double statistic, double variance) {
    private static final Effect NONE = new Effect(0, 0);

    /**
     * @param score the product of the whitened regressor with the whitened series
     * @param information that regressor's sum of squares
     * @param other the sum of squares that a companion regressor explains
     */
    public static Effect of(TrendFilter filter, double score, double information, double other) {
        if (!(information > 0)) {
            return NONE;
        }
        double explained = score * score / information;
        double ratio = explained / filter.variance(explained + other);
        return new Effect(
                filter.statistic(explained + other) - filter.statistic(other), Math.max(0, ratio - 1) / information);
    }

    /** {@return the deviance that a regressor saves once its coefficient is integrated out: z² − 1 − log z²} */
    public static double saving(double statistic) {
        return statistic > 1 ? statistic - 1 - Math.log(statistic) : 0;
    }

    /** {@return the deviance that this regressor saves} */
    public double saving() {
        return saving(statistic);
    }
}
