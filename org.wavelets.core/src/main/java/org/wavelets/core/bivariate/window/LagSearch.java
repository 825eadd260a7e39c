package org.wavelets.core.bivariate.window;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.work.Workers;

/**
 * Finds the lag of the strongest correlation in every window of real coefficients.
 *
 * <p>Coarse levels have more lags to try, but their coefficients are smoother. Taking eight of them in the level's
 * shortest period keeps the cost linear in the length, whatever the level and the window.
 */
public final class LagSearch {
    /** A later lag must win by more than rounding error, so that a periodic series gets its shortest delay. */
    private static final double RELATIVE_TIE = 1e-12;

    /** Thinning leaves a window so many products, since a correlation of fewer is mostly noise. */
    private static final int MIN_SAMPLES = 16;

    private static final int TASK_SAMPLES = 1 << 13;

    private final MovingMoments windows;
    private final PairedLevel pairs;
    private final MovingWindow shape;
    private final int stride;
    private final int span;
    private final int samples;
    private final double[] lags;
    private final double[] correlations;

    /**
     * Where to look.
     *
     * @param sign 1 for the highest correlation, -1 for the lowest, and 0 for the largest in size
     * @param centre the lag that is tried first, and wins a tie
     * @param lowest the lowest lag
     * @param highest the highest lag
     */
    public record Range(int sign, int centre, int lowest, int highest) {}

    private record Stretch(int from, int to, Range range) {}

    /**
     * Searches every window.
     *
     * @param rangeAt gives the range at a row. For trailing windows it may change at each power of 2.
     */
    public LagSearch(MovingMoments windows, IntFunction<Range> rangeAt) {
        this.windows = windows;
        pairs = windows.pairs();
        shape = windows.shape();
        int rows = shape.trailing() ? shape.rows() : Math.min(shape.rows(), pairs.count());
        stride = Math.max(1, Math.min((1 << pairs.level()) / 8, rows / MIN_SAMPLES));
        samples = (pairs.count() - 1) / stride + 1;
        span = Math.min(shape.rows() / stride, 2 * samples);
        lags = new double[samples];
        correlations = new double[samples];
        List<Stretch> stretches = new ArrayList<>();
        for (int from = 0, to; from < samples; from = to) {
            long renewal = Math.max(1, 2L * Integer.highestOneBit(from * stride));
            long end = shape.trailing() ? (renewal - 1) / stride + 1 : samples;
            to = (int) Math.min(Math.min(samples, end), from + Math.max(TASK_SAMPLES, 2L * span));
            stretches.add(new Stretch(from, to, rangeAt.apply(shape.trailing() ? from * stride : 0)));
        }
        Workers.forEach(stretches.size(), task -> search(stretches.get(task)));
    }

    /** Orders the lags as 0, 1, -1, 2, -2 and so on. */
    public static int lagOfRank(int rank) {
        return rank % 2 == 1 ? (rank + 1) / 2 : -rank / 2;
    }

    /** Whether a candidate is larger by more than rounding error. */
    public static boolean beats(double candidate, double best) {
        return candidate - RELATIVE_TIE * Math.abs(candidate) > best;
    }

    /** The delay of each window; NaN where either series has no power. */
    public double[] delays() {
        return byWindow(lags);
    }

    /** The correlation at that delay. */
    public double[] correlations() {
        return byWindow(correlations);
    }

    private double[] byWindow(double[] bySample) {
        return windows.fill(point -> {
            long row = (long) point * shape.step() + shape.step() / 2;
            int sample = (int) Math.min(samples - 1, (row + (shape.trailing() ? 0 : stride / 2)) / stride);
            return Double.isNaN(windows.at(point).correlation()) ? Double.NaN : bySample[sample];
        });
    }

    private void search(Stretch stretch) {
        Range range = stretch.range();
        int from = stretch.from();
        int before = shape.before(span);
        int after = shape.after(span);
        int first = Math.max(0, from - before);
        double[][] products = new double[3][Math.min(samples, stretch.to() + after) - first];
        double[] best = new double[stretch.to() - from];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        Arrays.fill(lags, from, stretch.to(), Double.NaN);
        Arrays.fill(correlations, from, stretch.to(), Double.NaN);
        int reach = Math.max(range.highest() - range.centre(), range.centre() - range.lowest());
        for (int rank = 0; rank <= 2 * reach; rank++) {
            int lag = range.centre() + lagOfRank(rank);
            if (lag < range.lowest() || lag > range.highest()) {
                continue;
            }
            multiply(first, lag, products);
            double[] reference = MovingSum.sums(products[0], before, after);
            double[] series = MovingSum.sums(products[1], before, after);
            double[] co = MovingSum.sums(products[2], before, after);
            for (int sample = from; sample < stretch.to(); sample++) {
                int i = sample - first;
                double signedSquare = co[i] * Math.abs(co[i]) / (reference[i] * series[i]);
                double score = range.sign() == 0 ? Math.abs(signedSquare) : range.sign() * signedSquare;
                if (beats(score, best[sample - from])) {
                    best[sample - from] = score;
                    lags[sample] = lag;
                    correlations[sample] = Math.copySign(Math.min(1, Math.sqrt(Math.abs(score))), co[i]);
                }
            }
        }
    }

    /**
     * A centred window splits the lag between the series, so that swapping them only flips the sign. A trailing one
     * moves the earlier series back.
     */
    private void multiply(int first, int lag, double[][] products) {
        double[] reference = pairs.reference().real();
        double[] series = pairs.series().real();
        int back = shape.trailing() ? Math.max(0, lag) : Math.floorDiv(lag, 2);
        for (int i = 0; i < products[0].length; i++) {
            int t = (first + i) * stride - back;
            boolean inside = Math.min(t, t + lag) >= 0 && Math.max(t, t + lag) < pairs.count();
            double x = inside ? reference[t] : 0;
            double y = inside ? series[t + lag] : 0;
            products[0][i] = x * x;
            products[1][i] = y * y;
            products[2][i] = x * y;
        }
    }
}
