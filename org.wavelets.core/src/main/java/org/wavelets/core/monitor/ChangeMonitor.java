package org.wavelets.core.monitor;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleConsumer;

/**
 * Watches the level of a series, its variance and its variance at each wavelet level, without looking ahead: adding
 * rows never changes the result of an earlier row.
 *
 * <p>Each row is forecast from seasons, a line and an autoregression fitted to earlier rows, and its error is ranked
 * among theirs. For each change k that is watched for, C<sub>k</sub> = max(1, C<sub>k</sub>) Λ<sub>k</sub> accumulates
 * the ranks' likelihood ratios Λ<sub>k</sub> (Page 1954, <a
 * href="https://doi.org/10.1093/biomet/41.1-2.100">doi:10.1093/biomet/41.1-2.100</a>). The score is log<sub>10</sub> of
 * a weighted sum of the C<sub>k</sub>, scaled so that a quiet series reaches s about once in 10<sup>s</sup> rows.
 * docs/methods/monitor.md has the details.
 */
public final class ChangeMonitor {
    /** The fewest values that can be taken as normal. Without a baseline, watching starts after so many. */
    public static final int LEARNING_VALUES = 50;

    /** The least mean number of quiet rows between false alerts that can be asked for. */
    public static final int MIN_FALSE_ALARM_ROWS = 100;

    private final double[] scores;
    private final List<Alert> alerts;
    private final State state;
    private final double[] periods;

    /** Where the monitor stands after a row. */
    public enum State {
        /** It has too few values to know what is normal. */
        LEARNING,
        /** It is watching, and the series is normal. */
        NORMAL,
        /** It has raised an alert, and is still learning the new normal, or away from the baseline, or stuck. */
        ALERT;

        /** {@return the permanent name, in lower case} */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    ChangeMonitor(double[] scores, List<Alert> alerts, State state, double[] periods) {
        this.scores = scores;
        this.alerts = List.copyOf(alerts);
        this.state = state;
        this.periods = periods;
    }

    /**
     * Watches a series, learning what is normal from the rows so far, and again after each alert.
     *
     * @param series the values in time order; NaN is a gap
     * @param falseAlarmRows the mean number of quiet rows between false alerts, at least {@value #MIN_FALSE_ALARM_ROWS}
     * @return the result
     * @throws IllegalArgumentException if a value is infinite, or the rate is not as described
     */
    public static ChangeMonitor of(double[] series, double falseAlarmRows) {
        return of(series, falseAlarmRows, 0, share -> {});
    }

    /**
     * Watches a series against a fixed baseline, or without one.
     *
     * @param series the values in time order; NaN is a gap
     * @param falseAlarmRows the mean number of quiet rows between false alerts, at least {@value #MIN_FALSE_ALARM_ROWS}
     * @param baseline the number of first rows that are normal for ever, at least {@value #LEARNING_VALUES}, and
     *     extended until it holds so many values; or 0 to keep learning
     * @param progress told the share of the rows that is done, from time to time
     * @return the result
     * @throws IllegalArgumentException if a value is infinite, or the rate or the baseline is not as described
     */
    public static ChangeMonitor of(double[] series, double falseAlarmRows, int baseline, DoubleConsumer progress) {
        if (!(falseAlarmRows >= MIN_FALSE_ALARM_ROWS && falseAlarmRows < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("The rows between false alerts must be finite and at least "
                    + MIN_FALSE_ALARM_ROWS + ", but are " + falseAlarmRows + ".");
        }
        if (baseline != 0 && baseline < LEARNING_VALUES) {
            throw new IllegalArgumentException(
                    "The baseline must be 0 or at least " + LEARNING_VALUES + " rows, but is " + baseline + ".");
        }
        for (int t = 0; t < series.length; t++) {
            if (Double.isInfinite(series[t])) {
                throw new IllegalArgumentException("The value at index " + t + " is infinite.");
            }
        }
        return new Watch(series, falseAlarmRows, baseline).run(Objects.requireNonNull(progress));
    }

    /**
     * {@return each row's score, in a new array} An alert is raised where it reaches log<sub>10</sub> of the rows
     * between false alerts. It is at least 0, and NaN in gaps and while the monitor learns.
     */
    public double[] scores() {
        return scores.clone();
    }

    /** {@return the alerts, in time order} */
    public List<Alert> alerts() {
        return alerts;
    }

    /** {@return the state after the last row} */
    public State state() {
        return state;
    }

    /** {@return the periods, in rows, of the seasons that are part of normal after the last row} */
    public double[] seasons() {
        return periods.clone();
    }
}
