package org.wavelets.analysis.node.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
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
import org.wavelets.analysis.series.Series;
import org.wavelets.core.bivariate.CorrelationLevel;
import org.wavelets.core.bivariate.CrossCorrelation;
import org.wavelets.core.bivariate.RunningCorrelation;
import org.wavelets.core.bivariate.RunningPlan;
import org.wavelets.core.bivariate.WaveletCorrelation;
import org.wavelets.core.work.Workers;

/** The Wavelet Correlation: how a series moves with a reference at each period, and at which lag it does so most. */
public final class CorrelationAnalysis extends PairAnalysis<CorrelationLevel, RunningCorrelation> {
    /** The working arrays of both transforms. */
    private static final int TRANSFORM_ARRAYS = 4;

    /** One level's coefficients of both series, their imaginary zeros, and a series being prepared. */
    private static final int LEVEL_ARRAYS = 4;

    /** Four moving means, the terms of the next and a result. */
    private static final int RUNNING_ARRAYS = 6;

    /** The search for running delays takes ten arrays for a stretch of two windows, in each thread. */
    private static final int SEARCH_ARRAYS = 10;

    /** Beyond this level the search thins the rows as fast as a window can grow. */
    private static final int WIDEST_SEARCH_LEVEL = 3;

    /** A lag's share of the Fourier transforms and of all levels' results. */
    private static final int BYTES_PER_LAG = 600;

    private static final int BYTES_PER_LAG_ROW = 200;

    private final CorrelationSettings settings;
    private final PairSettings pair;
    private final WaveletCorrelation estimator;
    private final CorrelationTables tables;

    public CorrelationAnalysis(CorrelationSettings settings) {
        super(settings.pair(), settings.wavelet()::width);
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
    public long workingBytes(int length, Job.Wanted wanted) {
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
            Series series, Series reference, int levels, Output output, DoubleConsumer progress) {
        PairLevels sizes = levels(series.length());
        IntUnaryOperator maxLag = level -> settings.maxLagAt(level, sizes.coefficients(level));
        WaveletCorrelation reporting = estimator.withProgress(progress);
        List<CorrelationLevel> results = pair.biased()
                ? reporting.biased(series.values(), reference.values(), levels, maxLag, pair.boundary())
                : reporting.unbiased(series.values(), reference.values(), levels, maxLag);
        tables.addRows(results, output);
        return results;
    }

    @Override
    protected void note(CorrelationLevel level, PairWarnings warnings) {
        warnings.note(level.level(), level.count(), level.correlation().value(), level.kernel(), level.trendShare());
    }

    @Override
    protected void run(Series series, Series reference, RunningPlan plan, ObjIntConsumer<RunningCorrelation> action) {
        estimator.running(series.values(), reference.values(), plan, level -> action.accept(level, level.level()));
    }

    @Override
    protected List<RunningColumn<RunningCorrelation>> runningColumns() {
        return tables.runningColumns();
    }

    @Override
    protected void warnFurther(List<CorrelationLevel> results, Output output) {
        List<Integer> cut = where(results, lags -> lags.maxLag() < settings.maxLag());
        if (!cut.isEmpty()) {
            output.warn(
                    "the range of lags was cut to half the number of coefficients at %s; the column Max lag has it.",
                    PairWarnings.name(cut));
        }
        List<Integer> sparse = where(results, lags -> output.wants(CorrelationTables.LAGS) && hasUndefinedLags(lags));
        if (!sparse.isEmpty()) {
            output.warn(
                    "at %s one of the two varies only near an end, so the correlation is missing at long lags.",
                    PairWarnings.name(sparse));
        }
        List<Integer> atEdge = where(
                results,
                lags -> Math.abs(lags.delay().value()) == lags.maxLag() && lags.peakPValue() < 1 - pair.confidence());
        if (!atEdge.isEmpty()) {
            output.warn(
                    "at %s the correlation peaks at the end of the range of lags, so the delay may be longer. Raise"
                            + " the largest lag.",
                    PairWarnings.name(atEdge));
        }
    }

    @Override
    protected void addHeatMaps(
            Series series, Series reference, List<CorrelationLevel> results, RunningPlan plan, PairPlot plot) {
        List<double[]> correlations = new ArrayList<>();
        run(series, reference, plan, (moving, level) -> correlations.add(moving.correlation()));
        plot.addHeatMap(series.timeline(), "Running correlation", correlations, Layer.Palette.DIVERGING);
    }

    @Override
    protected Figure toFigure(PairPlot plot) {
        return plot.toFigure(
                "Wavelet correlation", new Axis(CorrelationTables.CORRELATION, Axis.Scale.LINEAR).withRange(-1, 1));
    }

    @Override
    protected Link link(CorrelationLevel level) {
        CrossCorrelation lags = level.lags();
        double delay = lags.delay().value();
        boolean opposite = !Double.isNaN(delay)
                && -level.correlation().value() > lags.correlation((int) delay).value();
        return new Link(
                level.level(), level.correlation(), Double.NaN, lags.peakPValue(), lags.delay(), opposite, false);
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
