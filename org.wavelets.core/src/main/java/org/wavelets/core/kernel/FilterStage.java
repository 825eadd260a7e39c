package org.wavelets.core.kernel;

import org.wavelets.core.work.Workers;

/**
 * One stage of an undecimated filter bank: a low-pass and a high-pass filter on a circular array, with their taps
 * spread {@code stride} apart. Outputs must not be the same array as an input.
 */
public final class FilterStage {
    /** Points per task: enough to outweigh the hand-over, few enough to share work evenly. */
    static final int TASK_POINTS = 1 << 16;

    private final double[] lowPass;
    private final double[] highPass;

    private FilterStage(double[] lowPass, double[] highPass) {
        this.lowPass = lowPass;
        this.highPass = highPass;
    }

    /**
     * Makes a stage that keeps the energy of its input, by dividing orthonormal taps by &radic;2.
     *
     * @param scalingFilter the low-pass taps, with unit energy
     * @param waveletFilter as many high-pass taps, with unit energy
     * @return the stage
     */
    public static FilterStage ofOrthonormal(double[] scalingFilter, double[] waveletFilter) {
        if (scalingFilter.length < 2 || scalingFilter.length != waveletFilter.length) {
            throw new IllegalArgumentException("The two filters must have the same number of taps, at least two.");
        }
        return new FilterStage(halveEnergy(scalingFilter), halveEnergy(waveletFilter));
    }

    /**
     * Filters an array: low[t] = sum of g[l] input[t - l stride], and high[t] = sum of h[l] input[t + advance - l
     * stride], with indices taken modulo the input's length.
     *
     * @param input the circular input
     * @param stride the spacing of the taps, 2<sup>j-1</sup> at level j
     * @param low receives the low-pass output; as long as the input, or null if it is not wanted
     * @param high receives the high-pass output; it may be shorter than the input, or null if it is not wanted
     * @param advance the rows by which the high-pass output is moved earlier
     */
    public void analyse(double[] input, long stride, double[] low, double[] high, long advance) {
        forEachBlock(input.length, (block, start, count) -> {
            block.load(input, start, -stride, count);
            if (low != null) {
                System.arraycopy(block.combine(lowPass, count), 0, low, start, count);
            }
            if (high != null) {
                CircularSeries.place(block.combine(highPass, count), count, start - advance, high, input.length);
            }
        });
    }

    /**
     * Filters an array as {@link #analyse} does without an advance, but with zeros before its start. Each output is
     * summed in an order that depends on its own row alone, so a longer input gives the same bits.
     */
    public void analyseCausally(double[] input, long stride, double[] low, double[] high) {
        forEachBlock(input.length, (block, start, count) -> {
            block.loadPast(input, start, stride, count);
            System.arraycopy(block.combine(lowPass, count), 0, low, start, count);
            System.arraycopy(block.combine(highPass, count), 0, high, start, count);
        });
    }

    /** The same filters in another form, which is right only if they are an orthogonal pair. */
    Lattice lattice() {
        return new Lattice(lowPass, highPass);
    }

    /**
     * Undoes {@link #analyse} without an advance: output[t] = sum of g[l] low[t + l stride] + h[l] high[t + l stride].
     *
     * @param low the low-pass coefficients, or null for zeros
     * @param high the high-pass coefficients, or null for zeros; at least one of the two must be given
     * @param stride the spacing of the taps
     * @param output receives the result; as long as the coefficients
     */
    public void synthesise(double[] low, double[] high, long stride, double[] output) {
        forEachBlock(output.length, (block, start, count) -> {
            block.load(low == null ? high : low, start, stride, count);
            double[] sum = block.combine(low == null ? highPass : lowPass, count);
            if (low != null && high != null) {
                block.load(high, start, stride, count);
                block.accumulate(highPass, 0, count);
            }
            System.arraycopy(sum, 0, output, start, count);
        });
    }

    private void forEachBlock(int length, BlockAction action) {
        Workers.forEach((length - 1) / TASK_POINTS + 1, task -> {
            TapBlock block = TapBlock.forThisThread(lowPass.length);
            int from = task * TASK_POINTS;
            int to = from + Math.min(TASK_POINTS, length - from);
            for (int start = from; start < to; start += TapBlock.POINTS) {
                action.run(block, start, Math.min(TapBlock.POINTS, to - start));
            }
        });
    }

    private static double[] halveEnergy(double[] taps) {
        double[] scaled = new double[taps.length];
        for (int l = 0; l < taps.length; l++) {
            // Dividing, rather than multiplying by the reciprocal, makes Haar's taps exactly one half.
            scaled[l] = taps[l] / Math.sqrt(2);
        }
        return scaled;
    }

    @FunctionalInterface
    private interface BlockAction {
        void run(TapBlock block, int start, int count);
    }
}
