package org.wavelets.analysis.node.variance;

import java.util.List;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.run.Windows;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.transform.RunningVariance;
import org.wavelets.core.transform.WaveletVariance;

/** The Wavelet Variance: how a series' variance is spread over periods, overall and in a moving window. */
public final class VarianceAnalysis implements Analysis.OfSeries {
    private static final String VARIANCE = "Variance";
    private static final String SHARE = "Share";
    private static final String FREEDOM = "Degrees of freedom";
    private static final String WINDOW = "Window";
    private static final String RUNNING_VARIANCE = "variance";

    /** The pyramid's two arrays, one level's coefficients and the plot's times. */
    private static final int UNBIASED_ARRAYS = 4;
    /** Reflection can double the pyramid, and running sums add two arrays. */
    private static final int MOST_ARRAYS = 7;

    /** Gaussian noise seldom scatters twice as much as it should, and next to never four times. */
    private static final double NOTABLE_INFLATION = 2;

    private static final double CERTAIN_INFLATION = 4;

    /** With fewer degrees of freedom, one or two bursts make up the estimate and cannot show how often they come. */
    private static final double FEWEST_BURSTS_FREEDOM = 5;

    private final VarianceSettings settings;
    private final int runningLevels;

    public VarianceAnalysis(VarianceSettings settings) {
        this.settings = settings;
        runningLevels =
                settings.running() ? Levels.orDefault(settings.levels(), VarianceSettings.DEFAULT_RUNNING_LEVELS) : 0;
    }

    @Override
    public List<TableLayout> tables() {
        Columns columns = Levels.columns().estimate(VARIANCE).numbers(SHARE, FREEDOM);
        if (settings.running()) {
            columns.add(OutputColumn.integer(WINDOW));
        }
        if (settings.causal()) {
            columns.numbers(RunningLag.COLUMN);
        }
        return List.of(
                TableLayout.summary(TableLayout.LEVELS, columns.toList()),
                TableLayout.appended(TableLayout.RUNNING, Columns.perLevel(RUNNING_VARIANCE, runningLevels)));
    }

    @Override
    public Gaps defaultGaps() {
        return Gaps.AUTO;
    }

    @Override
    public boolean causal() {
        return settings.causal();
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        return (long) (settings.biased() || settings.running() ? MOST_ARRAYS : UNBIASED_ARRAYS) * length * Double.BYTES;
    }

    @Override
    public void analyse(Series series, Output output) {
        int length = series.length();
        int supported = Math.min(
                Levels.MAX,
                settings.biased() ? Modwt.maxLevel(length) : settings.wavelet().maxLevel(length));
        int computed = Levels.usable(settings.levels(), supported, length, output);
        if (settings.levels() == Levels.AUTOMATIC && (output.wants(TableLayout.RUNNING) || output.wantsFigure())) {
            // The running columns are there whatever the length, so an empty one needs its note.
            Levels.usable(Levels.AUTOMATIC, runningLevels, supported, length, output);
        }
        VariancePlot plot = new VariancePlot(series, settings, output.wantsFigure());
        int moving = Math.min(runningLevels, computed);
        if (output.wants(TableLayout.LEVELS) || output.wantsFigure()) {
            estimate(series, computed, moving, output, plot);
        }
        if (moving > 0 && (output.wants(TableLayout.RUNNING) || output.wantsFigure())) {
            run(series, moving, output, plot);
        }
        output.figure(plot::toFigure);
    }

    private void estimate(Series series, int computed, int moving, Output output, VariancePlot plot) {
        WaveletVariance variance = estimate(series, computed);
        for (int level = 1; level <= computed; level++) {
            double lower = variance.lower(level, settings.confidence());
            double upper = variance.upper(level, settings.confidence());
            Output.Row row = Levels.addRow(output, level, variance.count(level))
                    .setEstimate(VARIANCE, variance.variance(level), lower, upper)
                    .set(SHARE, variance.share(level))
                    .set(FREEDOM, variance.degreesOfFreedom(level));
            if (level <= moving) {
                row.set(WINDOW, settings.windowAt(level));
                if (settings.causal()) {
                    row.set(RunningLag.COLUMN, lag(level));
                }
            }
            plot.addEstimate(variance.variance(level), lower, upper, variance.share(level));
        }
        Levels.addEmptyRows(output, computed, settings.levels());
        explain(variance, series, output);
    }

    private WaveletVariance estimate(Series series, int levels) {
        Wavelet wavelet = settings.wavelet();
        if (series.hasGaps()) {
            return settings.biased()
                    ? WaveletVariance.biasedWithGaps(series.observed(), wavelet, levels, settings.boundary())
                    : WaveletVariance.unbiasedWithGaps(series.observed(), wavelet, levels);
        }
        return settings.biased()
                ? WaveletVariance.biased(series.values(), wavelet, levels, settings.boundary())
                : WaveletVariance.unbiased(series.values(), wavelet, levels);
    }

    private static void explain(WaveletVariance variance, Series series, Output output) {
        if (series.isConstant()) {
            output.warn("it is constant, so its variance is zero and the levels' shares are missing.");
            return;
        }
        int known = 0;
        double beyond = 1;
        while (known < variance.levels() && !Double.isNaN(variance.variance(known + 1))) {
            beyond -= variance.share(++known);
        }
        if (known < variance.levels()) {
            output.note("its gaps leave too little of level %d, so results from there on may be missing.", known + 1);
        }
        Levels.noteBeyond(series, beyond, known, output);
        if (variance.inflation(1) > CERTAIN_INFLATION && variance.degreesOfFreedom(1) < FEWEST_BURSTS_FREEDOM) {
            output.warn("a few outliers or bursts hold much of its variance, so even the widened intervals may miss the"
                    + " long-run value. Check those rows, or switch on the running results to see them.");
        } else if (variance.inflation(1) > NOTABLE_INFLATION) {
            output.note("its variance wanders, so the intervals are widened. In a short series they may still be"
                    + " too narrow.");
        }
    }

    private double lag(int level) {
        return RunningLag.of(settings.wavelet().delay(level), settings.windowAt(level));
    }

    private void run(Series series, int levels, Output output, VariancePlot plot) {
        Windows.warnIfTooLong(settings.window(), series.length(), output);
        RunningVariance moving = settings.causal()
                ? RunningVariance.causal(series.observed(), settings.wavelet(), levels)
                : RunningVariance.centred(series.observed(), settings.wavelet(), levels, settings.boundary());
        if (settings.causal()) {
            RunningLag.note(this::lag, levels, series.timeline().units(), output);
        }
        for (int level = 1; level <= levels; level++) {
            double[] running = moving.next(settings.windowAt(level));
            output.put(TableLayout.RUNNING, Columns.atLevel(RUNNING_VARIANCE, level), running);
            plot.addRunning(running);
            output.progress((double) level / levels);
        }
    }
}
