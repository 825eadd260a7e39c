package org.wavelets.core.bivariate.lag;

import java.util.Arrays;
import org.wavelets.core.stats.Robust;
import org.wavelets.core.stats.Sample;
import org.wavelets.core.work.Cancellation;

/** Keeps a few large values, or one loud stretch, from deciding a correlation. All changes are made in place. */
public final class Extremes {
    /** In scales of the changes from row to row. White noise passes it about once in a million rows. */
    private static final double SPIKE_LIMIT = 4;

    private static final int SLOPE_REACH = 8;

    /** In scales of the innovations. It clips one normal value in 2,000. */
    private static final double SHOCK_LIMIT = 3.5;

    /** A scale is blind to the sizes above a quantile. Each spike makes two large changes, and 7% may be spikes. */
    private static final double ORDINARY_CHANGES = 0.85;

    private static final double ORDINARY_SHOCKS = 0.98;

    /** Local power is a mean over this many rows on each side: quick enough for GARCH, yet a stable estimate. */
    private static final int POWER_REACH = 10;

    /** Steady normal noise exceeds this multiple of its median local power in one row of 20. */
    private static final double LOUD = 1.6;

    /** Quantiles of longer series come from about so many evenly spread rows. */
    private static final int SAMPLE = 1 << 16;

    private Extremes() {}

    /** Pulls values that lie far from the median of the five around them towards it. Steps stay. */
    public static void despike(double[] values) {
        double[] changes = changes(values);
        double limit = Math.max(SPIKE_LIMIT * scale(changes, ORDINARY_CHANGES), sparseJump(values));
        double[] source = values.clone();
        for (int t = 0; t < values.length && limit > 0; t++) {
            boolean calm = t > 1 && t + 2 < values.length && Math.abs(changes[t] - changes[t - 1]) <= limit;
            if (!calm && !Double.isNaN(values[t])) {
                Cancellation.check();
                values[t] = pulledIn(source, changes, t, limit);
            }
        }
    }

    private static double pulledIn(double[] values, double[] changes, int row, double limit) {
        int from = Math.max(0, Math.min(row - 2, values.length - 5));
        double[] around = Arrays.copyOfRange(values, from, from + 5);
        double reach = limit;
        // At an end or a gap the median is off centre, and a mere slope would take the value away from it.
        if (from != row - 2 || Whitened.count(around) < around.length) {
            double slope = Robust.median(Arrays.copyOfRange(
                    changes, Math.max(0, row - SLOPE_REACH), Math.min(changes.length, row + SLOPE_REACH)));
            Arrays.setAll(around, i -> around[i] - (Double.isNaN(slope) ? 0 : slope) * (from + i - row));
            reach = 2 * limit;
        }
        double median = Robust.median(around);
        return Math.max(median - reach, Math.min(median + reach, values[row]));
    }

    /** The scale of the changes from row to row. */
    static double usualChange(double[] values) {
        return scale(changes(values), ORDINARY_CHANGES);
    }

    /** The usual size of a change in a series that mostly stands still, whose changes are all that it has; else 0. */
    public static double sparseJump(double[] values) {
        int still = 0;
        int moving = 0;
        for (int t = 1; t < values.length; t++) {
            double size = Math.abs(values[t] - values[t - 1]);
            still += size == 0 ? 1 : 0;
            moving += size > 0 ? 1 : 0;
        }
        if (moving == 0 || moving > still) {
            return 0;
        }
        return Robust.median(Arrays.stream(changes(values))
                .map(Math::abs)
                .filter(size -> size > 0)
                .toArray());
    }

    /** Clips innovations, but not to less than the given distance from their median. */
    public static void clip(double[] shocks, double atLeast) {
        double median = Robust.median(sample(shocks));
        double limit = Math.max(SHOCK_LIMIT * scale(shocks, ORDINARY_SHOCKS), atLeast);
        for (int t = 0; t < shocks.length && limit > 0; t++) {
            shocks[t] = Math.max(median - limit, Math.min(median + limit, shocks[t]));
        }
    }

    /** Scales the loud stretches of a centred series of unit power down. Quiet ones are not scaled up. */
    public static void calm(double[] shocks) {
        double[] power = localPower(shocks);
        double ceiling = Math.max(1, LOUD * Robust.median(sample(power)));
        for (int t = 0; t < shocks.length; t++) {
            if (power[t] > ceiling) {
                shocks[t] *= Math.sqrt(ceiling / power[t]);
            }
        }
    }

    /** The mean square around each row of a series of about unit power; NaN in gaps. */
    static double[] localPower(double[] shocks) {
        double[] power = new double[shocks.length];
        double sum = 0;
        int count = 0;
        for (int t = -POWER_REACH; t < shocks.length; t++) {
            int enters = t + POWER_REACH;
            int leaves = t - POWER_REACH - 1;
            if (enters < shocks.length && !Double.isNaN(shocks[enters])) {
                sum += shocks[enters] * shocks[enters];
                count++;
            }
            if (leaves >= 0 && !Double.isNaN(shocks[leaves])) {
                sum -= shocks[leaves] * shocks[leaves];
                count--;
            }
            if (t >= 0) {
                power[t] = Double.isNaN(shocks[t]) ? Double.NaN : Math.max(0, sum) / count;
            }
        }
        return power;
    }

    /** A winsorised mean deviation. Unlike the median deviation it does not collapse when most values are alike. */
    private static double scale(double[] values, double ordinaryShare) {
        double[] sizes = sample(values);
        double median = Robust.median(sizes);
        Arrays.setAll(sizes, i -> Math.abs(sizes[i] - median));
        double cap = Robust.quantile(sizes, ordinaryShare);
        double sum = 0;
        int count = 0;
        for (double size : sizes) {
            if (!Double.isNaN(size)) {
                sum += Math.min(size, cap);
                count++;
            }
        }
        return count == 0 ? 0 : Math.sqrt(Math.PI / 2) * sum / count;
    }

    private static double[] changes(double[] values) {
        double[] changes = new double[Math.max(0, values.length - 1)];
        for (int t = 0; t < changes.length; t++) {
            changes[t] = values[t + 1] - values[t];
        }
        return changes;
    }

    private static double[] sample(double[] values) {
        double[] sample = Sample.of(values, SAMPLE);
        return Double.isNaN(Robust.median(sample)) ? values.clone() : sample;
    }
}
