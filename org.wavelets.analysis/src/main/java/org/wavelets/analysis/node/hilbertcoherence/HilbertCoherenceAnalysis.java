package org.wavelets.analysis.node.hilbertcoherence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.wavelets.analysis.node.pair.Link;
import org.wavelets.analysis.node.pair.PairAnalysis;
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
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CoherenceSpectrum;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.HilbertCoherence;
import org.wavelets.core.bivariate.RunningCoherence;
import org.wavelets.core.bivariate.RunningPlan;
import org.wavelets.core.transform.HilbertFilters;

/** The Hilbert Coherence: how closely a series follows a reference at each period, and with what delay. */
public final class HilbertCoherenceAnalysis extends PairAnalysis<CoherenceLevel, RunningCoherence> {
    /** The working arrays of both transforms. */
    private static final int TRANSFORM_ARRAYS = 6;

    /** One level's complex coefficients of both series. */
    private static final int LEVEL_ARRAYS = 4;

    /** Eight moving means, the terms of the next and a result. */
    private static final int RUNNING_ARRAYS = 10;

    /** Delays this close to half a cycle, in radians, are more likely a change of sign. */
    private static final double OPPOSITE_MARGIN = 0.05;

    private final PairSettings settings;

    private final HilbertCoherence estimator;
    private final CoherenceTables tables;

    public HilbertCoherenceAnalysis(HilbertCoherenceSettings settings) {
        this(settings, settings.filters());
    }

    private HilbertCoherenceAnalysis(HilbertCoherenceSettings settings, HilbertFilters filters) {
        super(settings.pair(), filters::width);
        this.settings = settings.pair();
        estimator = HilbertCoherence.of(filters, settings.pair().intervals());
        tables = new CoherenceTables(settings);
    }

    @Override
    public List<TableLayout> tables() {
        return tables.layouts();
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        long arrays = LEVEL_ARRAYS + (fillsRunning(wanted) ? RUNNING_ARRAYS : 0);
        return Double.BYTES * (TRANSFORM_ARRAYS * levels(length).extendedLength() + arrays * length);
    }

    @Override
    protected List<CoherenceLevel> estimate(
            Series series, Series reference, int levels, Output output, DoubleConsumer progress) {
        HilbertCoherence reporting = estimator.withProgress(progress);
        CoherenceSpectrum result = settings.biased()
                ? reporting.biased(series.values(), reference.values(), levels, settings.boundary())
                : reporting.unbiased(series.values(), reference.values(), levels);
        tables.addRows(result, series.length(), output);
        return result.levels();
    }

    @Override
    protected void note(CoherenceLevel level, PairWarnings warnings) {
        warnings.note(level.level(), level.count(), level.coherence().value(), level.kernel(), level.trendShare());
    }

    @Override
    protected void run(Series series, Series reference, RunningPlan plan, ObjIntConsumer<RunningCoherence> action) {
        estimator.running(series.values(), reference.values(), plan, level -> action.accept(level, level.level()));
    }

    @Override
    protected List<RunningColumn<RunningCoherence>> runningColumns() {
        return tables.runningColumns();
    }

    @Override
    protected Link link(CoherenceLevel level) {
        return new Link(
                level.level(),
                level.coherence(),
                level.threshold(level.count()),
                level.pValue(),
                level.refinedDelay(),
                isOpposite(level.phase()),
                CoherenceTables.hasRoughPhase(level.level()));
    }

    @Override
    protected void addHeatMaps(
            Series series, Series reference, List<CoherenceLevel> results, RunningPlan plan, PairPlot plot) {
        List<double[]> coherences = new ArrayList<>();
        List<double[]> lags = new ArrayList<>();
        run(series, reference, plan, (moving, level) -> {
            int rows = Math.min(series.length(), Math.max(plot.step(), settings.windowAt(level)));
            double threshold = results.get(level - 1).threshold(rows);
            boolean timed = !CoherenceTables.hasRoughPhase(level);
            double[] coherence = moving.coherence();
            double[] lag = moving.phase();
            Arrays.setAll(lag, t -> timed && coherence[t] > threshold ? -lag[t] / (2 * Math.PI) : Double.NaN);
            coherences.add(coherence);
            lags.add(lag);
        });
        plot.addHeatMap(series.timeline(), "Running coherence", coherences, Layer.Palette.UNIT);
        plot.addHeatMap(series.timeline(), "Lag in cycles, if reliable", lags, Layer.Palette.DIVERGING);
    }

    @Override
    protected Figure toFigure(PairPlot plot) {
        return plot.toFigure(
                "Hilbert coherence", new Axis(CoherenceTables.COHERENCE, Axis.Scale.LINEAR).withRange(0, 1));
    }

    private static boolean isOpposite(Estimate phase) {
        double halfWidth = phase.upper() - phase.value();
        return Math.abs(phase.value()) > Math.max(Math.PI / 2, Math.PI - halfWidth - OPPOSITE_MARGIN);
    }
}
