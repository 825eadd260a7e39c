package org.wavelets.core.memory.classic;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;
import org.wavelets.core.filter.Wavelet;

/** The slow reference: covariances of wavelet coefficients as double sums over filter taps. */
public final class TimeDomain {
    private TimeDomain() {}

    /** The covariance of level j at time t and level k at time t + lag, for unit innovations. */
    public static double covariance(Wavelet wavelet, int j, int k, double d, int lag) {
        return covariances(wavelet, j, k, d, lag, lag)[0];
    }

    public static double[] covariances(Wavelet wavelet, int j, int k, double d, int fromLag, int toLag) {
        // A filter on a summed process is the summed filter on its stationary differences.
        int sums = Math.max(0, (int) Math.floor(d + 0.5));
        double[] first = summed(filter(wavelet, j), sums);
        double[] second = summed(filter(wavelet, k), sums);
        double[] process = new double[first.length + second.length + Math.max(-fromLag, toLag)];
        double delta = d - sums;
        process[0] = Gamma.gamma(1 - 2 * delta) / Math.pow(Gamma.gamma(1 - delta), 2);
        for (int lag = 1; lag < process.length; lag++) {
            process[lag] = process[lag - 1] * (lag - 1 + delta) / (lag - delta);
        }
        double[] covariances = new double[toLag - fromLag + 1];
        for (int lag = fromLag; lag <= toLag; lag++) {
            for (int a = 0; a < first.length; a++) {
                for (int b = 0; b < second.length; b++) {
                    covariances[lag - fromLag] += first[a] * second[b] * process[Math.abs(lag + a - b)];
                }
            }
        }
        return covariances;
    }

    private static double[] filter(Wavelet wavelet, int level) {
        double[] filter = {1};
        for (int stage = 1; stage <= level; stage++) {
            double[] taps = stage == level ? wavelet.waveletFilter() : wavelet.scalingFilter();
            double[] spread = new double[((taps.length - 1) << (stage - 1)) + 1];
            for (int l = 0; l < taps.length; l++) {
                spread[l << (stage - 1)] = taps[l] / Math.sqrt(2);
            }
            filter = MathArrays.convolve(filter, spread);
        }
        return filter;
    }

    private static double[] summed(double[] filter, int times) {
        double[] sums = Arrays.copyOf(filter, filter.length - times);
        for (int pass = 0; pass < times; pass++) {
            Arrays.parallelPrefix(sums, Double::sum);
        }
        return sums;
    }
}
