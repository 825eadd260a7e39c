package org.wavelets.analysis.node.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.wavelets.analysis.node.correlation.CorrelationTables.Moving;
import org.wavelets.analysis.node.pair.Link;
import org.wavelets.analysis.node.pair.PairAnalysis;
import org.wavelets.analysis.node.pair.PairLevels;
import org.wavelets.analysis.node.pair.PairPlot;
import org.wavelets.analysis.node.pair.PairSettings;
import org.wavelets.analysis.node.pair.PairWarnings;
import org.wavelets.analysis.node.pair.RunningColumn;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.CorrelationLevel;
import org.wavelets.core.bivariate.CrossCorrelation;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.bivariate.ObservedPair;
import org.wavelets.core.bivariate.RunningPlan;
import org.wavelets.core.bivariate.WaveletCorrelation;
import org.wavelets.core.work.Workers;

/** The Wavelet Correlation: how a series moves with a reference at each period, and at which lag it does so most. */
public final class CorrelationAnalysis extends PairAnalysis<CorrelationLevel, Moving> {
    /** The working arrays of both transforms. */
    private static final int TRANSFORM_ARRAYS = 4;

    /** One level's coefficients of both series, their imaginary zeros, and a series being prepared. */
    private static final int LEVEL_ARRAYS = 4;

    /** Four moving means, the peaks' lags and heights, and a result. */
    private static final int RUNNING_ARRAYS = 7;

    /** The search for running delays takes ten arrays for a stretch of two windows, in each thread. */
    private static final int SEARCH_ARRAYS = 10;

    /** Beyond this level the search thins the rows as fast as a window can grow. */
    private static final int WIDEST_SEARCH_LEVEL = 3;

    /** A lag's share of the Fourier transforms and of all levels' results. */
    private static final int BYTES_PER_LAG = 600;

    private static final int BYTES_PER_LAG_ROW = 200;

    /** See {@link LeadLag#withMaxLag}. */
    private static final int USUAL_LAGS_PER_ROOT = 3;

    private final CorrelationSettings settings;
    private final PairSettings pair;
    private final WaveletCorrelation estimator;
    private final CorrelationTables tables;

    public CorrelationAnalysis(CorrelationSettings settings) {
        super(settings.pair(), settings.wavelet()::width, settings.wavelet()::delay);
        this.settings = settings;
        pair = settings.pair();
        estimator = WaveletCorrelation.of(settings.wavelet(), pair.intervals());
        tables = new CorrelationTables(settings);
    }

    @Override
    public List<TableLayout> tables() {
        return tables.layouts();
    }

    @Override
    protected long transformBytes(int length, Job.Wanted wanted) {
        boolean running = fillsRunning(wanted);
        long arrays = LEVEL_ARRAYS + (running ? RUNNING_ARRAYS : 0);
        long searched = running ? Math.min(length, 2L * pair.windowAt(WIDEST_SEARCH_LEVEL) * Workers.parallelism()) : 0;
        long levels = Integer.SIZE - Integer.numberOfLeadingZeros(length);
        long lagRows = wanted.tables().contains(CorrelationTables.LAGS) ? Math.min(length, 2 * settings.maxLag()) : 0;
        return Double.BYTES
                        * (TRANSFORM_ARRAYS * levels(length).extendedLength()
                                + arrays * length
                                + SEARCH_ARRAYS * searched)
                + (long) BYTES_PER_LAG * Math.min(length / 2, CorrelationSettings.LONGEST_LAG)
                + BYTES_PER_LAG_ROW * levels * lagRows;
    }

    @Override
    protected List<CorrelationLevel> estimate(
            ObservedPair observed, int length, int levels, Output output, DoubleConsumer progress) {
        PairLevels sizes = levels(length);
        double delay = observed.link().delay().value();
        IntUnaryOperator maxLag = level -> settings.maxLagAt(level, sizes.coefficients(level), delay);
        WaveletCorrelation reporting = estimator.withProgress(progress);
        List<CorrelationLevel> results = pair.biased()
                ? reporting.biased(observed, levels, maxLag, pair.boundary())
                : reporting.unbiased(observed, levels, maxLag);
        tables.addRows(results, output);
        return results;
    }

