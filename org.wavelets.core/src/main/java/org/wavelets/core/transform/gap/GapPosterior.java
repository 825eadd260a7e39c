package org.wavelets.core.transform.gap;

import java.util.Arrays;
import java.util.Random;
import org.wavelets.core.stats.Autoregression;

/**
 * The distribution of missing values given the others, under a Gaussian autoregression. Their mean minimises the sum of
 * squared residuals, and their precision is that sum's curvature: a band matrix, whose Cholesky factor gives both the
 * mean and draws about it at a cost linear in the number of missing values.
 */
final class GapPosterior {
    /** Unit roots make a long gap's matrix singular in floating point; this share of its diagonal keeps it regular. */
    private static final double RIDGE = 1e-12;

    private final Autoregression model;
    private final int order;
    private final int[] missing;

    /** 1, -a(1), ..., -a(p): the weights of a residual. */
    private final double[] taps;

    /** Entry [i][d] is the factor's in row i, d places left of the diagonal. */
    private final double[][] factor;

    /** The missing rows ascend, and lie in a series of this length. */
    GapPosterior(Autoregression model, int[] missing, int length) {
        this.model = model;
        this.missing = missing;
        order = model.order();
        double[] coefficients = model.coefficients();
        taps = new double[order + 1];
        Arrays.setAll(taps, k -> k == 0 ? 1 : -coefficients[k - 1]);
        factor = new double[missing.length][];
        for (int i = 0, first = 0; i < missing.length; i++) {
            while (missing[i] - missing[first] > order) {
                first++;
            }
            factorise(i, i - first, length);
        }
    }

    /** Moves the missing rows from any finite start to their mean. Rows before the first count as equal to it. */
    void fill(double[] values) {
        double[] padded = new double[order + values.length];
        Arrays.fill(padded, 0, order, values[0]);
        System.arraycopy(values, 0, padded, order, values.length);
        double[] residuals = model.residuals(padded);
        double[] step = new double[missing.length];
        for (int i = 0; i < step.length; i++) {
            double sum = 0;
            for (int k = 0; k <= order && missing[i] + k < values.length; k++) {
                sum -= taps[k] * residuals[order + missing[i] + k];
            }
            for (int d = 1; d < factor[i].length; d++) {
                sum -= factor[i][d] * step[i - d];
            }
            step[i] = sum / factor[i][0];
        }
        addSolution(step, values);
    }

    /** Adds one draw of the errors. Only its covariance matters, which random signs match best. */
    void addError(double[] values, Random random) {
        double[] deviations = new double[missing.length];
        Arrays.fill(deviations, model.deviation());
        addError(values, random, deviations);
    }

    /** Adds one draw of the errors, given the residuals' standard deviation at each missing row. */
    void addError(double[] values, Random random, double[] deviations) {
        double[] noise = new double[missing.length];
        Arrays.setAll(noise, i -> random.nextBoolean() ? deviations[i] : -deviations[i]);
        addSolution(noise, values);
    }

    /** Solves with the transposed factor, and overwrites the right-hand side. */
    private void addSolution(double[] right, double[] values) {
        for (int i = right.length - 1; i >= 0; i--) {
            double solved = right[i] / factor[i][0];
            values[missing[i]] += solved;
            for (int d = 1; d < factor[i].length; d++) {
                right[i - d] -= factor[i][d] * solved;
            }
        }
    }

    private void factorise(int i, int band, int length) {
        double[] row = new double[band + 1];
        factor[i] = row;
        for (int d = band; d >= 0; d--) {
            int apart = missing[i] - missing[i - d];
            double entry = 0;
            for (int k = 0; k + apart <= order && missing[i] + k < length; k++) {
                entry += taps[k] * taps[k + apart];
            }
            double[] other = factor[i - d];
            double rest = entry;
            for (int e = 1; d + e <= band && e < other.length; e++) {
                rest -= row[d + e] * other[e];
            }
            row[d] = d > 0 ? rest / other[0] : Math.sqrt(Math.max(0, rest) + RIDGE * entry);
        }
    }
}
