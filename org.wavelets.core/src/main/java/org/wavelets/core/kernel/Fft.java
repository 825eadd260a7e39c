package org.wavelets.core.kernel;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A plan for the discrete Fourier transform X<sub>k</sub> = Σ x<sub>t</sub> exp(−2πi kt/n) of any length n.
 *
 * <p>A plan is immutable, so threads may share it. A transform runs on the calling thread, can be cancelled, and gives
 * the same bits on every machine. Lengths without a prime factor above 5 are fastest. Any other length is a convolution
 * with a chirp (Bluestein's method), at about five times the cost in time and heap: pad to {@link #nextFastLength}
 * where the length is free. docs/methods/fft.md says why this is not a library's.
 */
public final class Fft {
    /** Keeps the padded convolution of a chirp within the size of a Java array. */
    private static final int MAX_LENGTH = 1 << 29;

    /** The shared plans hold at most about 20 MB. */
    private static final int LONGEST_SHARED = 1 << 14;

    private static final int MOST_SHARED = 24;
    private static final Map<Integer, Fft> SHARED = new ConcurrentHashMap<>();

    private final int length;
    private final Butterflies butterflies;
    private final Chirp chirp;

    private Fft(int length) {
        this.length = length;
        boolean fast = nextFastLength(length) == length;
        butterflies = new Butterflies(fast ? length : nextFastLength(2 * length - 1));
        chirp = fast ? null : Chirp.of(length, butterflies);
    }

    /** Returns the plan for a length. Short plans are shared; keep a long one for as long as it is needed. */
    public static Fft of(int length) {
        if (length < 1 || length > MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "A Fourier transform needs from 1 to " + MAX_LENGTH + " values, not " + length + ".");
        }
        if (length > LONGEST_SHARED) {
            return new Fft(length);
        }
        Fft plan = SHARED.get(length);
        if (plan == null) {
            if (SHARED.size() >= MOST_SHARED) {
                SHARED.clear();
            }
            plan = new Fft(length);
            SHARED.put(length, plan);
        }
        return plan;
    }

    /** Returns the smallest length of the form 2<sup>a</sup> 3<sup>b</sup> 5<sup>c</sup> that is at least as given. */
    public static int nextFastLength(int atLeast) {
        long best = Long.MAX_VALUE;
        for (long fives = 1; fives < best; fives *= 5) {
            for (long odd = fives; odd < best; odd *= 3) {
                long candidate = odd;
                while (candidate < atLeast) {
                    candidate *= 2;
                }
                best = Math.min(best, candidate);
            }
        }
        return Math.toIntExact(best);
    }

    /** {@return the number of values transformed} */
    public int length() {
        return length;
    }

    /** Transforms the first {@link #length()} values of two arrays in place. */
    public void forward(double[] real, double[] imaginary) {
        if (real.length < length || imaginary.length < length) {
            throw new IllegalArgumentException("The arrays are shorter than the transform's " + length + " values.");
        }
        if (chirp == null) {
            butterflies.transform(real, imaginary);
        } else {
            chirp.transform(real, imaginary, butterflies);
        }
    }

    /** Undoes {@link #forward} in place, so it divides by the length. */
    public void inverse(double[] real, double[] imaginary) {
        // Exchanging the parts conjugates the transform.
        forward(imaginary, real);
        double scale = 1.0 / length;
        for (int t = 0; t < length; t++) {
            real[t] *= scale;
            imaginary[t] *= scale;
        }
    }

    /** The chirp exp(−πi t²/n), and the transform of its conjugate over the padded size. */
    private record Chirp(double[] cosine, double[] sine, double[] kernelReal, double[] kernelImaginary) {
        static Chirp of(int length, Butterflies padded) {
            int size = padded.length();
            UnitRoots roots = new UnitRoots(2 * length);
            Chirp chirp = new Chirp(new double[length], new double[length], new double[size], new double[size]);
            for (int t = 0; t < length; t++) {
                int turn = (int) ((long) t * t % (2L * length));
                chirp.cosine[t] = roots.real(turn);
                chirp.sine[t] = roots.imaginary(turn);
                chirp.kernelReal[t] = chirp.cosine[t] / size;
                chirp.kernelImaginary[t] = -chirp.sine[t] / size;
                chirp.kernelReal[(size - t) % size] = chirp.kernelReal[t];
                chirp.kernelImaginary[(size - t) % size] = chirp.kernelImaginary[t];
            }
            padded.transform(chirp.kernelReal, chirp.kernelImaginary);
            return chirp;
        }

        void transform(double[] real, double[] imaginary, Butterflies padded) {
            double[] re = Arrays.copyOf(real, padded.length());
            double[] im = Arrays.copyOf(imaginary, padded.length());
            Arrays.fill(re, cosine.length, re.length, 0);
            Arrays.fill(im, cosine.length, im.length, 0);
            multiply(re, im, cosine, sine);
            padded.transform(re, im);
            multiply(re, im, kernelReal, kernelImaginary);
            padded.transform(im, re);
            multiply(re, im, cosine, sine);
            System.arraycopy(re, 0, real, 0, cosine.length);
            System.arraycopy(im, 0, imaginary, 0, cosine.length);
        }

        private static void multiply(double[] real, double[] imaginary, double[] byReal, double[] byImaginary) {
            for (int t = 0; t < byReal.length; t++) {
                double re = real[t];
                real[t] = re * byReal[t] - imaginary[t] * byImaginary[t];
                imaginary[t] = re * byImaginary[t] + imaginary[t] * byReal[t];
            }
        }
    }
}
