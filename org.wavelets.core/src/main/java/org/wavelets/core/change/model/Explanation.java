package org.wavelets.core.change.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavelets.core.change.noise.ErrorTaming;
import org.wavelets.core.change.noise.NoiseSearch;
import org.wavelets.core.change.noise.NoiseShift;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.trend.Regime;
import org.wavelets.core.change.trend.Shock;
import org.wavelets.core.change.trend.Trend;
import org.wavelets.core.season.Season;
import org.wavelets.core.season.SeasonalAdjustment;
import org.wavelets.core.stats.Robust;

/** A series as seasons, a trend, noise and outliers, with the changes in each. All arrays are on its scale. */
public final class Explanation {
    /** Noise below a millionth of the range is rounding error. */
    static final double FLOOR = 1e-12;

    /** So is noise below this share of the usual move from row to row, as in a curve printed to a few digits. */
    private static final double SMOOTHEST = 0.01;

    /** The deviance that roots or logarithms must save. */
    private static final double SCALE_PRICE = 4;

    /** The deviance of a value that is left out: four standard deviations. */
    private static final double OUTLIER_PRICE = 16;

    /** A scale that needs no change of variance is the simpler account, and is given this much for each. */
    private static final double SHIFT_PRICE = 8;

    /** A season of this many rows has room for segments of its own. */
    private static final double LONG_PERIOD = 50;

    /** A season with many harmonics fits some of the noise too, so steps may leave this much more of it. */
    private static final double AS_CLOSE = 1.1;

    /** A longer series has so many cycles that steps and outliers hardly move its seasons. */
    private static final int LONGEST_DISTORTED = 1 << 15;

    private static final int ROUNDS = 2;

    private final PowerScale scale;
    private final double[] scaled;
    private final Demands demands;
    private final double floor;
    private final double ties;
    private FittedSeasons seasons;
    private double[] cleaned;
    private Trend trend;
    private List<NoiseShift> shifts;
    private double noiseFloor;

    private Explanation(
            double[] values, PowerScale scale, SeasonPeriods periods, Demands demands, DoubleConsumer progress) {
        this.scale = scale;
        this.demands = demands;
        scaled = scale.apply(values);
        double[] moves = RowSample.of(scaled.length - 1, t -> Math.abs(scaled[t + 1] - scaled[t]));
        long known = Arrays.stream(moves).filter(move -> move >= 0).count();
        ties = Arrays.stream(moves).filter(move -> move == 0).count() / (known + 1.0);
        floor = FLOOR + (known == 0 ? 0 : Math.pow(SMOOTHEST * Robust.median(moves), 2));
        fitSeasonsAndTrend(periods);
        progress.accept(0.4);
        Trend bold = trend;
        fitNoise();
        progress.accept(0.7);
        alternate();
        tryCautious(bold.cautious(cleaned, floor), bold);
        progress.accept(1);
    }

    private void fitSeasonsAndTrend(SeasonPeriods periods) {
        take(FittedSeasons.of(periods.adjust(scaled)));
        fitTrend(List.of(Regime.PLAIN));
        if (stepsReplaceSeason(periods)) {
            return;
        }
        boolean seasonal = !seasons.found().isEmpty();
        boolean distorted = !trend.shocks().isEmpty() || seasonal && outlierCount() > 0;
        if ((distorted || seasonal) && scaled.length <= LONGEST_DISTORTED || seasons.changing()) {
            double[] ordinary = new double[scaled.length];
            Arrays.setAll(ordinary, t -> seasonal && Double.isNaN(cleaned[t]) ? Double.NaN : scaled[t]);
            FittedSeasons again = FittedSeasons.around(ordinary, trend.course(), periods, demands);
            if (!again.breaks().isEmpty()
                    || distorted && (seasonal || !again.found().isEmpty())) {
                take(again);
                fitTrend(List.of(Regime.PLAIN));
            }
        }
    }

    /** Long spells at one level and another can repeat, and still are steps to the eye if steps fit as closely. */
    private boolean stepsReplaceSeason(SeasonPeriods periods) {
        double[] kept = seasons.found().stream()
                .mapToDouble(Season::period)
                .filter(period -> period < LONG_PERIOD || periods.expects(period))
                .toArray();
        if (kept.length == seasons.found().size()) {
            return false;
        }
        FittedSeasons all = seasons;
        Trend smooth = trend;
        take(FittedSeasons.of(SeasonalAdjustment.of(scaled, kept)));
        fitTrend(List.of(Regime.PLAIN));
        double cycles = scaled.length / all.found().get(all.found().size() - 1).period();
        if (trend.shocks().size() > cycles && trend.errorVariance() < AS_CLOSE * smooth.errorVariance()) {
            return true;
        }
        take(all);
        trend = smooth;
        return false;
    }

    private long outlierCount() {
        return IntStream.range(0, scaled.length).filter(this::isOutlier).count();
    }

    /** {@return whether a row has a value that was left out} */
    public boolean isOutlier(int t) {
        return Double.isNaN(cleaned[t]) && !Double.isNaN(scaled[t]);
    }

    /** Steps can stand in for a stretch of sluggish noise and hide it, so the noise is also searched without them. */
    private void tryCautious(Trend cautious, Trend bold) {
        if (cautious == bold || trend.shocks().isEmpty()) {
            return;
        }
        Trend knownTrend = trend;
        List<NoiseShift> knownShifts = shifts;
        double known = cost();
        trend = cautious;
        fitNoise();
        boolean sluggish = shifts.stream().anyMatch(NoiseShift::spectrum);
        if (sluggish) {
            alternate();
        }
        if (!sluggish || cost() >= known) {
            trend = knownTrend;
            shifts = knownShifts;
        }
    }

