package org.wavelets.core.bivariate.paired;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.wavelets.core.work.Cancellation;

/**
 * The sums of X[t] Y[t + k] of real coefficients for all lags k within a range, by Fourier transforms of blocks a few
 * times as long as the range. The cost is the count times the logarithm of the range.
 */
public final class LaggedProducts {
    private static final int MIN_SIZE = 2048;
    private static final int RANGES_PER_BLOCK = 4;

    private LaggedProducts() {}

    /** Returns the sums for the lags from -maxLag to maxLag. The moments must show power in both series. */
    public static double[] sums(PairedLevel pairs, Moments moments, int maxLag) {
        long wanted = Math.min(Math.max(MIN_SIZE, (long) RANGES_PER_BLOCK * maxLag), pairs.count() + 2L * maxLag);
        int size = Math.toIntExact(Long.highestOneBit(2 * wanted - 1));
        int block = size - 2 * maxLag;
        // X and Y share one complex transform, where the rounding error of the larger would swamp the smaller.
        double balance = Math.sqrt(moments.series() / moments.reference());
        double[][] packed = new double[2][size];
        double[][] cross = new double[2][size];
        for (long start = 0; start < pairs.count(); start += block) {
            Cancellation.check();
            load(pairs.reference(), pairs.count(), start, block, balance, packed[0]);
            load(pairs.series(), pairs.count(), start - maxLag, size, 1, packed[1]);
            FastFourierTransformer.transformInPlace(packed, DftNormalization.STANDARD, TransformType.FORWARD);
            addCrossSpectrum(packed[0], packed[1], cross);
        }
        FastFourierTransformer.transformInPlace(cross, DftNormalization.STANDARD, TransformType.INVERSE);
        return Arrays.stream(cross[0], 0, 2 * maxLag + 1)
                .map(sum -> sum / balance)
                .toArray();
    }

    /** Copies so many coefficients from a start, with zeros for those that do not exist and after them. */
    private static void load(Coefficients source, int count, long start, int length, double factor, double[] target) {
        Arrays.fill(target, 0);
        int end = (int) Math.min(length, count - start);
        for (int i = (int) Math.max(0, -start); i < end; i++) {
            target[i] = factor * source.real()[source.from() + (int) start + i];
        }
    }

    /** Separates the transforms of the real part X and the imaginary part Y by symmetry, and adds Y conj X. */
    private static void addCrossSpectrum(double[] real, double[] imaginary, double[][] cross) {
        for (int f = 0; f < real.length; f++) {
            int mirror = -f & (real.length - 1);
            double xr = (real[f] + real[mirror]) / 2;
            double xi = (imaginary[f] - imaginary[mirror]) / 2;
            double yr = (imaginary[f] + imaginary[mirror]) / 2;
            double yi = (real[mirror] - real[f]) / 2;
            cross[0][f] += yr * xr + yi * xi;
            cross[1][f] += yi * xr - yr * xi;
        }
    }
}
