package org.wavelets.core.stats;

/** Sums over arrays, taken in the order of the rows. */
public final class Sums {
    private Sums() {}

    /** {@return the sum of all} */
    public static double of(double[] values) {
        return of(values, 0, values.length);
    }

    /** {@return the sum from one index up to, but not including, another} */
    public static double of(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }

    /** {@return the sum of the products} */
    public static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    /** {@return the mean product over the rows where neither has a gap (NaN), or 0 if there is none} */
    public static double meanProduct(double[] first, double[] second) {
        double sum = 0;
        int count = 0;
        for (int row = 0; row < first.length; row++) {
            double product = first[row] * second[row];
            if (!Double.isNaN(product)) {
                sum += product;
                count++;
            }
        }
        return sum / Math.max(1, count);
    }
}
