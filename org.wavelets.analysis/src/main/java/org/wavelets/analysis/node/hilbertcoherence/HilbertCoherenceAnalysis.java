package org.wavelets.analysis.node.hilbertcoherence;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.wavelets.analysis.node.hilbertcoherence.CoherenceTables.Moving;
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
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.CoherenceLevel;
import org.wavelets.core.bivariate.CoherenceSpectrum;
import org.wavelets.core.bivariate.HilbertCoherence;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.bivariate.ObservedPair;
import org.wavelets.core.bivariate.RunningPlan;
import org.wavelets.core.transform.HilbertFilters;

/** The Hilbert Coherence: how closely a series follows a reference at each period, and with what delay. */
public final class HilbertCoherenceAnalysis extends PairAnalysis<CoherenceLevel, Moving> {
    /** The working arrays of both transforms. */
    private static final int TRANSFORM_ARRAYS = 6;

    /** One level's complex coefficients of both series. */
    private static final int LEVEL_ARRAYS = 4;

    /** Eight moving means, the terms of the next and a result. */
    private static final int RUNNING_ARRAYS = 10;

    private final PairSettings settings;

    private final HilbertCoherence estimator;
    private final CoherenceTables tables;

    public HilbertCoherenceAnalysis(HilbertCoherenceSettings settings) {
        this(settings, settings.filters());
    }

    private HilbertCoherenceAnalysis(HilbertCoherenceSettings settings, HilbertFilters filters) {
        super(settings.pair(), filters::width, filters::delay);
        this.settings = settings.pair();
        estimator = HilbertCoherence.of(filters, settings.pair().intervals());
        tables = new CoherenceTables(settings, filters);
    }

    @Override
    public List<TableLayout> tables() {
        return tables.layouts();
    }

    @Override
    protected long transformBytes(int length, Job.Wanted wanted) {
        long arrays = LEVEL_ARRAYS + (fillsRunning(wanted) ? RUNNING_ARRAYS : 0);
        return Double.BYTES * (TRANSFORM_ARRAYS * levels(length).extendedLength() + arrays * length);
    }

    @Override
    protected List<CoherenceLevel> estimate(
            ObservedPair pair, int length, int levels, Output output, DoubleConsumer progress) {
        HilbertCoherence reporting = estimator.withProgress(progress);
        CoherenceSpectrum result = settings.biased()
                ? reporting.biased(pair, levels, settings.boundary())
                : reporting.unbiased(pair, levels);
        tables.addRows(result, length, output);
        return result.levels();
    }

    @Override
    protected void note(CoherenceLevel level, PairWarnings warnings) {
        warnings.note(level.level(), level.count(), level.coherence().value(), level.kernel(), level.trendShare());
        warnings.noteVariance(level.spectrum().series() / 2);
    }

    @Override
    protected void run(
            ObservedPair pair, List<CoherenceLevel> results, RunningPlan plan, ObjIntConsumer<Moving> action) {
        estimator.running(
                pair, plan, level -> action.accept(new Moving(level, results.get(level.level() - 1)), level.level()));
    }

    @Override
    protected List<RunningColumn<Moving>> runningColumns() {
        return tables.runningColumns();
    }

    @Override
    protected void warnFurther(List<CoherenceLevel> results, LeadLagResult whole, TimeUnits units, Output output) {
        if (!whole.linked()) {
            return;
        }
        List<Integer> unsettled = results.stream()
                .filter(level -> level.sign() == 0)
                .map(CoherenceLevel::level)
                .toList();
        output.note(
                "the phase is too rough or too uncertain at %s, so the sign and the unwrapped delay are missing.",
                PairWarnings.name(unsettled));
    }

    @Override
    protected Link link(CoherenceLevel level) {
        return new Link(
                level.level(),
                level.coherence(),
                level.threshold(level.count()),
                level.pValue(),
                level.sign(),
                level.unwrappedDelay());
    }

    @Override
    protected void addHeatMaps(
            ObservedPair pair, List<CoherenceLevel> results, RunningPlan plan, Timeline timeline, PairPlot plot) {
        List<double[]> coherences = new ArrayList<>();
        List<double[]> delays = new ArrayList<>();
        run(pair, results, plan, (moving, level) -> {
            coherences.add(moving.coherence());
            delays.add(moving.unwrappedDelay());
        });
        plot.addHeatMap(timeline, "Running coherence", coherences, Layer.Palette.UNIT);
        plot.addDelayMap(timeline, delays);
    }

    @Override
    protected Figure toFigure(PairPlot plot) {
        return plot.toFigure(
                "Hilbert coherence", new Axis(CoherenceTables.COHERENCE, Axis.Scale.LINEAR).withRange(0, 1));
    }
}
