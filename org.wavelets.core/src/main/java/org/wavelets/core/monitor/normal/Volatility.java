package org.wavelets.core.monitor.normal;

import org.apache.commons.math3.util.FastMath;

/**
 * Follows the size of the errors where large ones come in clusters, as in share prices. The swings that the series has
 * always had are then normal, and only a rise that outruns them is evidence.
 */
final class Volatility {
    /** The weights of the newest error and of all recent ones; about those of a GARCH model of daily returns. */
    private static final double GAIN = 0.1;

    private static final double RECENT_SHARE = 0.8;

    /** Clusters are sought in a weaker form, which shows sooner. */
    private static final double TESTED_SHARE = 0.5;

    /** An error counts up to so many times its expected size, so that the follower lags behind a true change. */
    private static final double CLIP = 4;

    /** The log-likelihood ratio from which clusters are taken as normal. */
    private static final double PROOF = 3;

    /** So much of that ratio outlives an alert. Some hundreds of steady rows wear it off. */
    private static final double MOST_CARRIED = 12;

    private final double meanSize;
    private final double support;
    private double recent = 1;

    private Volatility(double meanSize, double support) {
        this.meanSize = meanSize;
        this.support = support;
    }

    /**
     * A fresh follower for a stretch's errors. Alerts cut a series with clusters into stretches that each look steady,
     * so the support for clusters adds up across them.
     */
    static Volatility suiting(double[] errors, Volatility earlier) {
        double[] sizes = Stretches.inSuccession(errors, true);
        for (int t = 0; t < sizes.length; t++) {
            sizes[t] = Math.abs(sizes[t]);
        }
        double limit = 2 * CLIP * Stretches.mean(sizes);
        for (int t = 0; t < sizes.length; t++) {
            sizes[t] = sizes[t] > limit ? limit : sizes[t];
        }
        double mean = Stretches.mean(sizes);
        double dispersion = Stretches.meanSquare(sizes) / (mean * mean) - 1;
        if (!(dispersion > 0)) {
            return new Volatility(1, 0);
        }
        // The quasi-likelihood of sizes whose deviation is proportional to their mean.
        Volatility trial = new Volatility(mean, Double.POSITIVE_INFINITY);
        double gain = 0;
        for (double size : sizes) {
            double factor = 1 - TESTED_SHARE + TESTED_SHARE * trial.recent;
            gain += size / mean * (1 - 1 / factor) - FastMath.log(factor);
            trial.take(size);
        }
        double carried = earlier == null ? 0 : Math.max(0, Math.min(MOST_CARRIED, earlier.support));
        return new Volatility(mean, carried + gain / dispersion);
    }

    /** The expected size of the next error, as a multiple of the mean size; 1 without clusters. */
    double factor() {
        return support > PROOF ? 1 - RECENT_SHARE + RECENT_SHARE * recent : 1;
    }

    /** Takes an error or a gap, and returns it over the factor that held for it. */
    double take(double error) {
        if (support <= PROOF || Double.isNaN(error)) {
            return error;
        }
        double factor = factor();
        double size = Math.abs(error) / meanSize;
        recent += GAIN * ((size > CLIP * factor ? CLIP * factor : size) - recent);
        return error / factor;
    }
}
