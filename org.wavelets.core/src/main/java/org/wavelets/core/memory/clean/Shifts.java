package org.wavelets.core.memory.clean;

import java.util.Arrays;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * Steps in level and a polynomial trend, fitted to a series by least squares.
 *
 * @param rows the first row after each step, in order
 * @param levels the constant of each stretch between steps
 * @param trend the coefficients of u, u² and so on, where u runs from −1 to 1 over the series
 * @param score a rough log likelihood under an AR(1), less {@link #penalty}
 */
public record Shifts(int[] rows, double[] levels, double[] trend, double score) {
    /** Nothing shifts. */
    public static final Shifts NONE = new Shifts(new int[0], new double[1], new double[0], 0);

    /** The cost in log likelihood, after Schwarz: half of log n for a size, and as much again for a step's place. */
    static double penalty(int steps, int degree, int length) {
        return (steps + degree / 2.0) * Math.log(length) - CombinatoricsUtils.factorialLog(steps);
    }

    /** {@return the cost in log likelihood of fitting these shifts to so many rows} */
    public double penalty(int length) {
        return penalty(rows.length, trend.length, length);
    }

    /** {@return the number of steps and powers} */
    public int terms() {
        return rows.length + trend.length;
    }

    /** {@return the values less the shifts} */
    public double[] removeFrom(double[] values) {
        double[] rest = Arrays.copyOf(values, values.length);
        for (int stretch = 0; stretch <= rows.length; stretch++) {
            int to = stretch == rows.length ? values.length : rows[stretch];
            for (int t = stretch == 0 ? 0 : rows[stretch - 1]; t < to; t++) {
                rest[t] -= levels[stretch];
            }
        }
        double perRow = 1.0 / values.length;
        for (int t = 0; t < values.length && trend.length > 0; t++) {
            double u = (2.0 * t + 1) * perRow - 1;
            double sum = 0;
            for (int power = trend.length - 1; power >= 0; power--) {
                sum = (sum + trend[power]) * u;
            }
            rest[t] -= sum;
        }
        return rest;
    }
}
