package org.wavelets.core.continuous.patch;

import org.apache.commons.math3.special.Erf;

/**
 * What noise does in a picture. White noise looks the same at every scale, so one law serves all lengths and bands:
 * regions of a mass above m occur independently, exp(a − b√m − cm) times in a unit of area dt ds/s². The study
 * {@code continuous.NullLaws} fits a, b and c.
 */
public enum NullLaw {
    /** For power over its background. Regions are made of the cells above the pointwise 5% level. */
    POWER(3, -2.493, 1.301, 0.5756, 6),

    /** For −log(1 − coherence). Regions are made of the cells with a coherence above a third. */
    COHERENCE(0.4, -3.064, 0.757, 0.8498, 5);

    /** Ordinary series have somewhat more regions than the normal white noise that the laws were fitted to. */
    private static final double SAFETY = 1.3;

    private final double threshold;
    private final double a;
    private final double b;
    private final double c;

    /** The standard deviation of the slope of a period's score along the logarithm of the period. */
    private final double roughness;

    NullLaw(double threshold, double a, double b, double c, double roughness) {
        this.threshold = threshold;
        this.a = a;
        this.b = b;
        this.c = c;
        this.roughness = roughness;
    }

    /** {@return the evidence above which a cell joins a region} */
    public double threshold() {
        return threshold;
    }

    /** {@return the chance that a picture of this area has a region of this mass or more} */
    public double regionChance(double mass, double area) {
        return -StrictMath.expm1(-SAFETY * area * StrictMath.exp(a - b * Math.sqrt(mass) - c * mass));
    }

    /** {@return Rice's bound on the chance of a normal score this high, over a range of log periods} */
    public double periodChance(double score, double logRange) {
        double crossings = logRange * roughness / (2 * Math.PI) * StrictMath.exp(-score * score / 2);
        return score <= 0 ? 1 : Math.min(1, Erf.erfc(score / Math.sqrt(2)) / 2 + crossings);
    }

    /** Wilson and Hilferty's normal score for a mean of so many exponential variables. */
    static double score(double mean, double count) {
        return 3 * Math.sqrt(count) * (StrictMath.cbrt(mean) - 1 + 1 / (9 * count));
    }
}
