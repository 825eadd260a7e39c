package org.wavelets.core.lsw.smooth;

import java.util.Arrays;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.RunningSums;

/**
 * The values that a stepped power curve may take. They start at zero and are evenly spaced in log(value + pivot), so
 * that neighbouring values are about equally hard to tell apart everywhere.
 */
final class PowerGrid {
    /** The loudest and the quietest stretch have this many degrees of freedom, so that no outlier sets them. */
    private static final double STRETCH_FREEDOM = 16;

    /** Neighbouring values are near enough for one step of scoring to bridge them. */
    private static final double MAX_STEP = 0.3;

    /** A narrow range gets finer steps, since data with little noise would else be too far from every value. */
    private static final int FEWEST_STEPS = 24;

    private final double pivot;
    private final double[] values;

    PowerGrid(CellPower data) {
        double[] stretches = stretchMeans(data);
        pivot = CellPower.quietest(stretches);
        double range = Math.log1p(Curves.max(stretches) / pivot);
        int steps = Math.max(FEWEST_STEPS, (int) Math.ceil(range / MAX_STEP));
        values = new double[steps + 1];
        Arrays.setAll(values, k -> pivot * Math.expm1(k * range / steps));
    }

    /** Returns the power of the quietest stretch. */
    double pivot() {
        return pivot;
    }

    double[] values() {
        return values;
    }

    /** Returns each value's probability: a share for zero, and the rest spread evenly. */
    double[] prior(double silent) {
        double[] prior = Curves.filled(values.length, (1 - silent) / values.length);
        prior[0] += silent;
        return prior;
    }

    private static double[] stretchMeans(CellPower data) {
        int width = (int) Math.min(data.count(), Math.ceil(STRETCH_FREEDOM / data.cellFreedom()));
        RunningSums sums = new RunningSums(data.observed());
        double[] means = new double[sums.length() - width + 1];
        Arrays.setAll(means, c -> sums.mean(c, c + width));
        return means;
    }
}