    @Override
    protected void note(CorrelationLevel level, PairWarnings warnings) {
        warnings.note(level.level(), level.count(), level.correlation().value(), level.kernel(), level.trendShare());
        warnings.noteVariance(level.seriesVariance());
    }

    @Override
    protected void run(
            ObservedPair observed, List<CorrelationLevel> results, RunningPlan plan, ObjIntConsumer<Moving> action) {
        estimator.running(observed, plan, level -> action.accept(tables.new Moving(level), level.level()));
    }

    @Override
    protected List<RunningColumn<Moving>> runningColumns() {
        return tables.runningColumns();
    }

    @Override
    protected void warnFurther(List<CorrelationLevel> results, LeadLagResult whole, TimeUnits units, Output output) {
        List<Integer> cut = where(results, lags -> lags.maxLag() < settings.maxLag());
        if (!cut.isEmpty()) {
            output.note(
                    "the range of lags was cut to half the number of coefficients at %s; the column Max lag has it.",
                    PairWarnings.name(cut));
        }
        List<Integer> sparse = where(results, lags -> output.wants(CorrelationTables.LAGS) && hasUndefinedLags(lags));
        if (!sparse.isEmpty()) {
            output.note(
                    "at %s one of the two varies only near an end, so the correlation is missing at long lags.",
                    PairWarnings.name(sparse));
        }
        double delay = Math.abs(whole.delay().value());
        if (settings.maxLag() > 0 && Math.rint(delay) > settings.maxLag()) {
            output.warn(
                    "the pair's delay of about %s lies beyond the range of lags, so no level can find it. Raise the"
                            + " largest lag to %,d or more.",
                    units.span(delay), (int) delay + 2);
        }
    }

    /** A range that the user made long is searched over all periods too. */
    @Override
    protected LeadLag finder(int length) {
        LeadLag usual = super.finder(length);
        return settings.maxLag() > USUAL_LAGS_PER_ROOT * Math.sqrt(length)
                ? usual.withMaxLag(settings.maxLag())
                : usual;
    }

    @Override
    protected void addHeatMaps(
            ObservedPair observed, List<CorrelationLevel> results, RunningPlan plan, Timeline timeline, PairPlot plot) {
        List<double[]> correlations = new ArrayList<>();
        run(observed, results, plan, (moving, level) -> correlations.add(moving.correlation()));
        plot.addHeatMap(timeline, "Running correlation", correlations, Layer.Palette.DIVERGING);
    }

    @Override
    protected Figure toFigure(PairPlot plot) {
        return plot.toFigure(
                "Wavelet correlation",
                new Axis(CorrelationTables.CORRELATION + " without a shift", Axis.Scale.LINEAR).withRange(-1, 1));
    }

    @Override
    protected Link link(CorrelationLevel level) {
        CrossCorrelation.Peak peak = level.lags().peak();
        int sign = peak.reliable() ? peak.sign() : 0;
        return new Link(level.level(), level.correlation(), Double.NaN, peak.pValue(), sign, peak.delay());
    }

    /** The longest lags pair the fewest coefficients, so they are the first to have no power. */
    private static boolean hasUndefinedLags(CrossCorrelation lags) {
        return !Double.isNaN(lags.delay().value())
                && Double.isNaN(lags.correlation(lags.maxLag()).value()
                        + lags.correlation(-lags.maxLag()).value());
    }

    private static List<Integer> where(List<CorrelationLevel> results, Predicate<CrossCorrelation> condition) {
        return results.stream()
                .filter(level -> condition.test(level.lags()))
                .map(CorrelationLevel::level)
                .toList();
    }
}
