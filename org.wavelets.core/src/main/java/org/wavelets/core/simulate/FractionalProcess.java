package org.wavelets.core.simulate;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/**
 * A fractionally differenced process plus white noise: P<sub>t</sub> = H<sub>t</sub> + Z<sub>t</sub>, where
 * (1 − B)<sup>d</sup> H<sub>t</sub> = E<sub>t</sub>, and E and Z are independent Gaussian white noises.
 *
 * <p>Paths have exactly the model's autocovariance, by circulant embedding (Davies and Harte), in O(n log n) time. For
 * d of 0.5 and more, H is the cumulative sum of the process with memory d − 1. With d = 0 it is white noise. H can also
 * have AR and MA terms, or be fractional Gaussian noise.
 */
public final class FractionalProcess {
    /** The smallest memory parameter that can be simulated. */
    public static final int MIN_D = -1;

    /** The largest memory parameter that can be simulated. */
    public static final int MAX_D = 3;

    private final int length;
    private final int summations;
    private final ArmaFilter filter;
    private final double innovationDeviation;
    private final double noiseDeviation;
    private final double[] amplitudes;

    private FractionalProcess(
            int length,
            int summations,
            ArmaFilter filter,
            Autocovariance autocovariance,
            double innovationVariance,
            double noiseVariance) {
        Arguments.requireLength(length);
        Arguments.requireLength(length + filter.runIn());
        Arguments.requireVariance("innovation variance", innovationVariance);
        Arguments.requireVariance("noise variance", noiseVariance);
        this.length = length;
        this.summations = summations;
        this.filter = filter;
        innovationDeviation = Math.sqrt(innovationVariance);
        noiseDeviation = Math.sqrt(noiseVariance);
        amplitudes = amplitudes(length + filter.runIn(), autocovariance);
    }

    private interface Autocovariance {
        /** The value at a lag, given that at the lag before. */
        double at(int lag, double previous);
    }

    /**
     * Prepares the process, so that each path costs one Fourier transform.
     *
     * @param length the number of points in a path
     * @param d the memory parameter, from {@link #MIN_D} to {@link #MAX_D}
     * @param innovationVariance the variance of E
     * @param noiseVariance the variance of Z; 0 for no noise
     * @return the process
     * @throws IllegalArgumentException if an argument is out of range
     */
    public static FractionalProcess of(int length, double d, double innovationVariance, double noiseVariance) {
        return filtered(length, d, ArmaFilter.NONE, innovationVariance, noiseVariance);
    }

    /**
     * Prepares an ARFIMA process: (1 − a<sub>1</sub> B − …) (1 − B)<sup>d</sup> H = (1 + b<sub>1</sub> B + …) E.
     *
     * @param length the number of points in a path
     * @param d the memory parameter, from {@link #MIN_D} to {@link #MAX_D}
     * @param ar the coefficients a of a stationary autoregression, or none
     * @param ma the coefficients b, or none
     * @param innovationVariance the variance of E
     * @param noiseVariance the variance of Z; 0 for no noise
     * @return the process
     * @throws IllegalArgumentException if an argument is out of range
     */
    public static FractionalProcess arfima(
            int length, double d, double[] ar, double[] ma, double innovationVariance, double noiseVariance) {
        return filtered(length, d, new ArmaFilter(ar, ma), innovationVariance, noiseVariance);
    }

    /**
     * Tells whether {@link #arfima} takes some AR coefficients.
     *
     * @param ar the coefficients
     * @return whether the autoregression forgets its start within about a million points
     */
    public static boolean isStationary(double... ar) {
        return ArmaFilter.memoryOf(ar) >= 0;
    }

    /**
     * Prepares fractional Gaussian noise, the steps of fractional Brownian motion (Mandelbrot and Van Ness 1968, <a
     * href="https://doi.org/10.1137/1010093">doi:10.1137/1010093</a>). Its autocorrelation at lag k is
     * (|k + 1|<sup>2h</sup> − 2 |k|<sup>2h</sup> + |k − 1|<sup>2h</sup>) / 2, and its d is h − 1/2.
     *
     * @param length the number of points in a path
     * @param hurst the Hurst exponent h, from 0 to 1
     * @param variance the variance of the signal
     * @param noiseVariance the variance of Z; 0 for no noise
     * @return the process
     * @throws IllegalArgumentException if an argument is out of range
     */
    public static FractionalProcess gaussianNoise(int length, double hurst, double variance, double noiseVariance) {
        Arguments.requireBetween("Hurst exponent", hurst, 0, 1);
        return new FractionalProcess(
                length,
                0,
                ArmaFilter.NONE,
                (lag, previous) -> secondDifference(lag, 2 * hurst),
                variance,
                noiseVariance);
    }

