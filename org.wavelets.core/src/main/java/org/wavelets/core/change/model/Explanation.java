package org.wavelets.core.change.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.wavelets.core.change.kalman.Regime;
import org.wavelets.core.change.kalman.Shock;
import org.wavelets.core.change.noise.ErrorTaming;
import org.wavelets.core.change.noise.NoiseSearch;
import org.wavelets.core.change.noise.NoiseShift;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.place.RowSums;
import org.wavelets.core.change.place.StuckRuns;
import org.wavelets.core.change.trend.Trend;
import org.wavelets.core.season.Season;
import org.wavelets.core.season.SeasonalAdjustment;
import org.wavelets.core.stats.Robust;
import org.wavelets.core.stats.Sample;

/** A series as seasons, a trend, noise and outliers, with the changes in each. All arrays are on its scale. */
public final class Explanation {
    /** Noise below a millionth of the range is rounding error. */
    static final double FLOOR = 1e-12;

    /** So is noise below this share of the usual move from row to row, as in a curve printed to a few digits. */
    private static final double SMOOTHEST = 0.01;

    /** The deviance that roots or logarithms must save. */
    static final double SCALE_PRICE = 4;

    /** The deviance of a value that is left out: four standard deviations. */
    private static final double OUTLIER_PRICE = 16;

    /** A scale that needs no change of variance is the simpler account, and is given this much for each. */
    private static final double SHIFT_PRICE = 8;

    /** The slow changes of a season are chosen from many, and take up more noise than their number suggests. */
    private static final double CHANGING_SEASON_PRICE = 12;

    /** A season of this many rows has room for segments of its own. */
    private static final double LONG_PERIOD = 50;

    /** A season with many harmonics fits some of the noise too, so steps may leave this much more of it. */
    private static final double AS_CLOSE = 1.1;

    /** A longer series has so many cycles that steps and outliers hardly move its seasons. */
    private static final int LONGEST_DISTORTED = 1 << 15;

    /** No root evens the noise of a count below 1, which matters once the level has been this high elsewhere. */
    private static final double SIZEABLE_COUNT = 5;

    private static final int ROUNDS = 2;

    private final PowerScale scale;
    private final double[] scaled;
    /** The same without the runs in which the series stood still. */
    private final double[] moving;

    private final Demands demands;
    private final Rounding rounding;
    private final double floor;
    private final double ties;
    private FittedSeasons seasons;
    private double[] cleaned;
    private Trend trend;
    private List<NoiseShift> shifts;
    private double noiseFloor;
    /** What uneven noise saves that is no change: it follows the level, or dies out with a count. */
    private double unreportedProfit;

    private boolean smallCountsMuted;

    Explanation(
            double[] values,
            PowerScale scale,
            Rounding rounding,
            SeasonPeriods periods,
            Demands demands,
            DoubleConsumer progress) {
        this.rounding = rounding;
        this.scale = scale;
        this.demands = demands;
        scaled = scale.apply(values);
        moving = StuckRuns.blanked(scaled);
        double[] moves = Sample.of(scaled.length - 1, t -> Math.abs(scaled[t + 1] - scaled[t]));
        long known = Arrays.stream(moves).filter(move -> move >= 0).count();
        ties = Arrays.stream(moves).filter(move -> move == 0).count() / (known + 1.0);
        // Sheppard's variance of a rounding error, on the scale at the middle of the range.
        double rounded = Math.pow(rounding.unit() / scale.stretch(0.5), 2) / 12;
        floor = FLOOR + (known == 0 ? 0 : Math.pow(SMOOTHEST * Robust.median(moves), 2)) + rounded;
        if (periods.steady()) {
            take(FittedSeasons.steady(moving, periods.periods()[0]));
            fitTrend(List.of(Regime.PLAIN));
        } else {
            fitSeasonsAndTrend(periods);
        }
        progress.accept(0.4);
        Trend bold = trend;
        fitNoise();
        progress.accept(0.7);
        alternate();
        if (!rounding.climbs()) {
            tryCautious(bold.cautious(cleaned, floor), bold);
        }
        muteSmallCounts();
        tryLoudness();
        progress.accept(1);
    }

