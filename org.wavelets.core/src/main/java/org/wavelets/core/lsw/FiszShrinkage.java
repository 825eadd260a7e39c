package org.wavelets.core.lsw;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.RunningSums;
import org.wavelets.core.work.Cancellation;

/**
 * Thresholds the Fisz ratios of non-negative values and rebuilds the values from them.
 *
 * @param hard whether a ratio above the threshold is kept whole, or else moved towards zero by it
 * @param unitThreshold the threshold for two single values; for halves of h values it is this over √h
 */
record FiszShrinkage(boolean hard, double unitThreshold) {
    /** Smooths on one tree of halves; an odd stretch gives its first half the extra value. */
    double[] decimated(RunningSums sums) {
        double[] smooth = new double[sums.length()];
        split(sums, 0, smooth.length, sums.sum(0, smooth.length), smooth);
        return smooth;
    }

    private void split(RunningSums sums, int from, int to, double total, double[] smooth) {
        int count = to - from;
        double threshold = unitThreshold / Math.sqrt(count / 2.0);
        if (count == 1 || threshold > 1) {
            Arrays.fill(smooth, from, to, total / count);
            return;
        }
        int middle = from + (count + 1) / 2;
        double left = sums.sum(from, middle);
        double sum = left + sums.sum(middle, to);
        double evenShare = (double) (middle - from) / count;
        double ratio = sum > 0 ? 2 * (left / sum - evenShare) : 0;
        double share = Math.min(1, Math.max(0, evenShare + shrink(ratio, threshold) / 2));
        split(sums, from, middle, total * share, smooth);
        split(sums, middle, to, total * (1 - share), smooth);
    }

    /** Smooths values on a circle. At a power of two this is the mean of {@link #decimated} over all shifts. */
    double[] invariant(RunningSums sums) {
        int length = sums.length();
        double[] smooth = new double[length];
        double[] finer = new double[length];
        double[] windows = new double[length];
        Arrays.fill(smooth, sums.mean(0, length));
        // smooth[t] is the smoothed mean of the 2·half values that start at t.
        for (int half = Integer.highestOneBit(length - 1); half >= 1; half /= 2) {
            Cancellation.check();
            double threshold = unitThreshold / Math.sqrt(half);
            if (threshold <= 1) {
                for (int t = 0; t < length; t++) {
                    windows[t] = sums.circularSum(t, half);
                }
            }
            Arrays.fill(finer, 0);
            for (int t = 0; t < length; t++) {
                int second = t + half < length ? t + half : t + half - length;
                double sum = windows[t] + windows[second];
                double ratio = threshold <= 1 && sum > 0 ? shrink((windows[t] - windows[second]) / sum, threshold) : 0;
                finer[t] += smooth[t] * (1 + ratio) / 2;
                finer[second] += smooth[t] * (1 - ratio) / 2;
            }
            double[] spare = smooth;
            smooth = finer;
            finer = spare;
        }
        return smooth;
    }

    /** Returns the values followed by their mirror image, which joins both ends without a jump. */
    static double[] mirrored(double[] values) {
        double[] both = Arrays.copyOf(values, 2 * values.length);
        for (int t = 0; t < values.length; t++) {
            both[both.length - 1 - t] = values[t];
        }
        return both;
    }

    private double shrink(double ratio, double threshold) {
        if (Math.abs(ratio) <= threshold) {
            return 0;
        }
        return hard ? ratio : ratio - Math.copySign(threshold, ratio);
    }
}
