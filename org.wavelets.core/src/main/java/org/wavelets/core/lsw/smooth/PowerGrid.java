package org.wavelets.core.lsw.smooth;

import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.RunningSums;

/**
 * The values that a power curve may take, and their prior probabilities.
 * The values start at zero and are evenly spaced in log(value + pivot), where the pivot is the power of the quietest
 * stretch, so that neighbouring values are about equally hard to tell apart everywhere.
 */
final class PowerGrid {
    /** A step is as likely to be silent as not. */
    private static final double ZERO_PRIOR = 0.5;

    /** The loudest and the quietest stretch have this many degrees of freedom, so that no outlier sets them. */
    private static final double STRETCH_FREEDOM = 16;

    /** Neighbouring values are near enough for one step of scoring to bridge them. */
    private static final int FEWEST_STEPS = 24;

    private static final double MAX_STEP = 0.3;

    final double[] values;
    final double[] prior;
    final double pivot;

    /** The mean degrees of freedom of a cell. */
    final double cellFreedom;

    private final double range;

    PowerGrid(CellPower data) {
        cellFreedom = Curves.mean(data.freedom());
        double[] stretches = stretchMeans(data);
        pivot = CellPower.quietest(stretches);
        range = Math.log1p(Math.max(Curves.max(stretches), Curves.mean(data.background())) / pivot);
        int steps = Math.max(FEWEST_STEPS, (int) Math.ceil(range / MAX_STEP));
        double step = range / steps;
        values = new double[steps + 1];
        prior = new double[steps + 1];
        for (int k = 0; k <= steps; k++) {
            values[k] = pivot * Math.expm1(k * step);
            prior[k] = (1 - ZERO_PRIOR) / steps * (k == 0 || k == steps ? 0.5 : 1);
        }
        prior[0] += ZERO_PRIOR;
    }

    /** Returns the prior density at a value, given that it is positive. */
    double density(double value) {
        return 1 / (range * (value + pivot));
    }

    private double[] stretchMeans(CellPower data) {
        int width = (int) Math.min(data.observed().length, Math.ceil(STRETCH_FREEDOM / cellFreedom));
        RunningSums sums = new RunningSums(data.observed());
        double[] means = new double[sums.length() - width + 1];
        for (int c = 0; c < means.length; c++) {
            means[c] = sums.mean(c, c + width);
        }
        return means;
    }
}
