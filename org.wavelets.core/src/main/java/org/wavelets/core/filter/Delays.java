package org.wavelets.core.filter;

import org.wavelets.core.kernel.Autocorrelations;

/**
 * The centres of energy of one wavelet's filters at every level, found without building those filters.
 *
 * <p>The next level's filter is F(z&sup2;) G(z). As g is orthonormal to its even shifts, its centre is twice that of
 * f plus the sum over d of r[d] m[d], where r is the autocorrelation of f and m[d] = sum of (l + d) g[l] g[l + 2d].
 * Lags below L suffice, both for that sum and for the next level's r.
 */
final class Delays {
    /** Keeps rounding error from tipping Haar's exact halves upwards. */
    private static final double HALF = 0.499;

    private final long[] wavelet;
    private final long[] scaling;

    Delays(double[] scalingFilter, double[] waveletFilter) {
        wavelet = centres(waveletFilter, scalingFilter);
        scaling = centres(scalingFilter, scalingFilter);
    }

    long wavelet(int level) {
        return wavelet[level - 1];
    }

    long scaling(int level) {
        return scaling[level - 1];
    }

    private static long[] centres(double[] first, double[] lowPass) {
        double[] lowPassLags = Autocorrelations.of(lowPass);
        double[] lags = Autocorrelations.of(first);
        double centre = moment(first, 0);
        long[] centres = new long[Wavelet.MAX_LEVEL];
        for (int j = 0; j < centres.length; j++) {
            centres[j] = (long) Math.floor(centre + HALF);
            centre = 2 * centre + moment(lowPass, 0);
            for (int d = 1; 2 * d < lowPass.length; d++) {
                centre += 2 * lags[d] * moment(lowPass, d);
            }
            lags = Autocorrelations.refine(lags, lowPassLags, lags.length);
        }
        return centres;
    }

    private static double moment(double[] taps, int d) {
        double sum = 0;
        for (int l = 0; l + 2 * d < taps.length; l++) {
            sum += (l + d) * taps[l] * taps[l + 2 * d];
        }
        return sum;
    }
}
