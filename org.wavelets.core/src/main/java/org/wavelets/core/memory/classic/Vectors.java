package org.wavelets.core.memory.classic;

/** Arithmetic on vectors with one entry per level. Matrix objects would cost more than the whole fit of a series. */
final class Vectors {
    private Vectors() {}

    /** What weighted least squares leaves of the target after regression on the columns. */
    static double[] residual(double[] target, double[] weights, double[]... columns) {
        double[][] rest = new double[columns.length + 1][];
        for (int i = 0; i < rest.length; i++) {
            rest[i] = (i < columns.length ? columns[i] : target).clone();
        }
        for (int i = 0; i < columns.length; i++) {
            double norm = dot(rest[i], rest[i], weights);
            for (int later = i + 1; later < rest.length && norm > 0; later++) {
                double coefficient = dot(rest[later], rest[i], weights) / norm;
                for (int level = 0; level < target.length; level++) {
                    rest[later][level] -= coefficient * rest[i][level];
                }
            }
        }
        return rest[columns.length];
    }

    /** The weights a for which a · y is the weighted least squares coefficient of one column, beside the others. */
    static double[] influence(double[] column, double[] weights, double[]... others) {
        double[] influence = residual(column, weights, others);
        double norm = dot(influence, influence, weights);
        for (int level = 0; level < influence.length; level++) {
            influence[level] *= weights[level] / norm;
        }
        return influence;
    }

    static double dot(double[] a, double[] b, double[] weights) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += weights[i] * a[i] * b[i];
        }
        return sum;
    }
}
