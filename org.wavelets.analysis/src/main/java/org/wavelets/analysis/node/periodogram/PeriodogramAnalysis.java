package org.wavelets.analysis.node.periodogram;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.lsw.Periodogram;
import org.wavelets.core.transform.Interior;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.transform.Pyramid;

/** The Wavelet Periodogram: raw power at every row and level, and each level's mean. */
public final class PeriodogramAnalysis implements Analysis.OfSeries {
    private static final String PERIODOGRAM = "periodogram";
    private static final String MEAN = "Mean periodogram";

    /** The pyramid's two arrays, up to twice the series' length each, one level's values and the plot's times. */
    private static final int ARRAYS = 6;

    private final PeriodogramSettings settings;
    private final int levels;

    public PeriodogramAnalysis(PeriodogramSettings settings) {
        this.settings = settings;
        levels = Levels.orDefault(settings.levels(), PeriodogramSettings.DEFAULT_LEVELS);
    }

    @Override
    public List<TableLayout> tables() {
        return List.of(
                TableLayout.appended(TableLayout.SERIES, Columns.perLevel(PERIODOGRAM, levels)),
                TableLayout.summary(
                        TableLayout.LEVELS, Levels.columns().numbers(MEAN).toList()));
    }

    @Override
    public long workingBytes(int length, Job.Wanted wanted) {
        return (long) ARRAYS * length * Double.BYTES;
    }

    @Override
    public void analyse(Series series, Output output) {
        int computed =
                Levels.usable(settings.levels(), levels, Modwt.maxLevel(series.length()), series.length(), output);
        if (series.isConstant()) {
            output.warn("it is constant, so its periodogram is zero.");
        }
        warnOfMissingMeans(series, computed, output);
        Overview overview = output.wantsFigure() ? new Overview(series.timeline()) : null;
        List<double[]> heat = new ArrayList<>();
        Pyramid pyramid = Pyramid.of(series.values(), settings.wavelet(), computed, settings.boundary());
        double[] power = new double[series.length()];
        for (int level = 1; level <= computed; level++) {
            Periodogram.fromCoefficients(pyramid.next(power), level);
            output.put(TableLayout.SERIES, Columns.atLevel(PERIODOGRAM, level), power);
            addRow(output, level, power, pyramid.interior());
            if (overview != null) {
                heat.add(overview.means(power));
            }
            output.progress((double) level / computed);
        }
        Levels.addEmptyRows(output, computed, levels);
        output.figure(() -> new Figure(
                "Wavelet periodogram of " + series.title(),
                "Raw power with the " + settings.wavelet().id()
                        + " wavelet. It is noisy: read patches, not single points.",
                List.of(overview.seriesPanel(series), overview.powerPanel("Periodogram", 2, heat))));
    }

    private void warnOfMissingMeans(Series series, int computed, Output output) {
        int inside = settings.wavelet().maxLevel(series.length());
        if (!settings.biased() && inside < computed && output.wants(TableLayout.LEVELS)) {
            output.warn(
                    "from level %d on every coefficient reaches beyond the ends of the series, so the mean periodogram"
                            + " is missing. Use a shorter wavelet, or the biased estimate, which includes them.",
                    inside + 1);
        }
    }

    private void addRow(Output output, int level, double[] power, Interior interior) {
        int from = settings.biased() ? 0 : interior.from();
        int to = settings.biased() ? power.length : interior.to();
        double sum = 0;
        for (int point = from; point < to; point++) {
            sum += power[point];
        }
        Levels.addRow(output, level, to - from).set(MEAN, sum / (to - from));
    }
}
