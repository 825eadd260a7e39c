package org.wavelets.core.lsw.smooth;

import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The Fourier power of real values, from a complex transform of half the size. */
final class RealSpectrum {
    private RealSpectrum() {}

    /**
     * Returns the squared moduli at the lowest frequencies.
     *
     * @param size the power of two, at least 2, to which the values are padded with zeros
     * @param count the number of frequencies, at most half of that
     */
    static double[] power(double[] values, int size, int count) {
        int half = size / 2;
        double[][] packed = new double[2][half];
        for (int t = 0; t < values.length; t++) {
            packed[t % 2][t / 2] = values[t];
        }
        FastFourierTransformer.transformInPlace(packed, DftNormalization.STANDARD, TransformType.FORWARD);
        double turnCosine = Math.cos(Math.PI / half);
        double turnSine = Math.sin(Math.PI / half);
        double cosine = 1;
        double sine = 0;
        double[] power = new double[count];
        for (int k = 0; k < count; k++) {
            // The transforms of the even and the odd values are the symmetric and the antisymmetric part.
            int mirror = k == 0 ? 0 : half - k;
            double oddReal = packed[1][k] + packed[1][mirror];
            double oddImaginary = packed[0][mirror] - packed[0][k];
            double real = packed[0][k] + packed[0][mirror] + cosine * oddReal + sine * oddImaginary;
            double imaginary = packed[1][k] - packed[1][mirror] + cosine * oddImaginary - sine * oddReal;
            power[k] = (real * real + imaginary * imaginary) / 4;
            double nextCosine = cosine * turnCosine - sine * turnSine;
            sine = sine * turnCosine + cosine * turnSine;
            cosine = nextCosine;
        }
        return power;
    }
}
