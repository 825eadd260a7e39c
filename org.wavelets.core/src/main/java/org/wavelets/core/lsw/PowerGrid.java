package org.wavelets.core.lsw;

import org.wavelets.core.work.Cancellation;

/**
 * The values that a power curve may take, their prior probabilities, and each cell's likelihood for each of them.
 * The values start at zero and are evenly spaced in log(value + pivot), where the pivot is the power of the quietest
 * stretch, so that neighbouring values are about equally hard to tell apart everywhere.
 */
final class PowerGrid {
    private static final double ZERO_PRIOR = 0.35;

    /** The prior density of a positive value is (value + pivot) to the minus this power. */
    private static final double PRIOR_DECAY = 0.7;

    private static final double PEAK_FREEDOM = 12;
    private static final double TROUGH_FREEDOM = 30;
    private static final double STEP_IN_ERRORS = 3;
    private static final double MAX_STEP = 0.3;
    private static final double MAX_VALUES = 48;

    /** Keeps a cell that no value explains from wiping out a filter. */
    private static final double MIN_LIKELIHOOD = 1e-30;

    final double[] values;
    final double[] prior;
    final double pivot;
    final double step;

    /** By cell and value, relative to the cell's largest. */
    final float[][] likelihood;

    /** The log of the product of the cells' largest likelihoods. */
    final double logScale;

    private final double densityScale;

    PowerGrid(CellPower data) {
        double top = Math.max(1.2 * Cells.max(windowMeans(data, PEAK_FREEDOM)), Cells.mean(data.background()));
        pivot = Cells.smallestPositive(windowMeans(data, TROUGH_FREEDOM));
        double range = Math.log1p(top / pivot);
        double wanted = Math.min(MAX_STEP, STEP_IN_ERRORS / Math.sqrt(data.freedom() * data.count()));
        int steps = (int) Math.ceil(Math.max(range / MAX_STEP, Math.min(MAX_VALUES, range / wanted)));
        step = range / steps;
        values = new double[steps + 1];
        prior = new double[steps + 1];
        double total = 0;
        for (int k = 0; k <= steps; k++) {
            values[k] = pivot * Math.expm1(k * step);
            prior[k] = step * Math.exp((1 - PRIOR_DECAY) * k * step) * (k == 0 ? 0.5 : 1);
            total += prior[k];
        }
        densityScale = 1 / (total * pivot);
        for (int k = 0; k <= steps; k++) {
            prior[k] *= (1 - ZERO_PRIOR) / total;
        }
        prior[0] += ZERO_PRIOR;
        likelihood = new float[data.count()][];
        logScale = fillLikelihood(data);
    }

    /** Returns the prior density at a value, given that it is positive. */
    double density(double value) {
        return densityScale * Math.pow(1 + value / pivot, -PRIOR_DECAY);
    }

    private static double[] windowMeans(CellPower data, double freedom) {
        int width = (int) Math.min(data.count(), Math.ceil(freedom / data.freedom()));
        RunningSums sums = new RunningSums(data.observed());
        double[] means = new double[data.count() - width + 1];
        for (int c = 0; c < means.length; c++) {
            means[c] = sums.mean(c, c + width);
        }
        return means;
    }

    private double fillLikelihood(CellPower data) {
        double[] logs = new double[values.length];
        double scale = 0;
        for (int c = 0; c < likelihood.length; c++) {
            if (c % 4096 == 0) {
                Cancellation.check();
            }
            double largest = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < logs.length; k++) {
                double mean = values[k] + data.background()[c];
                logs[k] = -data.freedom() / 2 * (data.observed()[c] / mean + Math.log(mean));
                largest = logs[k] > largest ? logs[k] : largest;
            }
            float[] row = new float[logs.length];
            for (int k = 0; k < logs.length; k++) {
                row[k] = (float) (Math.exp(logs[k] - largest) + MIN_LIKELIHOOD);
            }
            likelihood[c] = row;
            scale += largest;
        }
        return scale;
    }
}
