package org.wavelets.core.kernel;

import java.util.Arrays;
import org.wavelets.core.work.Cancellation;

/**
 * Autocorrelations of filters and of their cascades. An autocorrelation is symmetric, so an array holds its lags from
 * 0 on, and lags beyond the array are zero.
 */
public final class Autocorrelations {
    private static final int LAGS_BETWEEN_CHECKS = 1 << 20;

    private Autocorrelations() {}

    /**
     * Correlates a filter with itself.
     *
     * @param taps the filter f
     * @return r[k] = sum of f[l] f[l + k], scaled so that r[0] is exactly 1
     */
    public static double[] of(double[] taps) {
        double[] lags = new double[taps.length];
        for (int k = 0; k < lags.length; k++) {
            for (int l = 0; l + k < taps.length; l++) {
                lags[k] += taps[l] * taps[l + k];
            }
        }
        for (int k = lags.length - 1; k >= 0; k--) {
            lags[k] /= lags[0];
        }
        return lags;
    }

    /**
     * Gives the autocorrelation of a level's filter. The cost follows the lags asked for, not the filter's width.
     *
     * @param first the autocorrelation of the filter at level 1
     * @param lowPass the autocorrelation of the scaling filter
     * @param level the level, from 1
     * @param count the number of lags
     * @return lags 0 to {@code count - 1}
     */
    public static double[] atLevel(double[] first, double[] lowPass, int level, int count) {
        if (level == 1) {
            return Arrays.copyOf(first, count);
        }
        int needed = (int) (((long) count + lowPass.length) / 2);
        return refine(atLevel(first, lowPass, level - 1, needed), lowPass, count);
    }

    /**
     * Goes one level coarser: next[k] = sum over d of lags[d] lowPass[k - 2d].
     *
     * @param lags the autocorrelation at one level
     * @param lowPass the autocorrelation of the scaling filter
     * @param count the number of lags
     * @return the next level's lags 0 to {@code count - 1}
     */
    public static double[] refine(double[] lags, double[] lowPass, int count) {
        int reach = lowPass.length - 1;
        double[] next = new double[count];
        for (int k = 0; k < count; k++) {
            if (k % LAGS_BETWEEN_CHECKS == LAGS_BETWEEN_CHECKS - 1) {
                Cancellation.check();
            }
            int last = Math.min(lags.length - 1, (k + reach) / 2);
            double sum = 0;
            for (int d = Math.max(1 - lags.length, (k - reach + 1) >> 1); d <= last; d++) {
                sum += lags[Math.abs(d)] * lowPass[Math.abs(k - 2 * d)];
            }
            next[k] = sum;
        }
        return next;
    }

    /**
     * Convolves two autocorrelations and keeps the even lags.
     *
     * @param a one autocorrelation
     * @param b the other
     * @return c[k] = sum over d of a[d] b[2k - d]
     */
    public static double[] convolveAndHalve(double[] a, double[] b) {
        return convolve(a, b, 2);
    }

    /**
     * Convolves two autocorrelations.
     *
     * @param a one autocorrelation
     * @param b the other
     * @return c[k] = sum over d of a[d] b[k - d]
     */
    public static double[] convolve(double[] a, double[] b) {
        return convolve(a, b, 1);
    }

    private static double[] convolve(double[] a, double[] b, int step) {
        double[] result = new double[(a.length + b.length - 2) / step + 1];
        for (int k = 0; k < result.length; k++) {
            int lag = step * k;
            int last = Math.min(a.length - 1, lag + b.length - 1);
            double sum = 0;
            for (int d = Math.max(1 - a.length, lag - b.length + 1); d <= last; d++) {
                sum += a[Math.abs(d)] * b[Math.abs(lag - d)];
            }
            result[k] = sum;
        }
        return result;
    }
}
