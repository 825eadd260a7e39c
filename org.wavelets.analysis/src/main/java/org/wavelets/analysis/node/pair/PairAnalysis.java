package org.wavelets.analysis.node.pair;

import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Series;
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

    private final PairSettings settings;
    private final IntToLongFunction width;

    /** The width is the filter's, by level. */
    protected PairAnalysis(PairSettings settings, IntToLongFunction width) {
        this.settings = settings;
        this.width = width;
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
        List<L> results = estimate(series, reference, computed, output, done -> output.progress(share * done));
        PairWarnings warnings = new PairWarnings(settings, series, reference);
        results.forEach(level -> note(level, warnings));
        if (running) {
            run(series, reference, levels.runningPlan(), (moving, level) -> {
                RunningColumn.put(runningColumns(), level, moving, output, warnings);
                output.progress(share + (1 - share) * level / levels.running());
            });
        }
        warnings.report(output);
        warnFurther(results, output);
        if (output.wantsFigure()) {
            PairPlot plot = new PairPlot(series, reference, settings.confidence());
            results.forEach(level -> plot.add(link(level)));
            if (settings.running()) {
                addHeatMaps(series, reference, results, levels.runningPlan().withStep(plot.step()), plot);
            }
            output.figure(() -> toFigure(plot));
        }
    }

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
            Series series, Series reference, int levels, Output output, DoubleConsumer progress);

    /** Tells the warnings how one level's estimate came about. */
    protected abstract void note(L level, PairWarnings warnings);

    /** Gives each level's running results and its number to the action. */
    protected abstract void run(Series series, Series reference, RunningPlan plan, ObjIntConsumer<R> action);

    /** The quantities of the running table, the strength of the link first. */
    protected abstract List<RunningColumn<R>> runningColumns();

    /** Adds the analysis' own warnings, after the shared ones. */
    protected void warnFurther(List<L> results, Output output) {}

    /** What the plot says about one level. */
    protected abstract Link link(L level);

    /** Adds running results to the plot; the plan has the plot's step. */
    protected abstract void addHeatMaps(
            Series series, Series reference, List<L> results, RunningPlan plan, PairPlot plot);

    /** Lays out the plot under the analysis' heading. */
    protected abstract Figure toFigure(PairPlot plot);
}
