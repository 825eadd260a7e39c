package org.wavelets.core.lsw.cells;

/**
 * Sums of any stretch of non-negative values in constant time. Each running total carries its rounding error, so a
 * quiet stretch keeps its precision after a loud one, and a stretch of zeros sums to exactly zero.
 */
public final class RunningSums {
    private final double[] totals;
    private final double[] errors;

    /** Sums the values, which are not kept. */
    public RunningSums(double[] values) {
        totals = new double[values.length + 1];
        errors = new double[values.length + 1];
        double total = 0;
        double error = 0;
        for (int i = 0; i < values.length; i++) {
            double before = total;
            total += values[i];
            double added = total - before;
            error += (before - (total - added)) + (values[i] - added);
            totals[i + 1] = total;
            errors[i + 1] = error;
        }
    }

    /** Returns the number of values. */
    public int length() {
        return totals.length - 1;
    }

    /** Returns the sum of the values from {@code from} up to, but not including, {@code to}. */
    public double sum(int from, int to) {
        double sum = (totals[to] - totals[from]) + (errors[to] - errors[from]);
        return sum > 0 ? sum : 0;
    }

    /** Returns the mean of the stretch that {@link #sum} adds up. */
    public double mean(int from, int to) {
        return sum(from, to) / (to - from);
    }

    /** Returns the sum of {@code count} values, at most one lap, that start at {@code from} and wrap round. */
    public double circularSum(int from, int count) {
        int beyond = from + count - length();
        return beyond <= 0 ? sum(from, from + count) : sum(from, length()) + sum(0, beyond);
    }
}
