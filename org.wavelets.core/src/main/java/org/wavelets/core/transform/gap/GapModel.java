package org.wavelets.core.transform.gap;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.wavelets.core.stats.Autoregression;

/** A straight line plus an autoregression, fitted to a stretch of a series with gaps. Rows count from its start. */
final class GapModel {
    /** Enough for an echo of a week in days, a year in months or a day in hours, on top of a short-run part. */
    static final int MAX_ORDER = 26;

    /**
     * Scattered gaps leave few complete rows for a long autoregression, so it is refitted with draws in them. A round
     * shrinks the start's error by about the share that is missing, and four leave less than the draws' own noise.
     */
    private static final int REFITS = 4;

    /** With so many rows for each gap, most rows have all their predecessors and the first fit will do. */
    private static final int ROWS_PER_RARE_GAP = 4 * MAX_ORDER;

    /** A forecast error of so many standard deviations says that the series has moved away from the model. */
    private static final double BREAK_DEVIATIONS = 4;

    private final double origin;
    private final double intercept;
    private final double slope;
    private final Autoregression autoregression;

    /**
     * Fits by stochastic EM.
     *
     * @param observed the stretch with NaN in its gaps, and at least one value
     */
    GapModel(double[] observed, Random random) {
        origin = Arrays.stream(observed).filter(Double::isFinite).findFirst().orElseThrow();
        SimpleRegression line = new SimpleRegression();
        for (int t = 0; t < observed.length; t++) {
            if (!Double.isNaN(observed[t])) {
                line.addData(t, observed[t] - origin);
            }
        }
        slope = line.getN() > 1 ? line.getSlope() : 0;
        intercept = line.getN() > 1 ? line.getIntercept() : 0;
        autoregression = fit(aboutLine(observed, 0), random);
    }

    /** The rows that are NaN. */
    static int[] missingRows(double[] observed) {
        return IntStream.range(0, observed.length)
                .filter(t -> Double.isNaN(observed[t]))
                .toArray();
    }

    /**
     * Replaces the missing rows of a stretch by their expected values.
     *
     * @param values the stretch, with any finite values in the missing rows
     * @param start the row at which it starts
     * @return the distribution of those rows
     */
    GapPosterior fill(double[] values, int start, int[] missing) {
        double[] rest = aboutLine(values, start);
        GapPosterior posterior = new GapPosterior(autoregression, missing, values.length);
        posterior.fill(rest);
        for (int t : missing) {
            values[t] = origin + (rest[t] + intercept + slope * (start + t));
        }
        return posterior;
    }

    /** The residuals of the complete stretch; NaN in its first rows. */
    double[] residuals(double[] values) {
        return autoregression.residuals(aboutLine(values, 0));
    }

    /** Whether the last value of a complete stretch is far from its forecast. */
    boolean misses(double[] values, int start) {
        double[] rest = aboutLine(values, start);
        int last = rest.length - 1;
        return Math.abs(rest[last] - autoregression.forecast(rest, last))
                > BREAK_DEVIATIONS * autoregression.deviation();
    }

    private double[] aboutLine(double[] values, int start) {
        double[] rest = new double[values.length];
        Arrays.setAll(rest, t -> values[t] - origin - intercept - slope * (start + t));
        return rest;
    }

    /** BIC's order suits forecasts, but too short a model fills in the troughs of the spectrum, so it is doubled. */
    private static Autoregression generous(double[] values) {
        Autoregression model = Autoregression.fit(values, MAX_ORDER);
        return model.order() == 0 ? model : Autoregression.ofOrder(values, Math.min(MAX_ORDER, 2 * model.order()));
    }

    private static Autoregression fit(double[] observed, Random random) {
        Autoregression model = generous(observed);
        List<Gap> gaps = Gap.in(observed);
        if (gaps.size() * ROWS_PER_RARE_GAP <= observed.length) {
            return model;
        }
        int[] missing = missingRows(observed);
        for (int round = 0; round < REFITS; round++) {
            double[] drawn = observed.clone();
            gaps.forEach(gap -> gap.interpolate(drawn));
            GapPosterior posterior = new GapPosterior(model, missing, drawn.length);
            posterior.fill(drawn);
            posterior.addError(drawn, random);
            // Draws in a long gap would only hand the last model back.
            gaps.stream()
                    .filter(gap -> gap.rows() > MAX_ORDER)
                    .forEach(gap -> Arrays.fill(drawn, gap.from(), gap.to(), Double.NaN));
            model = generous(drawn);
        }
        return model;
    }
}
