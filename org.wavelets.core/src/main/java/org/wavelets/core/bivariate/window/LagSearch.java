package org.wavelets.core.bivariate.window;

import java.util.Arrays;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.work.Workers;

/**
 * Finds the lag of the largest correlation in every window of real coefficients.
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

    private final PairedLevel pairs;
    private final int stride;
    private final int span;
    private final int samples;

    private LagSearch(PairedLevel pairs, int window) {
        this.pairs = pairs;
        stride = Math.max(1, Math.min((1 << pairs.level()) / 8, Math.min(window, pairs.count()) / MIN_SAMPLES));
        samples = (pairs.count() - 1) / stride + 1;
        span = Math.min(window / stride, 2 * samples);
    }

    /** The delay of each window; NaN where either series has no power. */
    public static double[] delays(MovingMoments windows, int maxLag) {
        LagSearch search = new LagSearch(windows.pairs(), windows.window());
        double[] found = new double[search.samples];
        int size = Math.max(TASK_SAMPLES, 2 * search.span);
        Workers.forEach((found.length - 1) / size + 1, task -> {
            int from = task * size;
            search.searchStretch(from, Math.min(found.length, from + size), maxLag, found);
        });
        return windows.fill(point -> {
            long row = (long) point * windows.step() + windows.step() / 2;
            int nearest = (int) Math.min(found.length - 1, (row + search.stride / 2) / search.stride);
            return Double.isNaN(windows.at(point).correlation()) ? Double.NaN : found[nearest];
        });
    }

    /** Orders the lags as 0, 1, -1, 2, -2 and so on. */
    public static int lagOfRank(int rank) {
        return rank % 2 == 1 ? (rank + 1) / 2 : -rank / 2;
    }

    /** Whether a candidate is larger by more than rounding error. */
    public static boolean beats(double candidate, double best) {
        return candidate - RELATIVE_TIE * Math.abs(candidate) > best;
    }

    private void searchStretch(int from, int to, int maxLag, double[] found) {
        int first = Math.max(0, from - span / 2);
        int length = Math.min(samples, to + span / 2) - first;
        double[][] products = new double[3][length];
        double[] best = new double[to - from];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        Arrays.fill(found, from, to, Double.NaN);
        for (int rank = 0; rank <= 2 * maxLag; rank++) {
            int lag = lagOfRank(rank);
            multiply(first, lag, products);
            double[] reference = MovingSum.sums(products[0], span / 2, (span - 1) / 2);
            double[] series = MovingSum.sums(products[1], span / 2, (span - 1) / 2);
            double[] co = MovingSum.sums(products[2], span / 2, (span - 1) / 2);
            for (int sample = from; sample < to; sample++) {
                int i = sample - first;
                double signedSquare = co[i] * Math.abs(co[i]) / (reference[i] * series[i]);
                if (beats(signedSquare, best[sample - from])) {
                    best[sample - from] = signedSquare;
                    found[sample] = lag;
                }
            }
        }
    }

    /** Splits the lag between the series, so that the window stays centred and swapping them only flips the sign. */
    private void multiply(int first, int lag, double[][] products) {
        double[] reference = pairs.reference().real();
        double[] series = pairs.series().real();
        int back = Math.floorDiv(lag, 2);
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
