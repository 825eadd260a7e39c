package org.wavelets.core.transform.gap;

import java.util.Arrays;
import java.util.Random;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.work.Cancellation;

/**
 * Fills gaps (NaN) with one seeded draw from their distribution, as noisy as the rows nearby. The coefficients of the
 * result have about the power that the complete series' would have, at every time and level, so it suits estimates that
 * follow time. They must still count the observed rows alone.
 */
public final class Imputation {
    private static final long SEED = 1;

    /** Each stretch of about this length has its own model, which follows slow changes. */
    private static final int STRETCH = 2048;

    /** A local deviation rests on this many residuals to either side: good to 15%, and yet near a burst's length. */
    private static final int LOCAL_ROWS = 12;

    private Imputation() {}

    /** Returns the filled series; the same array if it has no gaps. */
    public static double[] of(double[] series) {
        if (Arrays.stream(series).noneMatch(Double::isNaN)) {
            return series;
        }
        double[] values = series.clone();
        Gap.in(series).forEach(gap -> gap.interpolate(values));
        Random random = new Random(SEED);
        int stretches = Math.max(1, series.length / STRETCH);
        for (int stretch = 0, from = 0; stretch < stretches; stretch++) {
            Cancellation.check();
            int start = Math.max(0, from - GapModel.MAX_ORDER);
            int to = (int) ((stretch + 1L) * series.length / stretches);
            int end = Math.min(series.length, to + GapModel.MAX_ORDER);
            double[] filled = Arrays.copyOfRange(values, start, end);
            draw(Arrays.copyOfRange(series, start, end), filled, random);
            System.arraycopy(filled, from - start, values, from, to - from);
            from = to;
        }
        return values;
    }

    private static void draw(double[] observed, double[] filled, Random random) {
        int[] missing = GapModel.missingRows(observed);
        if (missing.length == 0 || missing.length == observed.length) {
            return;
        }
        GapModel model = new GapModel(observed, random);
        GapPosterior posterior = model.fill(filled, 0, missing);
        // The residuals after a gap have their right size only once it holds a draw.
        double[] trial = filled.clone();
        posterior.addError(trial, random, localDeviations(model.residuals(filled), missing));
        posterior.addError(filled, random, localDeviations(model.residuals(trial), missing));
    }

    /** Returns the root mean square of the residuals in the observed rows nearest to each missing one. */
    private static double[] localDeviations(double[] residuals, int[] missing) {
        Arrays.stream(missing).forEach(t -> residuals[t] = Double.NaN);
        double[] squares = Arrays.stream(residuals)
                .filter(Double::isFinite)
                .map(e -> e * e)
                .toArray();
        double[] means = MovingSum.means(squares.length == 0 ? new double[1] : squares, LOCAL_ROWS, LOCAL_ROWS);
        double[] deviations = new double[missing.length];
        for (int i = 0, t = 0, seen = 0; i < missing.length; i++) {
            for (; t < missing[i]; t++) {
                seen += Double.isNaN(residuals[t]) ? 0 : 1;
            }
            deviations[i] = Math.sqrt(Math.max(0, means[Math.min(seen, means.length - 1)]));
        }
        return deviations;
    }
}
