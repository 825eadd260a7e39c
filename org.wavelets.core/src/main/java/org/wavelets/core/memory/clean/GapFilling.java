package org.wavelets.core.memory.clean;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.math3.random.MersenneTwister;
import org.wavelets.core.stats.Autoregression;
import org.wavelets.core.work.Cancellation;

/**
 * The distribution of the values in the gaps, given all others, under an autoregression. Its mean alone would be too
 * smooth, and would pass for memory, so it also offers a draw of what the mean leaves out. The precision matrix of the
 * missing values is banded, which makes the cost linear.
 */
final class GapFilling {
    private static final int MAX_ORDER = 10;

    /** In a longer gap a draw would carry the autoregression's memory and not the series', so none is made. */
    private static final int LONGEST_DRAWN = 16;

    /** Keeps the factorisation defined where the autoregression says nothing about a row. */
    private static final double RIDGE = 1e-10;

    private static final int SEED = 1;
    private static final int CHECK_EVERY = 1 << 14;

    private final BitSet gaps;
    private final int[] rows;
    private final double[] filled;
    private final double[] filter;
    private final double deviation;
    /** Entry i × width + k is the Cholesky factor at the i-th gap and the k-th before it. */
    private final double[] factor;

    private final int width;

    /** The values are NaN in the gaps. */
    GapFilling(double[] values, BitSet gaps) {
        this.gaps = gaps;
        rows = gaps.stream().toArray();
        Autoregression model = Autoregression.fit(values, MAX_ORDER);
        deviation = model.deviation();
        width = model.order() + 1;
        double[] coefficients = model.coefficients();
        filter = new double[width];
        Arrays.setAll(filter, k -> k == 0 ? 1 : -coefficients[k - 1]);
        filled = values.clone();
        for (int row : rows) {
            filled[row] = 0;
        }
        factor = new double[Math.multiplyExact(rows.length, width)];
        double[] solution = normalEquations(model.forecast(new double[width], width - 1));
        factorise(solution);
        substituteBack(solution);
        for (int i = 0; i < rows.length; i++) {
            filled[rows[i]] = solution[i];
        }
    }

    /** The series with the conditional mean in its gaps. */
    double[] filled() {
        return filled;
    }

    /** A seeded draw of the difference between the true and the filled series. It is 0 in the long gaps. */
    double[] drawError() {
        MersenneTwister random = new MersenneTwister(SEED);
        double[] draw = new double[rows.length];
        Arrays.setAll(draw, i -> deviation * random.nextGaussian());
        substituteBack(draw);
        double[] error = new double[filled.length];
        BitSet undrawn = longGaps();
        for (int i = 0; i < rows.length; i++) {
            error[rows[i]] = undrawn.get(rows[i]) ? 0 : draw[i];
        }
        return error;
    }

    /** The rows of the gaps in which nothing is drawn. */
    BitSet longGaps() {
        BitSet found = new BitSet();
        for (int from = gaps.nextSetBit(0); from >= 0; ) {
            int to = gaps.nextClearBit(from);
            found.set(from, to, to - from > LONGEST_DRAWN);
            from = gaps.nextSetBit(to);
        }
        return found;
    }

    /** Minimises the sum of squared forecast errors. The first rows, which have no past, are forecast backwards. */
    private double[] normalEquations(double constant) {
        double[] right = new double[rows.length];
        int order = width - 1;
        int first = 0;
        for (int t = 0; t < filled.length; t++) {
            int start = t < order ? t : t - order;
            first = t == order ? 0 : first;
            while (first < rows.length && rows[first] < start) {
                first++;
            }
            if (first == rows.length || rows[first] > start + order) {
                continue;
            }
            double error = -constant;
            for (int row = start; row <= start + order; row++) {
                error += filter[Math.abs(t - row)] * filled[row];
            }
            for (int i = first; i < rows.length && rows[i] <= start + order; i++) {
                double weight = filter[Math.abs(t - rows[i])];
                right[i] -= weight * error;
                for (int k = first; k <= i; k++) {
                    factor[i * width + i - k] += weight * filter[Math.abs(t - rows[k])];
                }
            }
        }
        return right;
    }

    /** Cholesky's factorisation in place, with the forward substitution of one right side. */
    private void factorise(double[] right) {
        for (int i = 0; i < rows.length; i++) {
            if (i % CHECK_EVERY == 0) {
                Cancellation.check();
            }
            int reach = Math.min(i, width - 1);
            for (int back = reach; back >= 0; back--) {
                int j = i - back;
                double sum = factor[i * width + back];
                for (int k = back + 1; k <= reach; k++) {
                    sum -= factor[i * width + k] * factor[j * width + k - back];
                }
                factor[i * width + back] = back == 0 ? Math.sqrt(Math.max(RIDGE, sum)) : sum / factor[j * width];
                right[i] = back == 0 ? right[i] / factor[i * width] : right[i] - factor[i * width + back] * right[j];
            }
        }
    }

    private void substituteBack(double[] right) {
        for (int i = rows.length - 1; i >= 0; i--) {
            right[i] /= factor[i * width];
            for (int back = 1; back <= Math.min(i, width - 1); back++) {
                right[i - back] -= factor[i * width + back] * right[i];
            }
        }
    }
}
