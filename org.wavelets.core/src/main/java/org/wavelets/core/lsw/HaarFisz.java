package org.wavelets.core.lsw;

import org.wavelets.core.work.Cancellation;

/**
 * The Haar-Fisz transform of Fryzlewicz and Nason, which gives scaled chi-square data a nearly constant variance and a
 * nearly Gaussian distribution.
 *
 * <p>The series is halved again and again, and the first half takes the extra value of an odd block. A value's
 * transform is the series' mean plus, for each block that holds it, (the block's mean / its parent's mean) - 1, with
 * 0/0 counting as no change. At a power of two this is the paper's transform. At any length it keeps the mean and can
 * be inverted.
 *
 * <p>The transform adds ratios of size 1 to the mean, so one of the two loses its digits when the mean is very far
 * from 1. {@link #centred} and {@link #inverse(double[], double)} keep them apart, and work at any scale.
 */
public final class HaarFisz {
    private static final int ALL_SPLITS = Integer.SIZE;
    private static final int POINTS_BETWEEN_CHECKS = 1 << 18;

    private HaarFisz() {}

    /**
     * Transforms a series.
     *
     * @param values at least one value, all finite and none negative
     * @return one value for each row
     * @throws IllegalArgumentException if the values are not as described
     */
    public static double[] transform(double[] values) {
        return truncated(values, ALL_SPLITS);
    }

    /**
     * Transforms a series, leaving out the finest splits. The inverse of the result is each block's mean.
     *
     * @param values at least one value, all finite and none negative
     * @param splits how many times the series is halved, the paper's M*; zero or more
     * @return one value for each row: the paper's 2<sup>M*</sup> values, each repeated over its block
     * @throws IllegalArgumentException if an argument is not as described
     */
    public static double[] truncated(double[] values, int splits) {
        if (splits < 0) {
            throw new IllegalArgumentException("The number of splits must be zero or more, but is " + splits + ".");
        }
        return forward(values, splits, true);
    }

    /**
     * Transforms a series without adding its mean. The result does not depend on the scale of the data.
     *
     * @param values at least one value, all finite and none negative
     * @return one value for each row, with mean zero
     * @throws IllegalArgumentException if the values are not as described
     */
    public static double[] centred(double[] values) {
        return forward(values, ALL_SPLITS, false);
    }

    /**
     * Inverts {@link #transform}. The input may have been smoothed: a step that no data could have given is cut back
     * to the largest that they could, so that the result is never negative.
     *
     * @param transformed at least one value, all finite
     * @return one value for each row; all zero if the input's mean is zero or less
     * @throws IllegalArgumentException if the values are not as described
     */
    public static double[] inverse(double[] transformed) {
        double[] steps = new double[transformed.length];
        double mean = analyse(checked(transformed, false), 0, steps.length, false, steps);
        multiply(steps, 0, steps.length, Math.max(0, mean));
        return steps;
    }

    /**
     * Inverts {@link #centred}, with the same care for smoothed input as {@link #inverse(double[])}.
     *
     * @param centred at least one value, all finite; their own mean is ignored
     * @param mean the mean of the original series
     * @return one value for each row
     * @throws IllegalArgumentException if the values are not as described, or the mean is negative or not finite
     */
    public static double[] inverse(double[] centred, double mean) {
        if (mean < 0 || !Double.isFinite(mean)) {
            throw new IllegalArgumentException("The mean must be finite and not negative, but is " + mean + ".");
        }
        double[] steps = new double[centred.length];
        analyse(checked(centred, false), 0, steps.length, false, steps);
        multiply(steps, 0, steps.length, mean);
        return steps;
    }

    private static double[] forward(double[] values, int splits, boolean addMean) {
        double[] steps = new double[values.length];
        double mean = analyse(checked(values, true), 0, steps.length, true, steps);
        add(steps, 0, steps.length, 0, splits);
        // Added last, so that a large mean rounds each value once and not at every split.
        for (int t = 0; addMean && t < steps.length; t++) {
            steps[t] += mean;
        }
        return steps;
    }

    /**
     * Returns a block's mean, and stores each split's step (first half's mean less the second's) at the first index of
     * its second half, which no other split shares.
     */
    private static double analyse(double[] values, int from, int to, boolean relative, double[] steps) {
        if (to - from == 1) {
            return values[from];
        }
        int middle = split(from, to);
        double first = analyse(values, from, middle, relative, steps);
        double second = analyse(values, middle, to, relative, steps);
        double mean = second + (first - second) * share(from, middle, to);
        double divisor = relative ? mean : 1;
        steps[middle] = divisor == 0 ? 0 : (first - second) / divisor;
        return mean;
    }

    /** Replaces a block's steps by the values that they add up to. */
    private static void add(double[] steps, int from, int to, double level, int splits) {
        if (to - from == 1) {
            steps[from] = level;
            return;
        }
        int middle = split(from, to);
        double step = splits > 0 ? steps[middle] : 0;
        double share = share(from, middle, to);
        add(steps, from, middle, level + step * (1 - share), splits - 1);
        add(steps, middle, to, level - step * share, splits - 1);
    }

    /** Replaces a block's relative steps by the values that they multiply up to. */
    private static void multiply(double[] steps, int from, int to, double mean) {
        if (to - from == 1) {
            steps[from] = mean;
            return;
        }
        int middle = split(from, to);
        double share = share(from, middle, to);
        double step = Math.max(-1 / (1 - share), Math.min(1 / share, steps[middle]));
        multiply(steps, from, middle, mean * Math.max(0, 1 + step * (1 - share)));
        multiply(steps, middle, to, mean * Math.max(0, 1 - step * share));
    }

    private static int split(int from, int to) {
        if (to - from >= POINTS_BETWEEN_CHECKS) {
            Cancellation.check();
        }
        return (from + to + 1) >>> 1;
    }

    private static double share(int from, int middle, int to) {
        return (double) (middle - from) / (to - from);
    }

    private static double[] checked(double[] values, boolean nonNegative) {
        if (values.length == 0) {
            throw new IllegalArgumentException("The series is empty.");
        }
        for (int t = 0; t < values.length; t++) {
            if (!Double.isFinite(values[t]) || nonNegative && values[t] < 0) {
                String rule = nonNegative ? "finite and not negative" : "finite";
                throw new IllegalArgumentException(
                        "The series must be " + rule + ", but is " + values[t] + " at index " + t + ".");
            }
        }
        return values;
    }
}
