package org.wavelets.analysis.node.decompose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Decomposition;
import org.wavelets.core.transform.FilledGaps;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.transform.Pyramid;

/** The Wavelet Decomposition: one column for each band of periods, and one for what is slower. */
public final class DecomposeAnalysis implements Analysis.OfSeries {
    /** Two working arrays, up to twice the series' length each, the column being put and the slow part. */
    private static final int WORKING_ARRAYS = 6;

    private final DecomposeSettings settings;
    private final int levels;
    private final boolean details;
    private final Wavelet wavelet;
    private final String bandName;
    private final String slowName;

    public DecomposeAnalysis(DecomposeSettings settings) {
        this.settings = settings;
        levels = Levels.orDefault(settings.levels(), DecomposeSettings.DEFAULT_LEVELS);
        details = settings.mode() == DecomposeSettings.Mode.DETAILS;
        // Haar's trailing coefficients add up to the series by themselves; those of longer filters do not.
        wavelet = details && settings.causal() ? Wavelet.HAAR : settings.wavelet();
        bandName = details ? "detail" : "coefficient";
        slowName = details ? "smooth" : "scaling";
    }

    @Override
    public List<TableLayout> tables() {
        List<String> columns = new ArrayList<>(Columns.perLevel(bandName, levels));
        columns.add(slowName);
        return List.of(TableLayout.appended(TableLayout.SERIES, columns));
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        return (long) (WORKING_ARRAYS + (details ? levels : 0)) * length * Double.BYTES;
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
    public void analyse(Series series, Output output) {
        int length = series.length();
        double[] band = new double[details && !settings.causal() ? 0 : length];
        if (settings.causal()) {
            // Every level is computed whatever the length, or the smooth of a row would change as the series grows.
            double[] values = series.hasGaps() ? FilledGaps.causal(series.observed()) : series.values();
            Pyramid pyramid = Pyramid.causal(values, wavelet, levels);
            report(series, levels, level -> pyramid.next(band), pyramid::scaling, output);
            Levels.noteLags(wavelet, levels, series.timeline().units(), output);
            return;
        }
        int computed = Levels.usable(
                settings.levels(), DecomposeSettings.DEFAULT_LEVELS, Modwt.maxLevel(length), length, output);
        double[] values = series.hasGaps() ? FilledGaps.of(series.observed()) : series.values();
        if (details) {
            Decomposition parts = Decomposition.of(values, wavelet, computed, settings.boundary());
            report(series, computed, parts::detail, parts::smooth, output);
        } else {
            Pyramid pyramid = Pyramid.of(values, wavelet, computed, settings.boundary());
            report(series, computed, level -> pyramid.next(band), pyramid::scaling, output);
        }
    }

    /** Takes the bands in order from level 1, and then the slow part. */
    private void report(
            Series series, int computed, IntFunction<double[]> bands, Supplier<double[]> rest, Output output) {
        Overview overview = output.wantsFigure() ? new Overview(series.timeline()) : null;
        List<Panel> panels = new ArrayList<>();
        for (int level = 1; level <= computed; level++) {
            double[] band = bands.apply(level);
            output.put(TableLayout.SERIES, Columns.atLevel(bandName, level), band);
            if (overview != null) {
                String periods = series.timeline().units().band(1 << level, 2 << level);
                panels.add(overview.panel(periods, 1, overview.line("", band, Layer.Emphasis.NORMAL)));
            }
            output.progress((double) level / computed);
        }
        double[] slow = rest.get();
        output.put(TableLayout.SERIES, slowName, slow);
        Levels.noteBeyond(series, computed, output);
        if (overview != null) {
            Layer raw = overview.line(series.label(), series.values(), Layer.Emphasis.MUTED);
            panels.add(0, overview.panel(series.label(), 3, raw, overview.line(slowName, slow, Layer.Emphasis.NORMAL)));
        }
        output.figure(() -> new Figure("Wavelet decomposition of " + series.title(), caption(), panels));
    }

    private String caption() {
        return Messages.format(
                "Below the series are its %s%ss (%s wavelet), each named by its band and drawn to its own" + " scale.",
                settings.causal() ? "trailing " : "", bandName, wavelet.id());
    }
}
