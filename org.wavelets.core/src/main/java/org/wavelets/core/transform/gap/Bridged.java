package org.wavelets.core.transform.gap;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.work.Cancellation;

/**
 * A series with its gaps (NaN) filled by their expected values, and the weight that each coefficient then has: the
 * share of its power that the data support. A level's variance is the sum of its squared coefficients over the sum of
 * their weights.
 *
 * <p>The coefficients in and next to a gap that hides a whole cycle are dropped. A row in a shorter gap loses what the
 * errors of the filled values would add to the level: about 1 for white noise, and next to nothing at the coarse levels
 * of a random walk. The errors are drawn from a fixed seed, so results repeat.
 */
public final class Bridged {
    /** Below this mean weight, a window's result would be mostly the correction. */
    public static final double LEAST_WEIGHT = 1.0 / 3;

    /** Gaps that leave less of a whole level than this share leave mostly the error of their own weights. */
    public static final double LEAST_POOLED_WEIGHT = 0.1;

    private static final long SEED = 1;

    /** Each stretch of about this length has its own model, which bounds the memory and follows slow changes. */
    private static final int MODEL_ROWS = 8192;

    /** Losses are measured in parts of about this length, which bounds the memory and still reaches level 13. */
    private static final int MEASURED_ROWS = 1 << 17;

    /** Errors are drawn for about so many rows in all, which adds 2% to an estimate's variance if 24% are missing. */
    private static final int DRAWN_ROWS = 4096;

    private static final int MAX_DRAWS = 8;

    /** A causal model rests on so many rows, and is renewed when a quarter of them are new. */
    private static final int TRAILING_ROWS = 1024;

    private static final int RENEWAL_DIVISOR = 4;

    /** Bounds the cost of renewing it for outliers. */
    private static final int LEAST_ROWS_BETWEEN_MODELS = 8;

    private final double[] values;
    private final List<Gap> gaps;

    /** For each gap, what one of its rows loses at each level where it is short. Gaps share these arrays. */
    private final double[][] losses;

    /** That of the last stretch with a gap. */
    private GapModel model;

    private Bridged(double[] series) {
        gaps = Gap.in(series);
        values = gaps.isEmpty() ? series : series.clone();
        gaps.forEach(gap -> gap.interpolate(values));
        losses = new double[gaps.size()][];
    }

    /**
     * Fills each gap from the values on both sides.
     *
     * @throws IllegalArgumentException if a value is infinite, or there are only gaps
     */
    public static Bridged of(double[] series, FilterBank bank, int levels) {
        Bridged bridged = new Bridged(series);
        int n = series.length;
        int parts = Math.max(1, n / MEASURED_ROWS);
        Random random = new Random(SEED);
        for (int part = 0, first = 0; part < parts && first < bridged.gaps.size(); part++) {
            int from = (int) ((long) n * part / parts);
            int to = (int) ((long) n * (part + 1) / parts);
            List<Gap> inside = Gap.in(series, from, to);
            if (!inside.isEmpty()) {
                double[][] errors = bridged.fill(series, from, to, random);
                double[] filled = Arrays.copyOfRange(bridged.values, from, to);
                double[] loss = ShortGapLoss.byLevel(filled, errors, inside, bank, levels);
                while (first < bridged.gaps.size() && bridged.gaps.get(first).to() <= to) {
                    bridged.losses[first++] = loss;
                }
            }
        }
        return bridged;
    }

    /** Fills each gap from the values up to the first one after it, so that later rows change nothing. */
    public static Bridged causal(double[] series, FilterBank bank, int levels) {
        Bridged bridged = new Bridged(series);
        Bridged recent = null;
        int start = 0;
        int fitted = 0;
        for (int i = 0; i < bridged.gaps.size(); i++) {
            Gap gap = bridged.gaps.get(i);
            int end = Math.min(series.length, gap.to() + 1);
            int fresh = end - fitted;
            boolean stale = recent == null
                    || fresh >= Math.max(LEAST_ROWS_BETWEEN_MODELS, (fitted - start) / RENEWAL_DIVISOR)
                    || bridged.fillCausally(gap, recent.model, start) && fresh >= LEAST_ROWS_BETWEEN_MODELS;
            if (stale) {
                start = Math.max(0, gap.from() - TRAILING_ROWS);
                fitted = Math.min(end, gap.from() + TRAILING_ROWS);
                double[] past = Arrays.copyOfRange(series, start, gap.from() == 0 ? end : fitted);
                recent = of(past, bank, levels);
                bridged.fillCausally(gap, recent.model, start);
            }
            bridged.losses[i] = recent.losses[0];
        }
        return bridged;
    }

