package org.wavelets.core.kernel;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.core.work.Cancellation;

/**
 * Stockham's self-sorting Fourier transform for lengths whose prime factors are 2, 3 and 5. Each pass splits every
 * transform in hand into so many shorter ones, from one buffer of interleaved real and imaginary parts into another.
 */
final class Butterflies {
    private static final int[] RADICES = {5, 3, 2, 4};

    /** Up to this length a transform is too quick to need cancelling, and each thread keeps its buffers of 1 MB. */
    private static final int LONGEST_SHORT = 1 << 15;

    private static final ThreadLocal<double[][]> BUFFERS = ThreadLocal.withInitial(() -> new double[2][0]);
    private static final double SIN_120 = StrictMath.sin(2 * Math.PI / 3);
    private static final double COS_72 = StrictMath.cos(2 * Math.PI / 5);
    private static final double SIN_72 = StrictMath.sin(2 * Math.PI / 5);
    private static final double COS_144 = StrictMath.cos(4 * Math.PI / 5);
    private static final double SIN_144 = StrictMath.sin(4 * Math.PI / 5);

    private final int length;
    private final List<Pass> passes = new ArrayList<>();

    /** A split by a radix of transforms whose values lie a stride apart, with its twiddle factors in order of use. */
    private record Pass(int radix, int stride, double[] turns) {}

    Butterflies(int length) {
        this.length = length;
        UnitRoots roots = new UnitRoots(length);
        int done = 1;
        for (int radix : RADICES) {
            for (; divides(radix, length / done); done *= radix) {
                double[] turns = new double[2 * (radix - 1) * (length / done / radix)];
                for (int p = 0, at = 0; at < turns.length; p++) {
                    for (int k = 1; k < radix; k++) {
                        turns[at++] = roots.real(p * k * done);
                        turns[at++] = roots.imaginary(p * k * done);
                    }
                }
                passes.add(new Pass(radix, 2 * done, turns));
            }
        }
    }

    /** Twos are taken in pairs, but for an odd one. */
    private static boolean divides(int radix, int rest) {
        return radix == 2 ? Integer.numberOfTrailingZeros(rest) % 2 == 1 : rest % radix == 0;
    }

    private double[][] shortBuffers() {
        if (BUFFERS.get()[0].length < 2 * length) {
            BUFFERS.set(new double[2][2 * length]);
        }
        return BUFFERS.get();
    }

    int length() {
        return length;
    }

    void transform(double[] real, double[] imaginary) {
        double[][] buffers = length > LONGEST_SHORT ? new double[2][2 * length] : shortBuffers();
        double[] from = buffers[0];
        double[] to = buffers[1];
        for (int t = 0; t < length; t++) {
            from[2 * t] = real[t];
            from[2 * t + 1] = imaginary[t];
        }
        for (Pass pass : passes) {
            if (pass.radix == 4 && 2 * pass.stride == length) {
                finishInFours(from, real, imaginary);
                return;
            }
            if (length > LONGEST_SHORT) {
                Cancellation.check();
            }
            switch (pass.radix) {
                case 2 -> halve(from, to, pass.stride, pass.turns, 2 * length);
                case 3 -> splitInThree(from, to, pass.stride, pass.turns, 2 * length);
                case 4 -> splitInFour(from, to, pass.stride, pass.turns, 2 * length);
                default -> splitInFive(from, to, pass.stride, pass.turns, 2 * length);
            }
            double[] spare = from;
            from = to;
            to = spare;
        }
        for (int k = 0; k < length; k++) {
            real[k] = from[2 * k];
            imaginary[k] = from[2 * k + 1];
        }
    }

    /** The last pass has no twiddle factors, and writes straight to the result. */
    private void finishInFours(double[] x, double[] real, double[] imaginary) {
        int quarter = length / 4;
        for (int k = 0; k < quarter; k++) {
            int a = 2 * k;
            int b = a + 2 * quarter;
            int c = b + 2 * quarter;
            int d = c + 2 * quarter;
            double sum0Re = x[a] + x[c];
            double sum0Im = x[a + 1] + x[c + 1];
            double diff0Re = x[a] - x[c];
            double diff0Im = x[a + 1] - x[c + 1];
            double sum1Re = x[b] + x[d];
            double sum1Im = x[b + 1] + x[d + 1];
            double diff1Re = x[b] - x[d];
            double diff1Im = x[b + 1] - x[d + 1];
            real[k] = sum0Re + sum1Re;
            imaginary[k] = sum0Im + sum1Im;
            real[k + quarter] = diff0Re + diff1Im;
            imaginary[k + quarter] = diff0Im - diff1Re;
            real[k + 2 * quarter] = sum0Re - sum1Re;
            imaginary[k + 2 * quarter] = sum0Im - sum1Im;
            real[k + 3 * quarter] = diff0Re - diff1Im;
            imaginary[k + 3 * quarter] = diff0Im + diff1Re;
        }
    }

    private static void halve(double[] x, double[] y, int stride, double[] turns, int size) {
        int part = size / 2;
        for (int p = 0, start = 0; start < part; p++, start += stride) {
            double c1 = turns[2 * p];
            double s1 = turns[2 * p + 1];
            for (int i = start, o = 2 * start; i < start + stride; i += 2, o += 2) {
                double sumRe = x[i] + x[i + part];
                double sumIm = x[i + 1] + x[i + part + 1];
                double diffRe = x[i] - x[i + part];
                double diffIm = x[i + 1] - x[i + part + 1];
                y[o] = sumRe;
                y[o + 1] = sumIm;
                store(y, o + stride, diffRe, diffIm, c1, s1);
            }
        }
    }

