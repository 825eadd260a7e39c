package org.wavelets.studies.monitor;

import java.util.ArrayList;
import java.util.List;

/** The rule that people build by hand: a value beyond 3 standard deviations from the mean of the last 100. */
final class RollingRule {
    private static final int WINDOW = 100;
    private static final double DEVIATIONS = 3;

    /** As the monitor does, it starts after 50 values and pauses for 25 after an alert. */
    private static final int LEARNING = 50;

    private static final int PAUSE = 25;

    private RollingRule() {}

    /** The rows that raise an alert. */
    static List<Integer> alerts(double[] series) {
        List<Integer> alerts = new ArrayList<>();
        double[] window = new double[WINDOW];
        double sum = 0;
        double squares = 0;
        int seen = 0;
        int resume = LEARNING;
        for (int t = 0; t < series.length; t++) {
            if (Double.isNaN(series[t])) {
                continue;
            }
            int count = Math.min(seen, WINDOW);
            double variance = Math.max(0, squares - sum * sum / count) / (count - 1);
            if (seen >= resume && Math.abs(series[t] - sum / count) > DEVIATIONS * Math.sqrt(variance) + 1e-9) {
                alerts.add(t);
                resume = seen + PAUSE + 1;
            }
            double old = window[seen % WINDOW];
            sum += series[t] - old;
            squares += series[t] * series[t] - old * old;
            window[seen++ % WINDOW] = series[t];
        }
        return alerts;
    }
}