    /** Whether any value is missing. */
    public boolean hasGaps() {
        return !gaps.isEmpty();
    }

    /** The finite values; the series' own array if it has no gaps. */
    public double[] values() {
        return values;
    }

    /** The weight that each row loses at a level: 0 outside the gaps, and NaN where coefficients are dropped. */
    public double[] loss(int level) {
        return lossByLevel().apply(level);
    }

    /** The same as a function, which does not hold on to the values. */
    public IntFunction<double[]> lossByLevel() {
        List<Gap> runs = gaps;
        double[][] byGap = losses;
        int length = values.length;
        return level -> {
            double[] loss = new double[length];
            for (int i = 0; i < byGap.length; i++) {
                Arrays.fill(loss, runs.get(i).from(), runs.get(i).to(), byGap[i][level - 1]);
            }
            runs.forEach(gap -> gap.markIfLong(level, loss));
            return loss;
        };
    }

    /** The weights of a level's aligned coefficients: a row's loss is spread over the level's longest period. */
    public static double[] weights(double[] loss, int level) {
        double[] weights = MovingSum.means(finite(loss), 1 << level, 1 << level);
        Arrays.setAll(weights, t -> Double.isNaN(loss[t]) ? 0 : 1 - weights[t]);
        return weights;
    }

    /** The same for causal coefficients, which trail the series by a delay. No weight depends on a later row. */
    public static double[] trailingWeights(double[] loss, int level, long delay) {
        long lag = Math.max(delay, Gap.margin(level));
        long reach = Math.min(1 << level, lag - Gap.margin(level));
        double[] sums = MovingSum.sums(finite(loss), (int) Math.min(loss.length, 2 * reach), 0);
        double[] weights = new double[loss.length];
        for (int t = 0; t < weights.length; t++) {
            boolean dropped = t >= lag && Double.isNaN(loss[(int) (t - lag)]);
            double lost = t < lag - reach ? 0 : sums[(int) (t - lag + reach)] / (2 * reach + 1);
            weights[t] = dropped ? 0 : 1 - lost;
        }
        return weights;
    }

    /** Zeroes the coefficients that have no weight. Those of a mirror image may follow the series' own. */
    public static void drop(double[] coefficients, double[] weights) {
        int n = weights.length;
        for (int t = 0; t < coefficients.length; t++) {
            if (weights[t < n ? t : 2 * n - 1 - t] == 0) {
                coefficients[t] = 0;
            }
        }
    }

    private static double[] finite(double[] loss) {
        return Arrays.stream(loss).map(lost -> Double.isNaN(lost) ? 0 : lost).toArray();
    }

    /** Fills the rows of one part, stretch by stretch, and returns draws of their errors. */
    private double[][] fill(double[] series, int first, int end, Random random) {
        int n = series.length;
        int rows = end - first;
        double[][] errors = new double[Math.min(MAX_DRAWS, 1 + DRAWN_ROWS / rows)][rows];
        int stretches = Math.max(1, rows / MODEL_ROWS);
        for (int stretch = 0; stretch < stretches; stretch++) {
            Cancellation.check();
            int from = first + rows * stretch / stretches;
            int to = first + rows * (stretch + 1) / stretches;
            int start = Math.max(0, from - GapModel.MAX_ORDER);
            double[] observed = Arrays.copyOfRange(series, start, Math.min(n, to + GapModel.MAX_ORDER));
            int[] missing = GapModel.missingRows(observed);
            if (missing.length == 0 || missing.length == observed.length) {
                continue;
            }
            model = new GapModel(observed, random);
            double[] filled = Arrays.copyOfRange(values, start, start + observed.length);
            GapPosterior posterior = model.fill(filled, 0, missing);
            System.arraycopy(filled, from - start, values, from, to - from);
            for (double[] error : errors) {
                Arrays.fill(filled, 0);
                posterior.addError(filled, random);
                System.arraycopy(filled, from - start, error, from - first, to - from);
            }
        }
        return errors;
    }

    /** Fills one gap by a model whose rows count from a start, and says whether the row after it belies the model. */
    private boolean fillCausally(Gap gap, GapModel recent, int start) {
        int from = Math.max(0, gap.from() - GapModel.MAX_ORDER);
        double[] stretch = Arrays.copyOfRange(values, from, Math.min(values.length, gap.to() + 1));
        recent.fill(
                stretch,
                from - start,
                IntStream.range(gap.from() - from, gap.to() - from).toArray());
        System.arraycopy(stretch, gap.from() - from, values, gap.from(), gap.rows());
        return recent.misses(stretch, from - start);
    }
}
