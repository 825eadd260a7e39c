package org.wavelets.core.bivariate.inference;

import org.wavelets.core.bivariate.paired.Coefficients;

/**
 * How coefficients W correlate with themselves at one lag, with and without conjugation. The second is zero for an
 * analytic filter, and equals the first for a real one.
 *
 * @param real the real part of the correlation of W[t + lag] with conj W[t]
 * @param imaginary its imaginary part
 * @param improperReal the real part of the correlation of W[t + lag] with W[t]
 * @param improperImaginary its imaginary part
 */
record Autocorrelation(double real, double imaginary, double improperReal, double improperImaginary) {
    /** Long series are sampled in so many evenly spread runs, which bounds the cost of a lag. */
    private static final int RUNS = 256;

    private static final int RUN_POINTS = 256;

    /** Estimates it from every step-th of the first {@code count} coefficients. */
    static Autocorrelation of(Coefficients coefficients, int count, int lag, int step) {
        double[] re = coefficients.real();
        double[] im = coefficients.imaginary();
        long run = (long) RUN_POINTS * step;
        long spacing = Math.max(run, count / RUNS);
        int end = coefficients.from() + count - lag;
        double realReal = 0;
        double imaginaryImaginary = 0;
        double realImaginary = 0;
        double imaginaryReal = 0;
        double early = 0;
        double late = 0;
        for (long start = coefficients.from(); start < end; start += spacing) {
            int stop = (int) Math.min(end, start + run);
            for (int t = (int) start; t < stop; t += step) {
                realReal += re[t + lag] * re[t];
                imaginaryImaginary += im[t + lag] * im[t];
                realImaginary += re[t + lag] * im[t];
                imaginaryReal += im[t + lag] * re[t];
                early += re[t] * re[t] + im[t] * im[t];
                late += re[t + lag] * re[t + lag] + im[t + lag] * im[t + lag];
            }
        }
        double power = Math.sqrt(early * late);
        if (power == 0) {
            return new Autocorrelation(lag == 0 ? 1 : 0, 0, 0, 0);
        }
        return new Autocorrelation(
                (realReal + imaginaryImaginary) / power,
                (imaginaryReal - realImaginary) / power,
                (realReal - imaginaryImaginary) / power,
                (realImaginary + imaginaryReal) / power);
    }

    double times(Autocorrelation other) {
        return real * other.real + imaginary * other.imaginary;
    }

    double improperTimes(Autocorrelation other) {
        return improperReal * other.improperReal + improperImaginary * other.improperImaginary;
    }
}
