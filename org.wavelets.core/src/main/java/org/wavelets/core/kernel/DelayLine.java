package org.wavelets.core.kernel;

import static org.wavelets.core.kernel.TapBlock.POINTS;

import java.util.Arrays;
import java.util.function.Supplier;

/** Delays a stream of full blocks. Whole blocks of delay cost no copy, since arrays are exchanged. */
final class DelayLine {
    private final int shift;
    private final double[][] waiting;
    private int oldest;

    /** The delay is a power of two, as the size of a block is. */
    DelayLine(int delay, Supplier<double[]> emptyBlocks) {
        shift = delay % POINTS;
        waiting = new double[blocksFor(delay)][];
        Arrays.setAll(waiting, block -> emptyBlocks.get());
    }

    static int blocksFor(int delay) {
        return Math.max(1, delay / POINTS);
    }

    /** Keeps the stream's next block, and returns the delayed stream's, which the caller may overwrite. */
    double[] exchange(double[] block) {
        double[] delayed = waiting[oldest];
        waiting[oldest] = block;
        oldest = oldest + 1 == waiting.length ? 0 : oldest + 1;
        if (shift > 0) {
            System.arraycopy(delayed, POINTS - shift, delayed, 0, shift);
            System.arraycopy(block, 0, delayed, shift, POINTS - shift);
        }
        return delayed;
    }

    /** For a line whose caller always keeps its block, and gives up a spare one instead. */
    double[] branch(double[] block, double[] spare) {
        if (shift == 0) {
            System.arraycopy(block, 0, spare, 0, POINTS);
            return exchange(spare);
        }
        double[] tail = waiting[0];
        System.arraycopy(tail, 0, spare, 0, shift);
        System.arraycopy(block, 0, spare, shift, POINTS - shift);
        System.arraycopy(block, POINTS - shift, tail, 0, shift);
        return spare;
    }
}