    /** Half the second difference of |k| to a power, in a form that keeps its digits at long lags. */
    private static double secondDifference(int lag, double power) {
        if (lag <= 1) {
            return lag == 0 ? 1 : FastMath.pow(2, power - 1) - 1;
        }
        double above = FastMath.expm1(power * FastMath.log1p(1.0 / lag));
        double below = FastMath.expm1(power * FastMath.log1p(-1.0 / lag));
        return FastMath.pow(lag, power) * (above + below) / 2;
    }

    private static FractionalProcess filtered(
            int length, double d, ArmaFilter filter, double innovationVariance, double noiseVariance) {
        Arguments.requireBetween("memory parameter d", d, MIN_D, MAX_D);
        int summations = Math.max(0, (int) Math.floor(d + 0.5));
        double rest = d - summations;
        double gamma = Gamma.gamma(1 - rest);
        double variance = Gamma.gamma(1 - 2 * rest) / (gamma * gamma);
        Autocovariance autocovariance =
                (lag, previous) -> lag == 0 ? variance : previous * (lag - 1 + rest) / (lag - rest);
        return new FractionalProcess(length, summations, filter, autocovariance, innovationVariance, noiseVariance);
    }

    /**
     * Draws one path.
     *
     * @param seed the seed of the experiment
     * @param path the path's number within the experiment
     * @return the observed series P and the signal H in it
     */
    public SamplePath sample(long seed, int path) {
        NormalStream normals = new NormalStream(seed, path);
        double[] signal = stationaryPart(normals);
        for (int pass = 0; pass < summations; pass++) {
            for (int t = 1; t < length; t++) {
                signal[t] += signal[t - 1];
            }
        }
        double[] values = signal.clone();
        if (noiseDeviation > 0) {
            for (int t = 0; t < length; t++) {
                values[t] += noiseDeviation * normals.next();
            }
        }
        return new SamplePath(values, signal);
    }

    private double[] stationaryPart(NormalStream normals) {
        int half = amplitudes.length - 1;
        double[] real = new double[2 * half];
        double[] imaginary = new double[2 * half];
        real[0] = innovationDeviation * amplitudes[0] * normals.next();
        real[half] = innovationDeviation * amplitudes[half] * normals.next();
        for (int k = 1; k < half; k++) {
            // Only the real part is kept, so frequency k also carries the power of its mirror image.
            double amplitude = innovationDeviation * amplitudes[k] * Math.sqrt(2);
            real[k] = amplitude * normals.next();
            imaginary[k] = amplitude * normals.next();
        }
        Fourier.transform(real, imaginary);
        double[] path = Arrays.copyOf(real, filter.runIn() + length);
        filter.apply(path);
        return filter.runIn() == 0 ? path : Arrays.copyOfRange(path, filter.runIn(), path.length);
    }

    /** Square roots of the embedding's eigenvalues over its size. They are real for every d from −1 up to 0.5. */
    private static double[] amplitudes(int length, Autocovariance autocovariance) {
        int half = length <= 2 ? 1 : Integer.highestOneBit(length - 2) * 2;
        double[] circle = new double[2 * half];
        circle[0] = autocovariance.at(0, 0);
        for (int lag = 1; lag <= half; lag++) {
            circle[lag] = autocovariance.at(lag, circle[lag - 1]);
            circle[2 * half - lag] = circle[lag];
        }
        Fourier.transform(circle, new double[2 * half]);
        double[] amplitudes = new double[half + 1];
        Arrays.setAll(amplitudes, k -> Math.sqrt(Math.max(0, circle[k]) / circle.length));
        return amplitudes;
    }

    /** One path of the process. */
    public static final class SamplePath {
        private final double[] values;
        private final double[] signal;

        private SamplePath(double[] values, double[] signal) {
            this.values = values;
            this.signal = signal;
        }

        /** {@return a copy of the observed series P, which is signal plus noise} */
        public double[] values() {
            return values.clone();
        }

        /** {@return a copy of the fractionally differenced signal H} */
        public double[] signal() {
            return signal.clone();
        }
    }
}
