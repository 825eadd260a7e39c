package org.wavelets.core.memory.clean;

import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** A season that grows or shrinks, as one does that is in proportion to a rising level. */
final class Swelling {
    /** The pattern's size is a quadratic in time. */
    private static final int TERMS = 3;

    /** The chi-square of the two further terms that white noise passes once in a thousand. */
    private static final double LEAST_CHI_SQUARE = 13.8;

    private Swelling() {}

    /**
     * What a changing size adds to a steady pattern, by least squares on the changes, which a trend or long memory
     * disturbs little. Empty if the size is steady.
     */
    static double[] of(double[] values, double[] pattern) {
        int n = values.length;
        double[][] products = new double[TERMS][TERMS];
        double[] right = new double[TERMS];
        double[] change = new double[TERMS];
        double squares = 0;
        for (int t = 1; t < n; t++) {
            double target = values[t] - values[t - 1] - (pattern[t] - pattern[t - 1]);
            squares += target * target;
            for (int i = 0; i < TERMS; i++) {
                change[i] = legendre(i, t, n) * pattern[t] - legendre(i, t - 1, n) * pattern[t - 1];
                right[i] += change[i] * target;
                for (int k = 0; k <= i; k++) {
                    products[i][k] += change[i] * change[k];
                    products[k][i] = products[i][k];
                }
            }
        }
        double[] size = new SingularValueDecomposition(new Array2DRowRealMatrix(products, false))
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        double explained = size[0] * right[0] + size[1] * right[1] + size[2] * right[2];
        double gain = explained - right[0] * right[0] / products[0][0];
        if (!(gain * n > LEAST_CHI_SQUARE * (squares - explained))) {
            return new double[0];
        }
        double[] added = new double[n];
        for (int t = 0; t < n; t++) {
            added[t] = pattern[t] * (size[1] * legendre(1, t, n) + size[2] * legendre(2, t, n));
        }
        return added;
    }

    private static double legendre(int degree, int row, int rows) {
        double u = (2.0 * row + 1) / rows - 1;
        return degree == 0 ? 1 : degree == 1 ? u : (3 * u * u - 1) / 2;
    }
}
