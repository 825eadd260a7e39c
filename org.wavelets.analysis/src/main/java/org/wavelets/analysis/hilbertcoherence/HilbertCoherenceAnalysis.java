package org.wavelets.analysis.hilbertcoherence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CoherenceSpectrum;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.HilbertCoherence;
import org.wavelets.core.transform.HilbertFilters;

/** The Hilbert Coherence: how closely a series follows a reference at each period, and with what delay. */
public final class HilbertCoherenceAnalysis implements Analysis.OfPair {
    /** The working arrays of both transforms. */
    private static final int TRANSFORM_ARRAYS = 6;

    /** One level's complex coefficients of both series. */
    private static final int LEVEL_ARRAYS = 4;

    /** Eight moving means, the terms of the next and a result. */
    private static final int RUNNING_ARRAYS = 10;

    /** Delays this close to half a cycle, in radians, are more likely a change of sign. */
    private static final double OPPOSITE_MARGIN = 0.05;

    private final PairSettings settings;
    private final HilbertFilters filters;
    private final HilbertCoherence estimator;
    private final CoherenceTables tables;

    public HilbertCoherenceAnalysis(HilbertCoherenceSettings settings) {
        this.settings = settings.pair();
        filters = settings.filters();
        estimator = HilbertCoherence.of(filters, settings.pair().intervals());
        tables = new CoherenceTables(settings);
    }

    @Override
    public List<TableLayout> tables() {
        return tables.layouts();
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        boolean running = settings.running() && wanted.tables().contains(TableLayout.RUNNING);
        long arrays = LEVEL_ARRAYS + (running ? RUNNING_ARRAYS : 0);
        return Double.BYTES * (TRANSFORM_ARRAYS * levels(length).extendedLength() + arrays * length);
    }

    @Override
    public int seriesPerPlot() {
        return Comparison.capacity(settings);
    }

    @Override
    public Figure combine(List<Figure> figures) {
        return Comparison.of(figures);
    }

    @Override
    public void analyse(Series series, Series reference, Output output) {
        PairLevels levels = levels(series.length());
        int computed = levels.usable(output);
        PairWarnings warnings = new PairWarnings(settings, series, reference);
        CoherenceSpectrum result = settings.biased()
                ? estimator.biased(series.values(), reference.values(), computed, settings.boundary())
                : estimator.unbiased(series.values(), reference.values(), computed);
        tables.addRows(result, series.length(), output);
        for (CoherenceLevel level : result.levels()) {
            warnings.note(level.level(), level.count(), level.coherence().value(), level.kernel(), level.trendShare());
        }
        if (settings.running() && output.wants(TableLayout.RUNNING)) {
            estimator.running(series.values(), reference.values(), levels.runningPlan(), level -> {
                RunningColumn.put(tables.runningColumns(), level.level(), level, output, warnings);
                output.progress((double) level.level() / levels.running());
            });
        }
        warnings.report(output);
        if (output.wantsFigure()) {
            PairPlot plot = plot(series, reference, result.levels());
            Axis coherence = new Axis(CoherenceTables.COHERENCE, Axis.Scale.LINEAR).withRange(0, 1);
            output.figure(() -> plot.toFigure("Hilbert coherence", coherence));
        }
    }

    private PairLevels levels(int length) {
        return new PairLevels(settings, filters::width, length);
    }

    private PairPlot plot(Series series, Series reference, List<CoherenceLevel> results) {
        PairPlot plot = new PairPlot(series, reference, settings.confidence());
        for (CoherenceLevel level : results) {
            plot.add(new Link(
                    level.level(),
                    level.coherence(),
                    level.threshold(level.count()),
                    level.probability(),
                    level.refinedDelay(),
                    isOpposite(level.phase()),
                    level.level() == 1));
        }
        if (!settings.running()) {
            return plot;
        }
        List<double[]> coherences = new ArrayList<>();
        List<double[]> lags = new ArrayList<>();
        estimator.running(
                series.values(),
                reference.values(),
                levels(series.length()).runningPlan().withStep(plot.step()),
                level -> {
                    int rows = Math.min(series.length(), Math.max(plot.step(), settings.windowAt(level.level())));
                    double threshold = results.get(level.level() - 1).threshold(rows);
                    double[] coherence = level.coherence();
                    double[] lag = level.phase();
                    Arrays.setAll(lag, t -> coherence[t] > threshold ? -lag[t] / (2 * Math.PI) : Double.NaN);
                    coherences.add(coherence);
                    lags.add(lag);
                });
        plot.addHeatMap(series.timeline(), "Running coherence", coherences, Layer.Palette.UNIT);
        plot.addHeatMap(series.timeline(), "Lag in cycles, if linked", lags, Layer.Palette.DIVERGING);
        return plot;
    }

    private static boolean isOpposite(Estimate phase) {
        double halfWidth = phase.upper() - phase.value();
        return Math.abs(phase.value()) > Math.max(Math.PI / 2, Math.PI - halfWidth - OPPOSITE_MARGIN);
    }
}