    private static void splitInThree(double[] x, double[] y, int stride, double[] turns, int size) {
        int part = size / 3;
        for (int p = 0, start = 0; start < part; p++, start += stride) {
            double c1 = turns[4 * p];
            double s1 = turns[4 * p + 1];
            double c2 = turns[4 * p + 2];
            double s2 = turns[4 * p + 3];
            for (int i = start, o = 3 * start; i < start + stride; i += 2, o += 2) {
                double sumRe = x[i + part] + x[i + 2 * part];
                double sumIm = x[i + part + 1] + x[i + 2 * part + 1];
                double diffRe = x[i + part] - x[i + 2 * part];
                double diffIm = x[i + part + 1] - x[i + 2 * part + 1];
                double midRe = x[i] - sumRe / 2;
                double midIm = x[i + 1] - sumIm / 2;
                y[o] = x[i] + sumRe;
                y[o + 1] = x[i + 1] + sumIm;
                store(y, o + stride, midRe + SIN_120 * diffIm, midIm - SIN_120 * diffRe, c1, s1);
                store(y, o + 2 * stride, midRe - SIN_120 * diffIm, midIm + SIN_120 * diffRe, c2, s2);
            }
        }
    }

    private static void splitInFour(double[] x, double[] y, int stride, double[] turns, int size) {
        int part = size / 4;
        for (int p = 0, start = 0; start < part; p++, start += stride) {
            double c1 = turns[6 * p];
            double s1 = turns[6 * p + 1];
            double c2 = turns[6 * p + 2];
            double s2 = turns[6 * p + 3];
            double c3 = turns[6 * p + 4];
            double s3 = turns[6 * p + 5];
            for (int i = start, o = 4 * start; i < start + stride; i += 2, o += 2) {
                double sum0Re = x[i] + x[i + 2 * part];
                double sum0Im = x[i + 1] + x[i + 2 * part + 1];
                double diff0Re = x[i] - x[i + 2 * part];
                double diff0Im = x[i + 1] - x[i + 2 * part + 1];
                double sum1Re = x[i + part] + x[i + 3 * part];
                double sum1Im = x[i + part + 1] + x[i + 3 * part + 1];
                double diff1Re = x[i + part] - x[i + 3 * part];
                double diff1Im = x[i + part + 1] - x[i + 3 * part + 1];
                y[o] = sum0Re + sum1Re;
                y[o + 1] = sum0Im + sum1Im;
                store(y, o + stride, diff0Re + diff1Im, diff0Im - diff1Re, c1, s1);
                store(y, o + 2 * stride, sum0Re - sum1Re, sum0Im - sum1Im, c2, s2);
                store(y, o + 3 * stride, diff0Re - diff1Im, diff0Im + diff1Re, c3, s3);
            }
        }
    }

    private static void splitInFive(double[] x, double[] y, int stride, double[] turns, int size) {
        int part = size / 5;
        for (int p = 0, start = 0; start < part; p++, start += stride) {
            double c1 = turns[8 * p];
            double s1 = turns[8 * p + 1];
            double c2 = turns[8 * p + 2];
            double s2 = turns[8 * p + 3];
            double c3 = turns[8 * p + 4];
            double s3 = turns[8 * p + 5];
            double c4 = turns[8 * p + 6];
            double s4 = turns[8 * p + 7];
            for (int i = start, o = 5 * start; i < start + stride; i += 2, o += 2) {
                double sum1Re = x[i + part] + x[i + 4 * part];
                double sum1Im = x[i + part + 1] + x[i + 4 * part + 1];
                double diff1Re = x[i + part] - x[i + 4 * part];
                double diff1Im = x[i + part + 1] - x[i + 4 * part + 1];
                double sum2Re = x[i + 2 * part] + x[i + 3 * part];
                double sum2Im = x[i + 2 * part + 1] + x[i + 3 * part + 1];
                double diff2Re = x[i + 2 * part] - x[i + 3 * part];
                double diff2Im = x[i + 2 * part + 1] - x[i + 3 * part + 1];
                double even1Re = x[i] + COS_72 * sum1Re + COS_144 * sum2Re;
                double even2Re = x[i] + COS_144 * sum1Re + COS_72 * sum2Re;
                double odd1Re = SIN_72 * diff1Re + SIN_144 * diff2Re;
                double odd2Re = SIN_144 * diff1Re - SIN_72 * diff2Re;
                double even1Im = x[i + 1] + COS_72 * sum1Im + COS_144 * sum2Im;
                double even2Im = x[i + 1] + COS_144 * sum1Im + COS_72 * sum2Im;
                double odd1Im = SIN_72 * diff1Im + SIN_144 * diff2Im;
                double odd2Im = SIN_144 * diff1Im - SIN_72 * diff2Im;
                y[o] = x[i] + sum1Re + sum2Re;
                y[o + 1] = x[i + 1] + sum1Im + sum2Im;
                store(y, o + stride, even1Re + odd1Im, even1Im - odd1Re, c1, s1);
                store(y, o + 2 * stride, even2Re + odd2Im, even2Im - odd2Re, c2, s2);
                store(y, o + 3 * stride, even2Re - odd2Im, even2Im + odd2Re, c3, s3);
                store(y, o + 4 * stride, even1Re - odd1Im, even1Im + odd1Re, c4, s4);
            }
        }
    }

    private static void store(double[] y, int at, double real, double imaginary, double cosine, double sine) {
        y[at] = real * cosine - imaginary * sine;
        y[at + 1] = real * sine + imaginary * cosine;
    }
}
