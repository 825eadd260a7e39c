package org.wavelets.core.bivariate.paired;

import java.util.Arrays;
import org.wavelets.core.kernel.Fft;
import org.wavelets.core.work.Cancellation;

/**
 * The sums of x[t] y[t + k] for all lags k within a range, by Fourier transforms of blocks a few times as long as the
 * range. The cost is the count times the logarithm of the range.
 */
public final class LaggedProducts {
    /** Smaller transforms cost more to call than to do. */
    private static final int MIN_SIZE = 2048;

    /** Half of a block is then new rows, and half is the overlap that the lags need. */
    private static final int RANGES_PER_BLOCK = 4;

    private LaggedProducts() {}

    /** The sums of X Y of real coefficients at lags from -maxLag to maxLag. Both series must have power. */
    public static double[] sums(PairedLevel pairs, Moments moments, int maxLag) {
        return sums(pairs, Math.sqrt(moments.series() / moments.reference()), maxLag, false);
    }

    /** The same for X&sup2; Y&sup2;. */
    public static double[] sumsOfSquares(PairedLevel pairs, Moments moments, int maxLag) {
        return sums(pairs, moments.series() / moments.reference(), maxLag, true);
    }

    /** Both series share one complex transform, where without a balance the larger's rounding would swamp the other. */
    private static double[] sums(PairedLevel pairs, double balance, int maxLag, boolean squared) {
        long wanted = Math.min(Math.max(MIN_SIZE, (long) RANGES_PER_BLOCK * maxLag), pairs.count() + 2L * maxLag);
        int size = Math.toIntExact(Long.highestOneBit(2 * wanted - 1));
        int block = size - 2 * maxLag;
        Fft fft = Fft.of(size);
        double[][] packed = new double[2][size];
        double[][] cross = new double[2][size];
        for (long start = 0; start < pairs.count(); start += block) {
            Cancellation.check();
            load(pairs.reference(), pairs.count(), start, block, packed[0]);
            load(pairs.series(), pairs.count(), start - maxLag, size, packed[1]);
            for (int i = 0; i < size; i++) {
                packed[0][i] *= squared ? balance * packed[0][i] : balance;
                packed[1][i] *= squared ? packed[1][i] : 1;
            }
            fft.forward(packed[0], packed[1]);
            addCrossSpectrum(packed[0], packed[1], cross);
        }
        fft.inverse(cross[0], cross[1]);
        return Arrays.stream(cross[0], 0, 2 * maxLag + 1)
                .map(sum -> sum / balance)
                .toArray();
    }

    /** Copies so many coefficients from a start, with zeros for those that do not exist and after them. */
    private static void load(Coefficients source, int count, long start, int length, double[] target) {
        Arrays.fill(target, 0);
        int end = (int) Math.min(length, count - start);
        for (int i = (int) Math.max(0, -start); i < end; i++) {
            target[i] = source.real()[source.from() + (int) start + i];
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
