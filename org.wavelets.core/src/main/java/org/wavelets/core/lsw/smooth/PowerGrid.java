package org.wavelets.core.lsw.smooth;

import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.RunningSums;

/**
 * The values that a power curve may take, and their prior probabilities.
 * The values start at zero and are evenly spaced in log(value + pivot), where the pivot is the power of the quietest
 * stretch, so that neighbouring values are about equally hard to tell apart everywhere.
 */
final class PowerGrid {
    private static final double ZERO_PRIOR = 0.35;

    /** The prior density of a positive value is (value + pivot) to the minus this power. */
    private static final double PRIOR_DECAY = 0.8;

    /** The grid ends a little above the largest mean of a stretch, so that one outlier cannot pull it up far. */
    private static final double TOP_OVER_PEAK = 1.2;

    private static final double PEAK_FREEDOM = 16;
    private static final double TROUGH_FREEDOM = 30;

    /** The step in standard errors of the whole curve's mean, within limits on its size and on the number of values. */
    private static final double STEP_IN_ERRORS = 3;

    private static final double MAX_STEP = 0.3;
    private static final double USUAL_VALUES = 40;
    private static final double MAX_VALUES = 256;

    final double[] values;
    final double[] prior;
    final double pivot;
    final double step;

    /** The mean degrees of freedom of a cell. */
    final double cellFreedom;

    private final double densityScale;

    PowerGrid(CellPower data) {
        cellFreedom = Curves.mean(data.freedom());
        double top =
                Math.max(TOP_OVER_PEAK * Curves.max(windowMeans(data, PEAK_FREEDOM)), Curves.mean(data.background()));
        pivot = CellPower.quietest(windowMeans(data, TROUGH_FREEDOM));
        double range = Math.log1p(top / pivot);
        double wanted = Math.min(MAX_STEP, STEP_IN_ERRORS / Math.sqrt(cellFreedom * data.count()));
        // The more exact a cell is, the more plainly a coarse grid would show.
        double most = Math.max(USUAL_VALUES, Math.min(MAX_VALUES, 8 * Math.sqrt(cellFreedom)));
        int steps = (int) Math.ceil(Math.max(range / MAX_STEP, Math.min(most, range / wanted)));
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
    }

    /** Returns the prior density at a value, given that it is positive. */
    double density(double value) {
        return densityScale * Math.pow(1 + value / pivot, -PRIOR_DECAY);
    }

    private double[] windowMeans(CellPower data, double freedom) {
        int width = (int) Math.min(data.observed().length, Math.ceil(freedom / cellFreedom));
        RunningSums sums = new RunningSums(data.observed());
        double[] means = new double[sums.length() - width + 1];
        for (int c = 0; c < means.length; c++) {
            means[c] = sums.mean(c, c + width);
        }
        return means;
    }
}
