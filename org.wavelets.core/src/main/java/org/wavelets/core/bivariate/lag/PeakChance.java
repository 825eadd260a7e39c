package org.wavelets.core.bivariate.lag;

import org.apache.commons.math3.special.Beta;

/**
 * The chance that unrelated series reach a correlation, of either sign, at some lag in one run of bands.
 *
 * @param degrees the run's degrees of freedom if both spectra are flat
 * @param overlap the mean product of the two periodograms over the product of their means; peaks in both raise it
 * @param shape how far the sum of products is from normal
 * @param cycles the cycles of the run's root-mean-square frequency within the lags searched
 * @param share the part of the error rate that this run may spend
 */
record PeakChance(double degrees, double overlap, Tails.Shape shape, double cycles, double share) {
    /** Estimates from unequal overlaps can pass 1, where a likelihood has no meaning. */
    static final double HIGHEST_CORRELATION = 0.97;

    private static final int HALVINGS = 24;

    /** Bonferroni's bound on the p-value. It may exceed 1. */
    double bound(double correlation) {
        double size = Math.min(HIGHEST_CORRELATION, Math.abs(correlation));
        // A true link of correlation r raises the overlap by r² on its own.
        double free = degrees / Math.max(1, overlap - size * size);
        if (!(free > 2)) {
            return Double.POSITIVE_INFINITY;
        }
        double z = shape.normalised(size * Math.sqrt(free));
        double unexplained = 1 - z * z / free;
        // Hotelling's tube: the chance at one end, and the expected crossings on the way to the other
        double crossings = 2 * cycles * Math.pow(unexplained, (free - 2) / 2);
        return (Beta.regularizedBeta(unexplained, (free - 1) / 2, 0.5) + crossings) / share;
    }

    /** The correlation whose bound is as given; NaN if none is so rare. */
    double threshold(double bound) {
        double low = 0;
        double high = HIGHEST_CORRELATION;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (bound(middle) > bound) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high < HIGHEST_CORRELATION ? high : Double.NaN;
    }
}
