package org.wavelets.core.kernel;

import java.util.Arrays;

/**
 * A block of a filter's input, copied once for each tap at that tap's shift.
 *
 * <p>The JIT vectorises a loop over several arrays only if all have the same index, since it cannot rule out that they
 * overlap. The copies achieve that, stay in the first-level cache, and take care of wrapping round. It also vectorises
 * only short loop bodies, hence at most four taps at a time.
 */
final class TapBlock {
    static final int POINTS = 256;

    /** With its 16-byte header a row then fills whole cache lines, so that all rows are aligned alike. */
    private static final int PADDING = 6;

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
            rows = alignedRows(taps + 1);
            ROWS.set(rows);
        }
        return new TapBlock(taps, rows);
    }

    /** Blocks that lie one after another in memory. */
    static double[][] alignedRows(int count) {
        return new double[count][POINTS + PADDING];
    }

    /** Fills row l with the input from {@code start + l step}. */
    void load(double[] input, int start, long step, int count) {
        for (int l = 0; l < taps; l++) {
            CircularSeries.copy(input, start + l * step, rows[l], count);
        }
    }

    /** Fills row l with the input from {@code start - l step}, and with zeros for indices before its first. */
    void loadPast(double[] input, int start, long step, int count) {
        for (int l = 0; l < taps; l++) {
            long from = start - l * step;
            int absent = (int) Math.min(count, Math.max(0, -from));
            Arrays.fill(rows[l], 0, absent, 0);
            System.arraycopy(input, (int) Math.max(0, from), rows[l], absent, count - absent);
        }
    }

    /** Returns the weighted sum of the rows, of which there are at least two, in an array that is reused. */
    double[] combine(double[] weights, int count) {
        if (taps % 4 >= 2) {
            setTwo(weights, count);
            accumulate(weights, 2, count);
        } else {
            setFour(weights, count);
            accumulate(weights, 4, count);
        }
        return sum;
    }

    /** Adds the weighted rows from {@code first} on to the sum. */
    void accumulate(double[] weights, int first, int count) {
        int l = first;
        for (; l + 4 <= taps; l += 4) {
            addFour(weights, l, count);
        }
        for (; l < taps; l++) {
            addOne(sum, weights[l], rows[l], count);
        }
    }

    private void setTwo(double[] weights, int count) {
        double[] out = sum;
        double[] a = rows[0];
        double[] b = rows[1];
        double wa = weights[0];
        double wb = weights[1];
        for (int i = 0; i < count; i++) {
            out[i] = wa * a[i] + wb * b[i];
        }
    }

    private void setFour(double[] weights, int count) {
        double[] out = sum;
        double[] a = rows[0];
        double[] b = rows[1];
        double[] c = rows[2];
        double[] d = rows[3];
        double wa = weights[0];
        double wb = weights[1];
        double wc = weights[2];
        double wd = weights[3];
        for (int i = 0; i < count; i++) {
            out[i] = wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
        }
    }

    private void addFour(double[] weights, int l, int count) {
        double[] out = sum;
        double[] a = rows[l];
        double[] b = rows[l + 1];
        double[] c = rows[l + 2];
        double[] d = rows[l + 3];
        double wa = weights[l];
        double wb = weights[l + 1];
        double wc = weights[l + 2];
        double wd = weights[l + 3];
        for (int i = 0; i < count; i++) {
            out[i] += wa * a[i] + wb * b[i] + wc * c[i] + wd * d[i];
        }
    }

    private static void addOne(double[] out, double weight, double[] row, int count) {
        for (int i = 0; i < count; i++) {
            out[i] += weight * row[i];
        }
    }
}
