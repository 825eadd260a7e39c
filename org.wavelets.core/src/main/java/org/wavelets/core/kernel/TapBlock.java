package org.wavelets.core.kernel;

import java.util.Arrays;

/**
 * A block of a filter's input, copied once for each tap at that tap's shift.
 *
 * <p>The JIT vectorises a loop over several arrays only if all have the same index, since it cannot rule out that they
 * overlap. The copies achieve that, stay in the first-level cache, and take care of wrapping round.
 */
final class TapBlock {
    static final int POINTS = 512;

    private static final ThreadLocal<double[][]> ROWS = ThreadLocal.withInitial(() -> new double[0][]);

    private final int taps;
    private final double[][] rows;
    private final double[] sum;

    private TapBlock(int taps, double[][] rows) {
        this.taps = taps;
        this.rows = rows;
        sum = rows[taps];
    }

    /** Reuses the thread's arrays, whose allocation would cost more than filtering a short series. */
    static TapBlock forThisThread(int taps) {
        double[][] rows = ROWS.get();
        if (rows.length <= taps) {
            rows = new double[taps + 1][POINTS];
            ROWS.set(rows);
        }
        return new TapBlock(taps, rows);
    }

    /** Fills row l with the input from {@code start + l step}. */
    void load(double[] input, int start, long step, int count) {
        for (int l = 0; l < taps; l++) {
            CircularSeries.copy(input, start + l * step, rows[l], count);
        }
    }

    /** Returns the weighted sum of the rows, in an array that the next call overwrites. */
    double[] combine(double[] weights, int count) {
        Arrays.fill(sum, 0, count, 0);
        accumulate(weights, 0, count);
        return sum;
    }

    /** Adds the weighted rows from {@code first} on to the sum. */
    void accumulate(double[] weights, int first, int count) {
        int l = first;
        for (; l + 1 < taps; l += 2) {
            addTwo(sum, rows[l], weights[l], rows[l + 1], weights[l + 1], count);
        }
        if (l < taps) {
            addTwo(sum, rows[l], weights[l], rows[l], 0, count);
        }
    }

    private static void addTwo(double[] sum, double[] a, double wa, double[] b, double wb, int count) {
        for (int i = 0; i < count; i++) {
            sum[i] += wa * a[i] + wb * b[i];
        }
    }
}
