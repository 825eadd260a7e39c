package org.wavelets.core.lsw.local;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.work.Cancellation;

/** Each cell's sums of x(t - i) x(t - j) over its observed rows, which give the sums of any short filters' products. */
final class LaggedProducts {
    /** White noise of this relative power is added, so that rounding cannot decide how a smooth series is filtered. */
    private static final double RIDGE = 1e-9;

    private final int size;

    /** By cell, and then by i · size + j. */
    private final double[][] sums;

    /** Sums up to a lag, and leaves out the first rows, which lack some predecessors. */
    LaggedProducts(double[] series, ObservedRows rows, int cells, int maxLag) {
        size = maxLag + 1;
        sums = new double[cells][size * size];
        for (int c = 0, at = 0; c < cells; c++) {
            Cancellation.check();
            for (int end = LocalCorrelation.end(c, cells, rows.count()); at < end; ) {
                int from = rows.row(at++);
                int to = from + 1;
                for (; at < end && rows.row(at) == to; at++) {
                    to++;
                }
                if (to > maxLag) {
                    addRun(series, Math.max(from, maxLag), to, sums[c]);
                }
            }
            for (int i = 0; i < size; i++) {
                sums[c][i * size + i] *= 1 + RIDGE;
            }
        }
    }

    /** Down a diagonal the sum gains a row at its start and loses one at its end. */
    private void addRun(double[] x, int from, int to, double[] target) {
        for (int lag = 0; lag < size; lag++) {
            double sum = 0;
            for (int t = from; t < to; t++) {
                sum += x[t] * x[t - lag];
            }
            for (int i = 0, j = lag; j < size; i++, j++) {
                sum += i == 0 ? 0 : x[from - i] * x[from - j] - x[to - i] * x[to - j];
                target[i * size + j] += sum;
                target[j * size + i] = target[i * size + j];
            }
        }
    }

    double[] sumsOfSquares() {
        return Arrays.stream(sums).mapToDouble(cell -> cell[0]).toArray();
    }

    /** Returns a cell's sum of the products of two filters' outputs. */
    double sum(int cell, double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            for (int j = 0; j < other.length; j++) {
                sum += one[i] * other[j] * sums[cell][i * size + j];
            }
        }
        return sum;
    }
}
