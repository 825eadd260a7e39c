package org.wavelets.core.simulate;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.FastMath;
import org.wavelets.core.work.Cancellation;

/**
 * Commons Math's Fourier transform, split into pieces so that a long one can be cancelled. The faster kernel.Fft rounds
 * differently, and a seed must give the same path to the last bit in every version.
 */
final class Fourier {
    private static final int PIECE = 1 << 16;

    private Fourier() {}

    /** Transforms in place; the length is a power of two. */
    static void transform(double[] real, double[] imaginary) {
        Cancellation.check();
        if (real.length <= PIECE) {
            FastFourierTransformer.transformInPlace(
                    new double[][] {real, imaginary}, DftNormalization.STANDARD, TransformType.FORWARD);
            return;
        }
        int pieces = real.length / PIECE;
        // Index t = row * PIECE + column: transform the columns, twiddle, transform the rows, transpose.
        transformColumns(real, imaginary, pieces);
        for (int start = 0; start < real.length; start += PIECE) {
            double[] re = Arrays.copyOfRange(real, start, start + PIECE);
            double[] im = Arrays.copyOfRange(imaginary, start, start + PIECE);
            transform(re, im);
            System.arraycopy(re, 0, real, start, PIECE);
            System.arraycopy(im, 0, imaginary, start, PIECE);
        }
        transpose(real, pieces);
        transpose(imaginary, pieces);
    }

    private static void transformColumns(double[] real, double[] imaginary, int rows) {
        double[] re = new double[rows];
        double[] im = new double[rows];
        for (int column = 0; column < PIECE; column++) {
            for (int row = 0; row < rows; row++) {
                re[row] = real[row * PIECE + column];
                im[row] = imaginary[row * PIECE + column];
            }
            transform(re, im);
            for (int row = 0; row < rows; row++) {
                double angle = -2 * Math.PI * row * column / real.length;
                double cos = FastMath.cos(angle);
                double sin = FastMath.sin(angle);
                real[row * PIECE + column] = re[row] * cos - im[row] * sin;
                imaginary[row * PIECE + column] = re[row] * sin + im[row] * cos;
            }
        }
    }

    private static void transpose(double[] values, int rows) {
        double[] source = values.clone();
        for (int row = 0; row < rows; row++) {
            Cancellation.check();
            for (int column = 0; column < PIECE; column++) {
                values[column * rows + row] = source[row * PIECE + column];
            }
        }
    }
}
