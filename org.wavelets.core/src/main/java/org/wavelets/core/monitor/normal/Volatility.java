package org.wavelets.core.monitor.normal;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;

/**
 * Follows the size of the errors where large ones come in clusters, as in share prices. The swings that the series has
 * always had are then normal, and only a rise that outruns them is evidence.
 */
final class Volatility {
    /** The weight of the newest error; about that in a GARCH model of daily returns. */
    private static final double GAIN = 0.1;

    /** The shares of an error's expected size that recent errors decide. Clusters are sought in the weak form. */
    private static final double WEAK = 0.5;

    private static final double STRONG = 0.8;

    /** Sizes are measured from a mean that follows so quickly, or a shift of the level would pass for a cluster. */
    private static final double CENTRE_GAIN = 0.1;

    /** An error counts up to so many times its expected size, so that the follower lags behind a true change. */
    private static final double CLIP = 4;

    /** The log-likelihood ratio from which clusters are taken as normal, and then from which they count as weak. */
    private static final double PROOF = 3;

    /** So much of that ratio outlives an alert. Some hundreds of steady rows wear it off. */
    private static final double MOST_CARRIED = 12;

    private final double meanSize;
    private final double share;
    private final double support;
    private double recent = 1;
    private double centre;

    private Volatility(double meanSize, double share, double support) {
        this.meanSize = meanSize;
        this.share = share;
        this.support = support;
    }

    /**
     * A fresh follower for a stretch's errors. Alerts cut a series with clusters into stretches that each look steady,
     * so the support for clusters adds up across them.
     */
    static Volatility suiting(double[] errors, Volatility earlier) {
        double[] present = Stretches.inSuccession(errors, true);
        double[] sizes = new double[present.length];
        Arrays.setAll(sizes, t -> Math.abs(present[t]));
        double limit = 2 * CLIP * Stretches.mean(sizes);
        Arrays.setAll(sizes, t -> sizes[t] > limit ? limit : sizes[t]);
        double mean = Stretches.mean(sizes);
        double dispersion = Stretches.meanSquare(sizes) / (mean * mean) - 1;
        if (!(dispersion > 0)) {
            return new Volatility(1, 0, 0);
        }
        double weak = new Volatility(mean, WEAK, 0).gain(present, sizes);
        double carried = earlier == null ? 0 : Math.max(0, Math.min(MOST_CARRIED, earlier.support));
        double support = carried + weak / dispersion;
        if (support <= PROOF) {
            return new Volatility(mean, 0, support);
        }
        boolean strong = new Volatility(mean, STRONG, 0).gain(present, sizes) > weak - PROOF * dispersion;
        return new Volatility(mean, strong ? STRONG : WEAK, support);
    }

    /** The expected size of the next error, as a multiple of the mean size; 1 without clusters. */
    double factor() {
        return 1 - share + share * recent;
    }

    /** Takes an error or a gap, and returns it over the factor that held for it. */
    double take(double error) {
        if (share == 0 || Double.isNaN(error)) {
            return error;
        }
        double factor = factor();
        double limit = CLIP * factor;
        double size = error / meanSize - centre;
        size = size > limit ? limit : size < -limit ? -limit : size;
        centre += CENTRE_GAIN * size;
        recent += GAIN * (Math.abs(size) - recent);
        return error / factor;
    }

    /** Over a constant size, in the quasi-likelihood of sizes whose deviation is proportional to their mean. */
    private double gain(double[] errors, double[] sizes) {
        double gain = 0;
        for (int t = 0; t < errors.length; t++) {
            gain += sizes[t] / meanSize * (1 - 1 / factor()) - FastMath.log(factor());
            take(errors[t]);
        }
        return gain;
    }
}
