package org.wavelets.core.season;

import java.util.Arrays;
import org.wavelets.core.stats.Robust;
import org.wavelets.core.stats.Sample;

/** The steps that turn a series into deviations that neither its trend nor a few outliers dominate. */
final class Deviations {
    /** Twice this quantile of the sizes is 3.9 standard deviations of normal noise. */
    private static final double TYPICAL_SHARE = 0.95;

    private static final double GROSS = 2;
    private static final int LARGEST_SAMPLE = 4096;

    private Deviations() {}

    /** Joins the values on both sides of each gap (NaN in the series) by a line, and holds the first and last level. */
    static void bridge(double[] series, double[] values) {
        int before = -1;
        for (int t = 0; t <= values.length; t++) {
            if (t == values.length || !Double.isNaN(series[t])) {
                if (t > before + 1) {
                    double left = values[before < 0 ? t : before];
                    double right = t == values.length ? left : values[t];
                    for (int gap = before + 1; gap < t; gap++) {
                        values[gap] = left + (right - left) * (gap - before) / (t - before);
                    }
                }
                before = t;
            }
        }
    }

    /** Writes each value less the mean over one period around it. At the ends that mean goes on in a straight line. */
    static void fromTrend(double[] values, double period, double[] deviations) {
        int length = values.length;
        int reach = (int) Math.ceil((period - 1) / 2);
        double surplus = (2 * reach + 1 - period) / 2;
        double sum = 0;
        for (int t = 0; t < 2 * reach; t++) {
            sum += values[t];
        }
        for (int t = reach; t < length - reach; t++) {
            sum += values[t + reach];
            deviations[t] = (sum - surplus * (values[t - reach] + values[t + reach])) / period;
            sum -= values[t - reach];
        }
        int last = length - reach - 1;
        int run = Math.min(2 * reach, last - reach);
        for (int out = 1; out <= reach; out++) {
            deviations[reach - out] = deviations[reach] + (deviations[reach] - deviations[reach + run]) * out / run;
            deviations[last + out] = deviations[last] + (deviations[last] - deviations[last - run]) * out / run;
        }
        for (int t = 0; t < length; t++) {
            deviations[t] = values[t] - deviations[t];
        }
    }

    /**
     * Writes the values with gross outliers pulled in towards the median of their five rows, so they spare the trend.
     */
    static void withoutSpikes(double[] series, double[] values, double period, double[] calm) {
        Arrays.setAll(calm, t -> spike(values, t));
        double limit = GROSS * limit(series, calm);
        for (int t = 0; t < values.length; t++) {
            double spike = calm[t];
            boolean gross = Math.abs(spike) > limit && !recurs(values, t, period);
            calm[t] = gross ? values[t] - spike + Math.copySign(limit, spike) : values[t];
        }
    }

    /** Whether most of the four nearest cycles have a good part of this row's spike, which then is the season's own. */
    private static boolean recurs(double[] values, int t, double period) {
        int votes = 0;
        for (int cycle : new int[] {-2, -1, 1, 2}) {
            long other = Math.round(t + cycle * period);
            if (other >= 0 && other < values.length) {
                votes += spike(values, (int) other) / spike(values, t) > 0.25 ? 1 : -1;
            }
        }
        return votes > 0;
    }

    private static double spike(double[] values, int t) {
        return values.length < 5 ? 0 : values[t] - Robust.medianOfNearestFive(values, t);
    }

    /** The size beyond which a deviation counts as an outlier; infinite if nearly all are zero. */
    static double limit(double[] series, double[] deviations) {
        double[] sizes = Sample.of(
                deviations.length, LARGEST_SAMPLE, t -> Double.isNaN(series[t]) ? Double.NaN : Math.abs(deviations[t]));
        double limit = 2 * Robust.quantile(sizes, TYPICAL_SHARE);
        return limit > 0 ? limit : Double.POSITIVE_INFINITY;
    }

    /** Cuts the deviations to the limit, and makes those in the series' gaps zero. */
    static void clip(double[] series, double[] deviations, double limit) {
        for (int t = 0; t < deviations.length; t++) {
            double value = deviations[t];
            deviations[t] = Double.isNaN(series[t]) ? 0 : value > limit ? limit : value < -limit ? -limit : value;
        }
    }
}
