package org.wavelets.core.kernel;

/**
 * A plan for the orthonormal cosine transform (DCT-II), c<sub>j</sub> = √(2/n) Σ x<sub>t</sub> cos(πj (t + ½) / n). It
 * is the Fourier transform of the series followed by its mirror image, so ends at different heights make no jump. A
 * plan is immutable, so threads may share it.
 */
public final class CosineTransform {
    private final RealFft fourier;
    private final UnitRoots roots;

    private CosineTransform(int length) {
        fourier = RealFft.of(length);
        roots = new UnitRoots(Math.multiplyExact(4, length));
    }

    /** Returns the plan for a length. */
    public static CosineTransform of(int length) {
        return new CosineTransform(length);
    }

    /** {@return the number of values transformed} */
    public int length() {
        return fourier.length();
    }

    /** Transforms the first {@link #length()} values, which are not changed. c<sub>0</sub> is √n times their mean. */
    public double[] apply(double[] values) {
        int n = length();
        double[] work = new double[n];
        for (int t = 0; 2 * t < n; t++) {
            work[t] = values[2 * t];
        }
        for (int t = 0; 2 * t + 1 < n; t++) {
            work[n - 1 - t] = values[2 * t + 1];
        }
        RealFft.HalfSpectrum half = fourier.forward(work);
        double[] real = half.real();
        double[] imaginary = half.imaginary();
        double scale = Math.sqrt(2.0 / n);
        work[0] = real[0] / Math.sqrt(n);
        for (int j = 1; j <= n / 2; j++) {
            double cosine = scale * roots.real(j);
            double sine = scale * roots.imaginary(j);
            work[n - j] = -real[j] * sine - imaginary[j] * cosine;
            work[j] = real[j] * cosine - imaginary[j] * sine;
        }
        return work;
    }
}
