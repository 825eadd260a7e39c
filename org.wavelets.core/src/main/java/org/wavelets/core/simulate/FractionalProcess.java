package org.wavelets.core.simulate;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/**
 * A fractionally differenced process plus white noise: P<sub>t</sub> = H<sub>t</sub> + Z<sub>t</sub>, where
 * (1 − B)<sup>d</sup> H<sub>t</sub> = E<sub>t</sub>, and E and Z are independent Gaussian white noises.
 *
 * <p>Paths have exactly the model's autocovariance, by circulant embedding (Davies and Harte), in O(n log n) time. For
 * d of 0.5 and more, H is the cumulative sum of the process with memory d − 1. With d = 0 it is white noise.
 */
public final class FractionalProcess {
    /** The smallest memory parameter that can be simulated. */
    public static final int MIN_D = -1;

    /** The largest memory parameter that can be simulated. */
    public static final int MAX_D = 3;

    private final int length;
    private final int summations;
    private final double innovationDeviation;
    private final double noiseDeviation;
    private final double[] amplitudes;

    private FractionalProcess(int length, double d, double innovationVariance, double noiseVariance) {
        this.length = length;
        summations = Math.max(0, (int) Math.floor(d + 0.5));
        innovationDeviation = Math.sqrt(innovationVariance);
        noiseDeviation = Math.sqrt(noiseVariance);
        amplitudes = amplitudes(length, d - summations);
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
        Arguments.requireLength(length);
        Arguments.requireBetween("memory parameter d", d, MIN_D, MAX_D);
        Arguments.requireVariance("innovation variance", innovationVariance);
        Arguments.requireVariance("noise variance", noiseVariance);
        return new FractionalProcess(length, d, innovationVariance, noiseVariance);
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
        return Arrays.copyOf(real, length);
    }

    /** Square roots of the embedding's eigenvalues over its size. They are real for every d from −1 up to 0.5. */
    private static double[] amplitudes(int length, double d) {
        int half = length <= 2 ? 1 : Integer.highestOneBit(length - 2) * 2;
        double[] circle = new double[2 * half];
        double gamma = Gamma.gamma(1 - d);
        circle[0] = Gamma.gamma(1 - 2 * d) / (gamma * gamma);
        for (int lag = 1; lag <= half; lag++) {
            circle[lag] = circle[lag - 1] * (lag - 1 + d) / (lag - d);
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