    private void fitSeasonsAndTrend(SeasonPeriods periods) {
        take(FittedSeasons.of(periods.adjust(moving)));
        fitTrend(List.of(Regime.PLAIN));
        if (stepsReplaceSeason(periods)) {
            return;
        }
        boolean seasonal = !seasons.found().isEmpty();
        boolean distorted = !trend.shocks().isEmpty() || seasonal && outlierCount() > 0;
        boolean settled = scaled.length > LONGEST_DISTORTED;
        if (settled ? seasons.changing() : distorted || seasonal) {
            double[] ordinary = new double[scaled.length];
            Arrays.setAll(ordinary, t -> seasonal && Double.isNaN(cleaned[t]) ? Double.NaN : moving[t]);
            FittedSeasons again = settled
                    ? seasons.broken(ordinary, trend.course(), demands)
                    : FittedSeasons.around(ordinary, trend.course(), periods, demands);
            if (!again.breaks().isEmpty()
                    || !settled && distorted && (seasonal || !again.found().isEmpty())) {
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
        take(FittedSeasons.of(SeasonalAdjustment.of(moving, kept)));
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
        return RowSums.count(scaled) - RowSums.count(cleaned);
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

    /** The noise of a count falls silent as the count dies out, which is no change of its own. */
    private void muteSmallCounts() {
        double[] levels = trend.levels();
        if (!shifts.isEmpty()
                && scale.shift() > 0
                && scale.value(Arrays.stream(levels).max().orElseThrow()) > SIZEABLE_COUNT) {
            double known = NoiseShift.profit(shifts);
            smallCountsMuted = true;
            fitNoise();
            unreportedProfit = known - NoiseShift.profit(shifts);
        }
    }

    private void tryLoudness() {
        if (shifts.isEmpty()) {
            return;
        }
        LevelNoise.rival(this, errors(), noiseFloor, strict()).ifPresent(rival -> {
            shifts = rival.shifts();
            unreportedProfit += rival.profit();
            if (shifts.isEmpty() && !trend.shocks().isEmpty()) {
                fitTrend(Regimes.following(rival.loudness(), scaled.length));
            }
        });
    }

    double floor() {
        return floor;
    }

    double price() {
        return cost()
                + SHIFT_PRICE * shifts.size()
                + (seasons.changing() ? CHANGING_SEASON_PRICE : 0)
                + (scale.power() == 1 ? 0 : SCALE_PRICE);
    }

    private void take(FittedSeasons found) {
        seasons = found;
        double[] adjusted = found.adjusted();
        double[] whole = moving == scaled
                ? adjusted
                : IntStream.range(0, scaled.length)
                        .mapToDouble(t -> Double.isNaN(moving[t]) ? scaled[t] : adjusted[t])
                        .toArray();
        cleaned = StrayValues.blanked(whole, demands.minSegment());
    }

    /** Fitted seasons leave the noise looking smaller than it is, and less regular. */
    private Demands strict() {
        double shrinkage = Math.max(0.5, 1 - seasons.coefficients() / scaled.length);
        return new Demands(demands.strictness() / shrinkage, demands.minSegment());
    }

    private void fitTrend(List<Regime> regimes) {
        int block = rounding.block(cleaned.length);
        trend = block > 1
                ? Trend.ofRounded(cleaned, regimes, floor, strict(), block)
                : Trend.find(cleaned, regimes, floor, strict());
    }

    private double[] errors() {
        double[] errors = trend.innovations();
        double[] levels = trend.levels();
        if (smallCountsMuted) {
            errors = IntStream.range(0, levels.length)
                    .mapToDouble(t -> scale.value(levels[t]) < 1 ? Double.NaN : trend.innovations()[t])
                    .toArray();
        }
        for (Season season : seasons.found()) {
            errors = ErrorTaming.evenedOver(season.period(), errors);
        }

        return errors;
    }

    double[] centred(double[] errors) {
        return trend.curved() || trend.wanders() ? ErrorTaming.centred(errors) : errors;
    }

    private void fitNoise() {
        // With this floor a run of equal values gives about the evidence that its probability warrants.
        noiseFloor = floor + trend.errorVariance() * ties * ties / (1 - ties * ties);
        shifts = NoiseSearch.run(centred(errors()), noiseFloor, strict()).shifts().stream()
                .filter(shift -> !rounding.explains(shift, scale))
                .toList();
    }

    private List<Integer> shockRows() {
        return trend.shocks().stream().map(Shock::row).toList();
    }

    /** The penalised deviance of the values themselves, so that scales can be compared. */
    private double cost() {
        double deviance = trend.cost() - NoiseShift.profit(shifts) - unreportedProfit;
        int used = 0;

        for (int t = 0; t < scaled.length; t++) {
            if (!Double.isNaN(cleaned[t])) {
                double point = scale.inside(scaled[t], trend.levels()[t]);
                deviance += used++ == 0 ? 0 : 2 * Math.log(scale.stretch(Math.max(point, floor)));
            }
        }
        double perRow = deviance / Math.max(1, used - 1);
        // Akaike's price, with Hurvich and Tsai's correction for few rows.
        double seasonal = 2 * seasons.coefficients() * used / Math.max(used / 4.0, used - seasons.coefficients() - 2);
        return deviance + outlierCount() * (perRow + OUTLIER_PRICE) + seasonal;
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
