package org.wavelets.core.kernel;

import java.util.Arrays;

/**
 * A plan for the {@link Fft} of n real values, at the frequencies k/n for k from 0 to n/2. An even length costs a
 * complex transform of half the size. A plan is immutable, so threads may share it.
 */
public final class RealFft {
    private final int length;
    private final Fft complex;
    private final UnitRoots roots;

    private RealFft(int length) {
        this.length = length;
        complex = Fft.of(length % 2 == 0 ? length / 2 : length);
        roots = new UnitRoots(length);
    }

    /** Returns the plan for a length. */
    public static RealFft of(int length) {
        return new RealFft(length);
    }

    /** Returns the smallest even length that is fast and at least as given. */
    public static int nextFastLength(int atLeast) {
        return 2 * Fft.nextFastLength(atLeast - atLeast / 2);
    }

    /** {@return the number of values transformed} */
    public int length() {
        return length;
    }

    /** Transforms at most {@link #length()} values, padded with zeros. They are not changed. */
    public HalfSpectrum forward(double[] values) {
        if (values.length > length) {
            throw new IllegalArgumentException(values.length + " values exceed the transform's " + length + ".");
        }
        int half = length / 2;
        if (length % 2 == 1) {
            double[] real = Arrays.copyOf(values, length);
            double[] imaginary = new double[length];
            complex.forward(real, imaginary);
            return new HalfSpectrum(Arrays.copyOf(real, half + 1), Arrays.copyOf(imaginary, half + 1));
        }
        double[] real = new double[half + 1];
        double[] imaginary = new double[half + 1];
        for (int t = 0; t < values.length; t++) {
            (t % 2 == 0 ? real : imaginary)[t / 2] = values[t];
        }
        complex.forward(real, imaginary);
        real[half] = real[0];
        imaginary[half] = imaginary[0];
        untangle(real, imaginary, 1);
        return new HalfSpectrum(real, imaginary);
    }

    /** Returns the squared moduli of {@link #forward}. */
    public double[] power(double[] values) {
        HalfSpectrum transform = forward(values);
        double[] power = transform.real;
        for (int k = 0; k < power.length; k++) {
            power[k] = power[k] * power[k] + transform.imaginary[k] * transform.imaginary[k];
        }
        return power;
    }

    /** Undoes {@link #forward}, so it divides by the length. The arrays are not changed. */
    public double[] inverse(double[] real, double[] imaginary) {
        int half = length / 2;
        double[] re = Arrays.copyOf(real, Math.max(half + 1, complex.length()));
        double[] im = Arrays.copyOf(imaginary, re.length);
        im[0] = 0;
        if (length % 2 == 1) {
            for (int k = 1; k <= half; k++) {
                re[length - k] = re[k];
                im[length - k] = -im[k];
            }
            complex.inverse(re, im);
            return Arrays.copyOf(re, length);
        }
        im[half] = 0;
        untangle(re, im, -1);
        complex.inverse(re, im);
        double[] values = new double[length];
        for (int t = 0; t < half; t++) {
            values[2 * t] = re[t];
            values[2 * t + 1] = im[t];
        }
        return values;
    }

    /**
     * The transforms of the even and the odd values are the symmetric and the antisymmetric part of the packed one.
     * Direction 1 joins them into the whole transform, and −1 goes back.
     */
    private void untangle(double[] real, double[] imaginary, int direction) {
        for (int k = 0, mirror = length / 2; k <= mirror; k++, mirror--) {
            double evenRe = (real[k] + real[mirror]) / 2;
            double evenIm = (imaginary[k] - imaginary[mirror]) / 2;
            double oddRe = (imaginary[k] + imaginary[mirror]) / 2;
            double oddIm = (real[mirror] - real[k]) / 2;
            double cosine = direction * roots.real(k);
            double sine = roots.imaginary(k);
            double turnedRe = cosine * oddRe - sine * oddIm;
            double turnedIm = cosine * oddIm + sine * oddRe;
            real[k] = evenRe + turnedRe;
            imaginary[k] = evenIm + turnedIm;
            real[mirror] = evenRe - turnedRe;
            imaginary[mirror] = turnedIm - evenIm;
        }
    }

    /** The transform at the frequencies k/n for k from 0 to n/2. The caller owns the arrays. */
    public record HalfSpectrum(double[] real, double[] imaginary) {}
}
