package org.wavelets.core.lsw.noise;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.RunningSums;
import org.wavelets.core.stats.Sums;

/** The Fisz ratios of neighbouring blocks of non-negative values, at evenly spaced places. */
final class BlockPairs {
    private static final int MAX_PAIRS = 1 << 14;

    private BlockPairs() {}

    /** Returns the squared ratios, leaving out pairs that are all zero. */
    static double[] squaredRatios(double[] power, int block) {
        int starts = power.length - 2 * block + 1;
        int stride = stride(block, starts);
        // The edges of all pairs fall at no more than three places in a stride.
        int[] cuts = Arrays.stream(new int[] {0, block % stride, 2 * block % stride})
                .sorted()
                .distinct()
                .toArray();
        // Running sums of the pieces take far less memory than those of a long series' values.
        RunningSums sums = new RunningSums(stride == 1 ? power : pieces(power, stride, cuts));
        int middle = block / stride * cuts.length + Arrays.binarySearch(cuts, block % stride);
        int end = 2 * block / stride * cuts.length + Arrays.binarySearch(cuts, 2 * block % stride);
        double[] squares = new double[starts / stride + 1];
        int pairs = 0;
        for (int from = 0, piece = 0; from < starts; from += stride, piece += cuts.length) {
            double left = sums.sum(piece, piece + middle);
            double right = sums.sum(piece + middle, piece + end);
            if (left + right > 0) {
                double ratio = (left - right) / (left + right);
                squares[pairs++] = ratio * ratio;
            }
        }
        return Arrays.copyOf(squares, pairs);
    }

    /** As {@link #squaredRatios}, for blocks of every other value that lie between one another. */
    static double[] squaredInterleavedRatios(double[] power, int block) {
        int starts = power.length - 2 * block + 1;
        int stride = stride(block, starts);
        double[] squares = new double[starts / stride + 1];
        int pairs = 0;
        for (int from = 0; from < starts; from += stride) {
            double sum = 0;
            double difference = 0;
            for (int t = from; t < from + 2 * block; t += 2) {
                sum += power[t] + power[t + 1];
                difference += power[t] - power[t + 1];
            }
            if (sum > 0) {
                squares[pairs++] = (difference / sum) * (difference / sum);
            }
        }
        return Arrays.copyOf(squares, pairs);
    }

    /** An odd stride keeps in step with no dyadic pattern. */
    private static int stride(int block, int starts) {
        return Math.max(block / 4, starts / MAX_PAIRS) | 1;
    }

    /** Sums the values between the cuts of every stride. */
    private static double[] pieces(double[] power, int stride, int[] cuts) {
        double[] pieces = new double[(power.length / stride + 1) * cuts.length];
        for (int start = 0, piece = 0; start < power.length; start += stride) {
            for (int cut = 0; cut < cuts.length; cut++) {
                int to = Math.min(power.length, start + (cut + 1 < cuts.length ? cuts[cut + 1] : stride));
                pieces[piece++] = Sums.of(power, start + cuts[cut], to);
            }
        }
        return pieces;
    }
}
