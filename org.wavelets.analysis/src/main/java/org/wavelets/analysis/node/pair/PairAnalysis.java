package org.wavelets.analysis.node.pair;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import org.wavelets.analysis.node.variance.RunningLag;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.LeadLag;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.bivariate.ObservedPair;
import org.wavelets.core.bivariate.RunningPlan;

/**
 * The steps of comparing a series with a reference: estimates by level, running results, warnings and the plot.
 *
 * @param <L> one level's estimates
 * @param <R> one level's running results
 */
public abstract class PairAnalysis<L, R> implements Analysis.OfPair {
    /** Running results have several columns for each level, and take most of the time. */
    private static final double PROGRESS_BEFORE_RUNNING = 0.25;

    /** The search for the link over all periods, which ends before the transforms start. */
    private static final int LINK_ARRAYS = 14;

    private final PairSettings settings;
    private final IntToLongFunction width;
    private final IntToLongFunction delay;

    /** The width and the delay are the filter's, by level. */
    protected PairAnalysis(PairSettings settings, IntToLongFunction width, IntToLongFunction delay) {
        this.settings = settings;
        this.width = width;
        this.delay = delay;
    }

    @Override
    public final Gaps defaultGaps() {
        return Gaps.AUTO;
    }

    @Override
    public final boolean causal() {
        return settings.causal();
    }

    @Override
    public final long workingBytes(int length, Job.Wanted wanted) {
        return Math.max((long) LINK_ARRAYS * Double.BYTES * length, transformBytes(length, wanted));
    }

    @Override
    public final int seriesPerPlot() {
        return Comparison.capacity(settings);
    }

    @Override
    public final Figure combine(List<Figure> figures) {
        return Comparison.of(figures);
    }

    @Override
    public final void analyse(Series series, Series reference, Output output) {
        PairLevels levels = levels(series.length());
        int computed = levels.usable(output);
        boolean running = settings.running() && output.wants(TableLayout.RUNNING);
        double share = running ? PROGRESS_BEFORE_RUNNING : 1;
        ObservedPair pair = ObservedPair.of(series.observed(), reference.observed(), finder(series.length()));
        List<L> results = estimate(pair, series.length(), computed, output, done -> output.progress(share * done));
        PairWarnings warnings = new PairWarnings(settings, series, reference);
        results.forEach(level -> note(level, warnings));
        if (running) {
            run(pair, results, levels.runningPlan(), (moving, level) -> {
                RunningColumn.put(runningColumns(), level, moving, output, warnings);
                output.progress(share + (1 - share) * level / levels.running());
            });
        }
        warnings.report(pair, output);
        TimeUnits units = series.timeline().units();
        warnFurther(results, pair.link(), units, output);
        if (settings.causal()) {
            RunningLag.note(this::runningLag, levels.running(), units, output);
        }
        if (output.wantsFigure()) {
            PairPlot plot = new PairPlot(series, reference, pair.link(), settings.confidence());
            results.forEach(level -> plot.add(link(level)));
            if (settings.running()) {
                addHeatMaps(pair, results, levels.runningPlan().withStep(plot.step()), series.timeline(), plot);
            }
            output.figure(() -> toFigure(plot));
        }
    }

    /** The rows by which a level's causal results lag. */
    private double runningLag(int level) {
        return RunningLag.of(delay.applyAsLong(level), settings.windowAt(level));
    }

    /** Finds the link over all periods, as the Lead and Lag node does by default. */
    protected LeadLag finder(int length) {
        return LeadLag.DEFAULT.withConfidence(settings.confidence());
    }

    /** The heap that the levels and the running results need. */
    protected abstract long transformBytes(int length, Job.Wanted wanted);

    /** The levels of a pair of this length. */
    protected final PairLevels levels(int length) {
        return new PairLevels(settings, width, length);
    }

    /** Whether the running table is to be filled. */
    protected final boolean fillsRunning(Job.Wanted wanted) {
        return settings.running() && wanted.tables().contains(TableLayout.RUNNING);
    }

    /** Estimates so many levels, adds their rows to the summary tables, and returns them from the finest. */
    protected abstract List<L> estimate(
            ObservedPair pair, int length, int levels, Output output, DoubleConsumer progress);

    /** Tells the warnings how one level's estimate came about. */
    protected abstract void note(L level, PairWarnings warnings);

    /** Gives each level's running results and its number to the action. */
    protected abstract void run(ObservedPair pair, List<L> results, RunningPlan plan, ObjIntConsumer<R> action);

    /** The quantities of the running table, the strength of the link first. */
    protected abstract List<RunningColumn<R>> runningColumns();

    /** Adds the analysis' own warnings and notes, after the shared ones. */
    protected abstract void warnFurther(List<L> results, LeadLagResult whole, TimeUnits units, Output output);

    /** What the plot says about one level. */
    protected abstract Link link(L level);

    /** Adds running results to the plot; the plan has the plot's step. */
    protected abstract void addHeatMaps(
            ObservedPair pair, List<L> results, RunningPlan plan, Timeline timeline, PairPlot plot);

    /** Lays out the plot under the analysis' heading. */
    protected abstract Figure toFigure(PairPlot plot);
}
