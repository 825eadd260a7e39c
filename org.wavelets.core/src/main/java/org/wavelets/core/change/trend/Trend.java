package org.wavelets.core.change.trend;

import java.util.Arrays;
import java.util.List;
import org.wavelets.core.change.kalman.BackgroundFit;
import org.wavelets.core.change.kalman.Regime;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.kalman.Track;
import org.wavelets.core.change.kalman.TrendBackground;
import org.wavelets.core.change.kalman.TrendBackground.Wander;
import org.wavelets.core.change.kalman.TrendFilter;
import org.wavelets.core.change.kalman.TrendSmoother;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.place.RowSums;

/**
 * The trend of a series, with its steps and bends.
 *
 * @param shocks the breaks, in order
 * @param levels the trend at each row
 * @param innovations the errors of forecasts one row ahead by one model for all rows; NaN where there is none
 * @param course the trend without any random walk in its level
 * @param wanders whether the series strays from any fixed level as a random walk does
 * @param curved whether the slope changes smoothly
 * @param cost the penalised deviance under that one model, for comparing fits to the same rows
 * @param spread the usual variance of a forecast error, over that of an innovation
 */
public record Trend(
        List<Shock> shocks,
        double[] levels,
        double[] innovations,
        double[] course,
        boolean wanders,
        boolean curved,
        double cost,
        double spread) {
    /** Noise whose lag-one correlation is beyond this is a random walk to the eye. */
    private static final double PERSISTENT = 0.95;

    /** The level of such a series is a spline whose span fits this many times into the length. */
    private static final double FOLLOWING_SPANS = 60;

    /**
     * {@return the trend of a series with NaN in its gaps}
     *
     * @param regimes how the noise changes; in order, the first from row 0
     * @param floor a variance below which noise counts as none
     */
    public static Trend find(double[] values, List<Regime> regimes, double floor, Demands demands) {
        if (values.length > BlockTrend.MAX_BLOCKS) {
            return BlockTrend.find(values, regimes, floor, demands);
        }
        Track track = new Track(values, regimes, floor);
        ShockSet set = ShockReview.of(ShockSearch.run(track, demands));
        ShockDating.widen(set);
        set = Recoveries.absorb(set);
        double[] levels = new TrendSmoother(track, set.background(), set.shocks()).levels();
        Trend trend = regimes.size() == 1
                ? complete(track, set.background(), set.shocks(), levels)
                : withShocks(values, floor, set.shocks(), levels);
        return trend.following(values, floor);
    }

    /**
     * {@return the same as {@link #find}, for values whose rounding errors are alike within blocks of rows}
     *
     * @param floor holds the variance of those errors
     */
    public static Trend ofRounded(double[] values, List<Regime> regimes, double floor, Demands demands, int block) {
        return BlockTrend.ofRounded(values, regimes, floor, demands, block);
    }

    /** Noise that is nearly a random walk leaves the model's level far from the series, so its slow part is added. */
    private Trend following(double[] values, double floor) {
        double[] rest = new double[values.length];
        Arrays.setAll(rest, t -> values[t] - levels[t]);
        if (!wanders && !(RowSums.autocorrelation(rest, 0, rest.length) > PERSISTENT)) {
            return this;
        }
        double logSpan = Math.log(Math.max(1, values.length / FOLLOWING_SPANS));
        TrendBackground spline = new TrendBackground(Wander.SLOPE, 0, 0, logSpan, 1);
        double[] slow = new TrendSmoother(new Track(rest, List.of(Regime.PLAIN), floor), spline, List.of()).levels();
        Arrays.setAll(slow, t -> slow[t] + levels[t]);
        return new Trend(shocks, slow, innovations, course, true, curved, cost, spread);
    }

    /** {@return the mean square of the innovations} */
    public double errorVariance() {
        return RowSums.meanSquare(innovations, 0, innovations.length);
    }

    /** {@return this trend of the same values with only the shocks that are beyond doubt} */
    public Trend cautious(double[] values, double floor) {
        List<Shock> sure = shocks.stream().filter(Shock::beyondDoubt).toList();
        if (sure.size() == shocks.size() || values.length > BlockTrend.MAX_BLOCKS) {
            return this;
        }
        Track plain = new Track(values, List.of(Regime.PLAIN), floor);
        TrendBackground background = BackgroundFit.of(plain, sure).background();
        return complete(plain, background, sure, new TrendSmoother(plain, background, sure).levels());
    }

    private static Trend withShocks(double[] values, double floor, List<Shock> shocks, double[] levels) {
        Track plain = new Track(values, List.of(Regime.PLAIN), floor);
        return complete(plain, BackgroundFit.of(plain, shocks).background(), shocks, levels);
    }

    /**
     * A level that is learnt from a sluggish start is off for long after it, which would date the end of that start too
     * late. So the errors are taken about the level that all rows give, wherever the lags are no gaps.
     */
    private static void inHindsight(double[] errors, Track track, TrendBackground background, List<Shock> shocks) {
        double[] rest = new TrendSmoother(track, background, shocks).levels();
        Arrays.setAll(rest, t -> track.values()[t] - rest[t]);
        double lag2 = TrendFilter.correlation(background.second());
        double lag1 = TrendFilter.correlation(background.first()) * (1 - lag2);
        for (int t = 2; t < rest.length; t++) {
            double error = rest[t] - lag1 * rest[t - 1] - lag2 * rest[t - 2];
            errors[t] = Double.isNaN(error) ? errors[t] : error;
        }
    }

    private static Trend complete(Track track, TrendBackground background, List<Shock> shocks, double[] levels) {
        TrendFilter filter = new TrendFilter(track, background, shocks, true);
        boolean walks = background.wander() == Wander.LEVEL;
        TrendBackground still =
                new TrendBackground(Wander.NONE, background.first(), background.second(), 0, background.drift());
        double[] course = walks ? new TrendSmoother(track, still, shocks).levels() : levels;
        boolean wanders = background.wander() != Wander.NONE && background.logSpan() < 1
                || Math.tanh(background.first()) > PERSISTENT;
        double cost = filter.deviance()
                + shocks.stream()
                        .mapToDouble(shock -> (shock.price() + shock.penalty()) / 2)
                        .sum();
        double[] errors = filter.innovations();
        if (background.wander() == Wander.NONE) {
            inHindsight(errors, track, background, shocks);
        }
        return new Trend(
                List.copyOf(shocks),
                levels,
                errors,
                course,
                wanders,
                background.slopeVariance() > 0,
                cost,
                filter.spread());
    }
}
