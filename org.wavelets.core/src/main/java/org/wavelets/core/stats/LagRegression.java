package org.wavelets.core.stats;

import org.wavelets.core.work.Cancellation;

/**
 * The least-squares regressions of a series on a constant and its last 0, 1, …, p values, all on the rows that have p
 * predecessors without a gap. One Cholesky factor serves every order.
 */
final class LagRegression {
    /** A lag that keeps less than this share of its variance, given the lags before it, is rounding error. */
    private static final double COLLINEAR = 1e-12;

    private final int lags;
    private final double[] sums;
    private final double[][] products;
    private final double[][] factor;
    private final double[] projections;
    private final double[] squares;
    private int rows;
    private int highestOrder;

    /** The values should be centred and of moderate size. */
    LagRegression(double[] values, int lags) {
        this.lags = lags;
        sums = new double[lags + 1];
        products = new double[lags + 1][lags + 1];
        factor = new double[lags + 1][lags + 1];
        projections = new double[lags + 1];
        squares = new double[lags + 1];
        int start = 0;
        for (int t = 0; t <= values.length; t++) {
            if (t == values.length || Double.isNaN(values[t])) {
                if (t > start + lags) {
                    addRun(values, start + lags, t);
                }
                start = t + 1;
            }
        }
        accumulate();
        factorise();
    }

    int rows() {
        return rows;
    }

    /** Lower than the lags asked for where the series follows a recursion exactly. */
    int highestOrder() {
        return highestOrder;
    }

    /** The sum of squared residuals, which is never less than its rounding error. */
    double squares(int order) {
        return Math.max(squares[order], COLLINEAR * squares[0]);
    }

    /** The constant, then the coefficients of lags 1 to the order. */
    double[] solve(int order) {
        double[] solution = new double[order + 1];
        solution[0] = sums[0] / rows;
        for (int i = order; i >= 1; i--) {
            double rest = projections[i];
            for (int j = i + 1; j <= order; j++) {
                rest -= factor[j][i] * solution[j];
            }
            solution[i] = rest / factor[i][i];
            solution[0] -= solution[i] * sums[i] / rows;
        }
        return solution;
    }

    /** Sums lag 0 in full. Each other entry differs from its neighbour on the diagonal by the run's two ends. */
    private void addRun(double[] x, int from, int to) {
        rows += to - from;
        for (int t = from; t < to; t++) {
            sums[0] += x[t];
        }
        Cancellation.check();
        for (int j = 0; j <= lags; j++) {
            double sum = 0;
            for (int t = from; t < to; t++) {
                sum += x[t] * x[t - j];
            }
            products[0][j] += sum;
        }
        for (int i = 1; i <= lags; i++) {
            sums[i] += x[from - i] - x[to - i];
            for (int j = i; j <= lags; j++) {
                products[i][j] += x[from - i] * x[from - j] - x[to - i] * x[to - j];
            }
        }
    }

    private void accumulate() {
        for (int i = 1; i <= lags; i++) {
            sums[i] += sums[i - 1];
            for (int j = i; j <= lags; j++) {
                products[i][j] += products[i - 1][j - 1];
            }
        }
    }

    private double centred(int i, int j) {
        return products[i][j] - sums[i] * sums[j] / rows;
    }

    private void factorise() {
        squares[0] = Math.max(0, centred(0, 0));
        for (int i = 1; i <= lags; i++) {
            double pivot = centred(i, i);
            double projection = centred(0, i);
            for (int j = 1; j < i; j++) {
                double entry = centred(j, i);
                for (int k = 1; k < j; k++) {
                    entry -= factor[i][k] * factor[j][k];
                }
                factor[i][j] = entry / factor[j][j];
                pivot -= factor[i][j] * factor[i][j];
                projection -= factor[i][j] * projections[j];
            }
            if (!(pivot > COLLINEAR * products[i][i])) {
                return;
            }
            factor[i][i] = Math.sqrt(pivot);
            projections[i] = projection / factor[i][i];
            squares[i] = squares[i - 1] - projections[i] * projections[i];
            highestOrder = i;
        }
    }
}
