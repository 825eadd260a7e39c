package org.wavelets.analysis.correlation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import org.wavelets.analysis.pair.Comparison;
import org.wavelets.analysis.pair.Link;
import org.wavelets.analysis.pair.PairLevels;
import org.wavelets.analysis.pair.PairPlot;
import org.wavelets.analysis.pair.PairSettings;
import org.wavelets.analysis.pair.PairWarnings;
import org.wavelets.analysis.pair.RunningColumn;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.bivariate.CorrelationLevel;
import org.wavelets.core.bivariate.CrossCorrelation;
import org.wavelets.core.bivariate.WaveletCorrelation;

/** The Wavelet Correlation: how a series moves with a reference at each period, and at which lag it does so most. */
public final class CorrelationAnalysis implements Analysis.OfPair {
    /** The working arrays of both transforms. */
    private static final int TRANSFORM_ARRAYS = 4;

    /** One level's coefficients of both series, their imaginary zeros, and a series being prepared. */
    private static final int LEVEL_ARRAYS = 4;

    /** Four moving means, the terms of the next and a result. */
    private static final int RUNNING_ARRAYS = 6;

    /** A lag's share of the Fourier transforms and of all levels' results. */
    private static final int BYTES_PER_LAG = 600;

    private static final int BYTES_PER_LAG_ROW = 200;

    private final CorrelationSettings settings;
    private final PairSettings pair;
    private final WaveletCorrelation estimator;
    private final CorrelationTables tables;

    public CorrelationAnalysis(CorrelationSettings settings) {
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
        boolean running = pair.running() && wanted.tables().contains(TableLayout.RUNNING);
        long arrays = LEVEL_ARRAYS + (running ? RUNNING_ARRAYS : 0);
        long levels = Integer.SIZE - Integer.numberOfLeadingZeros(length);
        long lagRows = wanted.tables().contains(CorrelationTables.LAGS) ? Math.min(length, 2 * settings.maxLag()) : 0;
        return Double.BYTES * (TRANSFORM_ARRAYS * levels(length).extendedLength() + arrays * length)
                + (long) BYTES_PER_LAG * Math.min(length / 2, CorrelationSettings.LONGEST_LAG)
                + BYTES_PER_LAG_ROW * levels * lagRows;
    }

    @Override
    public int seriesPerPlot() {
        return Comparison.capacity(pair);
    }

    @Override
    public Figure combine(List<Figure> figures) {
        return Comparison.of(figures);
    }

    @Override
    public void analyse(Series series, Series reference, Output output) {
        PairLevels levels = levels(series.length());
        int computed = levels.usable(output);
        PairWarnings warnings = new PairWarnings(pair, series, reference);
        IntUnaryOperator maxLag = level -> settings.maxLagAt(level, levels.coefficients(level));
        List<CorrelationLevel> results = pair.biased()
                ? estimator.biased(series.values(), reference.values(), computed, maxLag, pair.boundary())
                : estimator.unbiased(series.values(), reference.values(), computed, maxLag);
        tables.addRows(results, output);
        for (CorrelationLevel level : results) {
            warnings.note(
                    level.level(), level.count(), level.correlation().value(), level.kernel(), level.trendShare());
        }
        if (pair.running() && output.wants(TableLayout.RUNNING)) {
            estimator.running(series.values(), reference.values(), levels.runningPlan(), level -> {
                RunningColumn.put(tables.runningColumns(), level.level(), level, output, warnings);
                output.progress((double) level.level() / levels.running());
            });
        }
        warnings.report(output);
        warnOfLags(results, output);
        if (output.wantsFigure()) {
            PairPlot plot = plot(series, reference, results);
            Axis correlation = new Axis(CorrelationTables.CORRELATION, Axis.Scale.LINEAR).withRange(-1, 1);
            output.figure(() -> plot.toFigure("Wavelet correlation", correlation));
        }
    }

    private PairLevels levels(int length) {
        return new PairLevels(pair, settings.wavelet()::width, length);
    }

    private void warnOfLags(List<CorrelationLevel> results, Output output) {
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
                lags -> Math.abs(lags.delay().value()) == lags.maxLag()
                        && lags.peakProbability() < 1 - pair.confidence());
        if (!atEdge.isEmpty()) {
            output.warn(
                    "at %s the correlation peaks at the end of the range of lags, so the delay may be longer. Raise"
                            + " the largest lag.",
                    PairWarnings.name(atEdge));
        }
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

    private PairPlot plot(Series series, Series reference, List<CorrelationLevel> results) {
        PairPlot plot = new PairPlot(series, reference, pair.confidence());
        results.forEach(level -> plot.add(link(level)));
        if (pair.running()) {
            List<double[]> correlations = new ArrayList<>();
            estimator.running(
                    series.values(),
                    reference.values(),
                    levels(series.length()).runningPlan().withStep(plot.step()),
                    level -> correlations.add(level.correlation()));
            plot.addHeatMap(series.timeline(), "Running correlation", correlations, Layer.Palette.DIVERGING);
        }
        return plot;
    }

    private static Link link(CorrelationLevel level) {
        CrossCorrelation lags = level.lags();
        double delay = lags.delay().value();
        boolean opposite = !Double.isNaN(delay)
                && -level.correlation().value() > lags.correlation((int) delay).value();
        return new Link(
                level.level(), level.correlation(), Double.NaN, lags.peakProbability(), lags.delay(), opposite, false);
    }
}
