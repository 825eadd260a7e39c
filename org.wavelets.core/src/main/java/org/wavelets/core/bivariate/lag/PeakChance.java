package org.wavelets.core.bivariate.lag;

import org.apache.commons.math3.special.Beta;

/**
 * The chance that unrelated series reach a correlation, of either sign, at some lag in one run of bands. The error rate
 * is spread over the lags in proportion to 1 / (|lag| + 4), since most real delays are short.
 *
 * @param degrees the run's degrees of freedom if both spectra are flat
 * @param overlap the mean product of the two periodograms over the product of their means; peaks in both raise it
 * @param shape how far the sum of products is from normal
 * @param frequency the run's root-mean-square frequency
 * @param maxLag the largest lag searched
 * @param share the part of the error rate that this run may spend
 */
record PeakChance(double degrees, double overlap, Tails.Shape shape, double frequency, int maxLag, double share) {
    /** Estimates from unequal overlaps can pass 1, where a likelihood has no meaning. */
    static final double HIGHEST_CORRELATION = 0.97;

    /** A delay of this many rows is held half as likely as none. */
    private static final double SHORT_DELAY = 4;

    private static final int HALVINGS = 20;

    /** The log of the odds against a delay, beside none, before the data are seen. */
    static double remoteness(double lag) {
        return Math.log1p(Math.abs(lag) / SHORT_DELAY);
    }

    /** Bonferroni's bound on the p-value of a correlation at a lag. It may exceed 1. */
    double bound(double correlation, double lag) {
        double size = Math.min(HIGHEST_CORRELATION, Math.abs(correlation));
        // A true link of correlation r raises the overlap by r² on its own.
        double free = degrees / Math.max(1, overlap - size * size);
        if (!(free > 2)) {
            return Double.POSITIVE_INFINITY;
        }
        double z = shape.normalised(size * Math.sqrt(free));
        double unexplained = 1 - z * z / free;
        // Hotelling's tube: the chance at lag 0, and the expected crossings on the way out from it
        double rows = 2 * SHORT_DELAY * remoteness(maxLag);
        double crossings = 2 * rows * frequency * Math.pow(unexplained, (free - 2) / 2);
        double atZero = Beta.regularizedBeta(unexplained, (free - 1) / 2, 0.5);
        return (atZero + crossings) * (1 + Math.abs(lag) / SHORT_DELAY) / share;
    }

    /** The correlation whose bound at a lag is as given; NaN if none is so rare. */
    double threshold(double bound, double lag) {
        double low = 0;
        double high = HIGHEST_CORRELATION;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (bound(middle, lag) > bound) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high < HIGHEST_CORRELATION ? high : Double.NaN;
    }
}
