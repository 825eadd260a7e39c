package org.wavelets.core.monitor.normal;

import java.util.Arrays;
import org.wavelets.core.stats.GapFilter;

/**
 * Turns departures from the line into forecast errors, row by row. A lone outlier would spoil the next forecasts as
 * well, and so look like a burst. The row after it therefore decides whether the series went on from the outlier or
 * from where it was expected, and in the second case the outlier is replaced by its forecast.
 */
final class Forecaster {
    /** In standard deviations of the errors. */
    private static final double OUTLIER = 4;

    /** An outlier that follows another within so many rows is not lone. */
    private static final int LONE_ROWS = 4;

    private final double[] coefficients;
    private final double[] recent;
    private final double outlier;
    private final boolean distrustful;
    private final boolean skipsGaps;
    private GapFilter bridge;
    private int rowsSinceGap;
    private int rowsSinceOutlier = LONE_ROWS;
    private double doubtful;
    private double lasting;

    /** A distrustful one, which is for series known to have outliers, doubts even those that are not lone. */
    Forecaster(Course course, boolean distrustful) {
        this.distrustful = distrustful;
        skipsGaps = course.skipsGaps();
        coefficients = course.coefficients();
        recent = new double[coefficients.length];
        outlier = OUTLIER * course.deviation();
    }

    /** Takes the normal stretch's departures, and replaces them by their errors; the first lack predecessors. */
    double[] start(double[] departures) {
        int first = 0;
        while (Double.isNaN(departures[first])) {
            first++;
        }
        Arrays.fill(recent, departures[first]);
        for (int t = first, seen = 0; t < departures.length; t++) {
            double error = next(departures[t]);
            seen += Double.isNaN(error) ? 0 : 1;
            departures[t] = seen <= recent.length ? Double.NaN : error;
        }
        return departures;
    }

    /** Takes a departure or a gap, and returns the error, shrunk where the forecast had to cross a gap. */
    double next(double departure) {
        if (recent.length == 0 || skipsGaps && Double.isNaN(departure)) {
            return departure;
        }
        lasting = 0;
        double error = bridge != null || Double.isNaN(departure) ? acrossGap(departure) : direct(departure);
        for (int k = recent.length - 1; k > 0; k--) {
            recent[k] = recent[k - 1];
        }
        recent[0] = departure;
        return error;
    }

    /** The error of the row before the last, if that was an outlier from which the series went on; else 0. */
    double lastingJump() {
        return lasting;
    }

    private double direct(double departure) {
        double error = departure;
        for (int k = 0; k < recent.length; k++) {
            error -= coefficients[k] * recent[k];
        }
        if (doubtful != 0) {
            double without = error + coefficients[0] * doubtful;
            if (Math.abs(without) < Math.abs(error)) {
                recent[0] -= doubtful;
                error = without;
            } else if (Math.abs(error) < Math.abs(doubtful) / OUTLIER && coefficients[0] > 0) {
                lasting = doubtful;
            }
        }
        boolean far = Math.abs(error) > outlier;
        doubtful = far && (distrustful || rowsSinceOutlier >= LONE_ROWS) ? error : 0;
        rowsSinceOutlier = far ? 0 : Math.min(LONE_ROWS, rowsSinceOutlier + 1);
        return error;
    }

    private double acrossGap(double departure) {
        if (bridge == null) {
            recent[0] -= doubtful;
            doubtful = 0;
            bridge = new GapFilter(0, coefficients, recent.clone());
        }
        double error = bridge.next(departure);
        rowsSinceGap = Double.isNaN(departure) ? 0 : rowsSinceGap + 1;
        if (rowsSinceGap == recent.length) {
            bridge = null;
        }
        return error;
    }
}
