package org.wavelets.core.lsw.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.cells.RunningSums;
import org.wavelets.core.lsw.changes.ChangeFinder;
import org.wavelets.core.lsw.noise.Ties;
import org.wavelets.core.season.Season;
import org.wavelets.core.season.SeasonalAdjustment;
import org.wavelets.core.transform.gap.Imputation;

/**
 * A series split into its seasons and the rest. A season is a few spectral lines, which no sum of levels resembles, and
 * through the wavelets' side lobes a strong one hides the noise at every level. So the rest is fitted alone, and each
 * line's variance is added to the level that holds its period.
 *
 * @param rest the series less its seasons, with its gaps
 * @param variance the seasons' variance at each row
 * @param shares each level's share of that variance, by level - 1
 */
public record SteadyCycles(double[] rest, double[] variance, double[] shares) {
    /** The seasons' variance is a mean over whole cycles and at least this many rows, which leaves little ripple. */
    private static final int LEAST_WINDOW = 128;

    /** A period that is measured to be this close below a power of two counts as that power. */
    private static final double PERIOD_TOLERANCE = 1.005;

    /** A rest with less than this share of the seasons' variance is the error of their fit. */
    private static final double FITTING_ERROR = 1e-8;

    /** A series that stands still for longer than this holds events, of which a few can pass for a season. */
    private static final double SPARSE_ROWS_PER_MOVE = 3;

    /** Returns the split, unless the series has no season, or one whose size jumps, which must stay in. */
    public static Optional<SteadyCycles> find(double[] series, Wavelet wavelet, double[][] innerProducts) {
        ObservedRows rows = new ObservedRows(series);
        if (Ties.of(rows.kept(series)).rowsPerMove() > SPARSE_ROWS_PER_MOVE) {
            return Optional.empty();
        }
        SeasonalAdjustment adjustment = SeasonalAdjustment.find(series);
        List<Season> seasons = adjustment.seasons();
        if (seasons.isEmpty()) {
            return Optional.empty();
        }
        double[] rest = adjustment.adjusted();
        double[] pattern = series.clone();
        Curves.addScaled(pattern, rest, -1);
        double[] filled = Imputation.of(rest);
        double[] complete = series;
        if (rows.hasGaps()) {
            pattern = SeasonalAdjustment.pattern(series, seasons);
            complete = filled.clone();
            Curves.addScaled(complete, pattern, 1);
        }
        double[] shares = shares(pattern, seasons, innerProducts.length);
        if (ChangeFinder.shiftsBeyond(complete, filled, wavelet, Curves.indexOfLargest(shares) + 1, innerProducts)) {
            return Optional.empty();
        }
        double[] variance = meanSquares(pattern, seasons.get(seasons.size() - 1).period());
        if (StatUtils.variance(rows.kept(rest)) < FITTING_ERROR * Curves.mean(variance)) {
            rest = rows.blanked(new double[rest.length]);
        }
        return Optional.of(new SteadyCycles(rest, variance, shares));
    }

    /** Each frequency of the pattern's tapered periodogram counts for the level of the nearest harmonic. */
    private static double[] shares(double[] pattern, List<Season> seasons, int levels) {
        double[] tapered = new double[pattern.length];
        Arrays.setAll(tapered, t -> pattern[t] * (1 - Math.cos(2 * Math.PI * (t + 0.5) / tapered.length)));
        int size = RealFft.nextFastLength(tapered.length);
        double[] power = RealFft.of(size).power(tapered);
        double[] shares = new double[levels];
        double total = Double.MIN_NORMAL;
        for (int k = 0; k < power.length; k++) {
            double frequency = (double) k / size;
            double nearest = Double.POSITIVE_INFINITY;
            for (Season season : seasons) {
                double harmonic = Math.max(1, Math.rint(frequency * season.period())) / season.period();
                nearest = Math.abs(harmonic - frequency) < Math.abs(nearest - frequency) ? harmonic : nearest;
            }
            int level = Math.max(1, Math.getExponent(PERIOD_TOLERANCE / nearest));
            // The other frequencies also stand for their negatives.
            double part = k == 0 || 2 * k == size ? power[k] / 2 : power[k];
            total += part;
            if (level <= levels) {
                shares[level - 1] += part;
            }
        }
        Curves.divide(shares, total);
        return shares;
    }

    private static double[] meanSquares(double[] pattern, double period) {
        int length = pattern.length;
        double cycles = Math.max(1, Math.min(Math.ceil(LEAST_WINDOW / period), Math.floor(length / period)));
        int window = (int) Math.min(length, Math.round(cycles * period));
        RunningSums sums =
                new RunningSums(Arrays.stream(pattern).map(v -> v * v).toArray());
        double[] means = new double[length];
        for (int t = 0; t < length; t++) {
            int from = Math.max(0, Math.min(length - window, t - window / 2));
            means[t] = sums.mean(from, from + window);
        }
        return means;
    }
}