    private void alternate() {
        for (int round = 0; round < ROUNDS && !shifts.isEmpty(); round++) {
            List<Integer> before = shockRows();
            fitTrend(Regimes.of(cleaned, trend, shifts, noiseFloor));
            if (shockRows().equals(before)) {
                break;
            }
            fitNoise();
        }
    }

    /** {@return the account of values with NaN in their gaps, on the scale that suits them best} */
    public static Explanation of(double[] values, SeasonPeriods periods, Demands demands, DoubleConsumer progress) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(value -> !Double.isNaN(value)).summaryStatistics();
        boolean counts = Arrays.stream(values).noneMatch(value -> value % 1 > 0);
        PowerScale scale = PowerScale.of(1, range.getMin(), range.getMax(), counts);
        Explanation best = new Explanation(values, scale, periods, demands, share -> progress.accept(share / 2));
        // No power changes the shape of a series of two or three values much.
        boolean fixed = range.getMin() < 0 || counts && range.getMax() - range.getMin() <= 2;
        double[] powers = fixed ? new double[0] : best.promisingPowers(range.getMin() > 0, counts);
        for (int i = 0; i < powers.length; i++) {
            double done = powers.length + i;
            DoubleConsumer part = share -> progress.accept((done + share) / (2 * powers.length));
            scale = PowerScale.of(powers[i], range.getMin(), range.getMax(), counts);
            Explanation even = new Explanation(values, scale, periods, demands, part);
            best = even.price() < best.price() ? even : best;
        }
        return best;
    }

    private double price() {
        return cost() + SHIFT_PRICE * shifts.size() + (scale.power() == 1 ? 0 : SCALE_PRICE);
    }

    private void take(FittedSeasons found) {
        seasons = found;
        cleaned = StrayValues.blanked(found.adjusted(), demands.minSegment());
    }

    private void fitTrend(List<Regime> regimes) {
        // Fitted seasons leave the noise looking smaller than it is.
        double shrinkage = Math.max(0.5, 1 - seasons.coefficients() / scaled.length);
        trend = Trend.find(
                cleaned, regimes, floor, new Demands(demands.strictness() / shrinkage, demands.minSegment()));
    }

    private void fitNoise() {
        double[] errors = trend.innovations();
        for (Season season : seasons.found()) {
            errors = ErrorTaming.evenedOver(season.period(), errors);
        }

        // With this floor a run of equal values gives about the evidence that its probability warrants.
        noiseFloor = floor + trend.errorVariance() * ties * ties / (1 - ties * ties);
        shifts = NoiseSearch.find(errors, noiseFloor, demands);
    }

    private List<Integer> shockRows() {
        return trend.shocks().stream().map(Shock::row).toList();
    }

    /** The powers worth a search of their own, since the errors' variance grows with the fitted value. */
    private double[] promisingPowers(boolean positive, boolean counts) {
        double lowest = scale.unit() / scaled.length / 100;
        double[] sums = new double[3];
        double logs = 0;
        int count = 0;
        for (int t = 0; t < scaled.length; t++) {
            double square = Math.pow(trend.innovations()[t], 2) + floor;
            if (!Double.isNaN(square)) {
                double fitted = Math.max(scaled[t] - trend.innovations()[t], trend.levels()[t] / 4);
                double level = Math.max(lowest, scale.value(Math.max(0, fitted))) / scale.unit();
                sums[0] += square;
                sums[1] += square / level;
                sums[2] += square / level / level;
                logs += Math.log(level);
                count++;
            }
        }
        double roots = count * Math.log(sums[0] / sums[1]) - logs;
        double logarithms = positive ? count * Math.log(sums[0] / sums[2]) - 2 * logs : 0;
        // Roots suit counts, and stand in for logarithms where there are zeros.
        boolean rooted = (counts || !positive) && roots > SCALE_PRICE / 2;
        boolean logged = positive && Math.max(roots, logarithms) > SCALE_PRICE / 2;
        return DoubleStream.of(0, 0.5)
                .filter(power -> power == 0 ? logged : rooted)
                .toArray();
    }

    /** The penalised deviance of the values themselves, so that scales can be compared. */
    private double cost() {
        double deviance =
                trend.cost() - shifts.stream().mapToDouble(NoiseShift::profit).sum();
        int used = 0;

        for (int t = 0; t < scaled.length; t++) {
            if (!Double.isNaN(cleaned[t])) {
                // The root has no finite slope at 0, so there the trend stands in for the value.
                double point = scale.power() == 0 ? scaled[t] : Math.max(scaled[t], trend.levels()[t] / 2);
                deviance += used++ == 0 ? 0 : 2 * Math.log(scale.stretch(Math.max(point, floor)));
            }
        }
        double perRow = deviance / Math.max(1, used - 1);
        return deviance + outlierCount() * (perRow + OUTLIER_PRICE) + 2 * seasons.coefficients();
    }

    /** {@return the scale that the series is read on} */
    public PowerScale scale() {
        return scale;
    }

    /** {@return the values, with NaN in gaps} */
    public double[] scaled() {
        return scaled;
    }

    /** {@return the values without seasons, with NaN in gaps and for outliers} */
    public double[] cleaned() {
        return cleaned;
    }

    /** {@return the seasons and their breaks} */
    public FittedSeasons seasons() {
        return seasons;
    }

    /** {@return the trend and its breaks} */
    public Trend trend() {
        return trend;
    }

    /** {@return the changes in the noise} */
    public List<NoiseShift> shifts() {
        return shifts;
    }
}
