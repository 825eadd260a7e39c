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
import org.wavelets.analysis.series.Series;
import org.wavelets.core.transform.Decomposition;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.transform.Pyramid;

/** The Wavelet Decomposition: one column for each band of periods, and one for what is slower. */
public final class DecomposeAnalysis implements Analysis.OfSeries {
    /** Two working arrays, up to twice the series' length each, the column being put and the slow part. */
    private static final int WORKING_ARRAYS = 6;

    private final DecomposeSettings settings;
    private final int levels;
    private final boolean details;
    private final String bandName;
    private final String slowName;

    public DecomposeAnalysis(DecomposeSettings settings) {
        this.settings = settings;
        levels = Levels.orDefault(settings.levels(), DecomposeSettings.DEFAULT_LEVELS);
        details = settings.mode() == DecomposeSettings.Mode.DETAILS;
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
    public void analyse(Series series, Output output) {
        int computed =
                Levels.usable(settings.levels(), levels, Modwt.maxLevel(series.length()), series.length(), output);
        if (details) {
            Decomposition parts = Decomposition.of(series.values(), settings.wavelet(), computed, settings.boundary());
            report(series, computed, parts::detail, parts::smooth, output);
        } else {
            Pyramid pyramid = Pyramid.of(series.values(), settings.wavelet(), computed, settings.boundary());
            double[] coefficients = new double[series.length()];
            report(series, computed, level -> pyramid.next(coefficients), pyramid::scaling, output);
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
                String periods = Messages.format("%d\u2013%d", 1 << level, 2 << level);
                panels.add(overview.panel(periods, 1, overview.line("", band, Layer.Emphasis.NORMAL)));
            }
            output.progress((double) level / computed);
        }
        double[] slow = rest.get();
        output.put(TableLayout.SERIES, slowName, slow);
        if (overview != null) {
            Layer raw = overview.line(series.label(), series.values(), Layer.Emphasis.MUTED);
            panels.add(0, overview.panel(series.label(), 3, raw, overview.line(slowName, slow, Layer.Emphasis.NORMAL)));
        }
        output.figure(() -> new Figure("Wavelet decomposition of " + series.title(), caption(series), panels));
    }

    private String caption(Series series) {
        return Messages.format(
                "Below the series are its %ss (%s wavelet), each named by its periods in %s and drawn to its own"
                        + " scale.",
                bandName, settings.wavelet().id(), series.timeline().unit());
    }
}
