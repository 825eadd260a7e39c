package org.wavelets.analysis.node.periodogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.Periodogram;
import org.wavelets.core.transform.Interior;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.transform.RunningVariance;
import org.wavelets.core.transform.WaveletVariance;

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
        int computed = Levels.usable(
                settings.levels(), PeriodogramSettings.DEFAULT_LEVELS, Modwt.maxLevel(length), length, output);
        if (series.isConstant()) {
            output.warn("it is constant, so its periodogram is zero.");
        }
        explainMissingMeans(series, computed, output);
        Overview overview = output.wantsFigure() ? new Overview(series.timeline()) : null;
        List<double[]> heat = new ArrayList<>();
        WaveletVariance pooled = series.hasGaps() && output.wants(TableLayout.LEVELS) ? pooled(series, computed) : null;
        IntFunction<double[]> powers = powers(series, computed);
        for (int level = 1; level <= computed; level++) {
            double[] power = powers.apply(level);
            output.put(TableLayout.SERIES, Columns.atLevel(PERIODOGRAM, level), power);
            if (pooled == null) {
                addRow(output, level, power);
            } else {
                Levels.addRow(output, level, pooled.count(level)).set(MEAN, Math.scalb(pooled.variance(level), level));
            }
            if (overview != null) {
                heat.add(overview.means(power));
            }
            output.progress((double) level / computed);
        }
        Levels.addEmptyRows(output, computed, levels);
        Levels.noteBeyond(series, computed, output);
        if (settings.causal()) {
            Levels.noteLags(settings.wavelet(), computed, series.timeline().units(), output);
        }
        output.figure(() -> new Figure(
                "Wavelet periodogram of " + series.title(),
                "Raw power with the " + settings.wavelet().id()
                        + " wavelet. It is noisy: read patches, not single points.",
                List.of(overview.seriesPanel(series), overview.powerPanel("Periodogram", 2, heat))));
    }

    /** The levels' power, to be taken in order. */
    private IntFunction<double[]> powers(Series series, int computed) {
        Wavelet wavelet = settings.wavelet();
        Pyramid pyramid = settings.causal()
                ? Pyramid.causal(series.values(), wavelet, computed)
                : Pyramid.of(series.values(), wavelet, computed, settings.boundary());
        RunningVariance corrected = !series.hasGaps()
                ? null
                : settings.causal()
                        ? RunningVariance.causal(series.observed(), wavelet, computed)
                        : RunningVariance.centred(series.observed(), wavelet, computed, settings.boundary());
        double[] power = new double[series.length()];
        return level -> {
            Periodogram.fromCoefficients(pyramid.next(power), level);
            if (corrected != null) {
                replaceNearGaps(power, corrected.next(1), level, series.timeline());
            }
            if (settings.causal()) {
                Arrays.fill(power, 0, (int) Math.min(power.length, wavelet.width(level) - 1), Double.NaN);
            }
            return power;
        };
    }

    /** Where the filter reaches into a gap, takes the square that is corrected for what the gap hides. */
    private void replaceNearGaps(double[] power, double[] corrected, int level, Timeline timeline) {
        long ahead = settings.causal() ? 0 : settings.wavelet().delay(level);
        long width = settings.wavelet().width(level);
        long lastGap = -width - 1;
        int seen = 0;
        for (int point = 0; point < power.length; point++) {
            for (; seen < power.length && seen <= point + ahead; seen++) {
                lastGap = timeline.isGap(seen) ? seen : lastGap;
            }
            if (point + ahead - lastGap < width) {
                power[point] = Math.scalb(corrected[point], level);
            }
        }
    }

    private WaveletVariance pooled(Series series, int computed) {
        return settings.biased()
                ? WaveletVariance.biasedWithGaps(series.observed(), settings.wavelet(), computed, settings.boundary())
                : WaveletVariance.unbiasedWithGaps(series.observed(), settings.wavelet(), computed);
    }

    private void explainMissingMeans(Series series, int computed, Output output) {
        int inside = settings.wavelet().maxLevel(series.length());
        if (settings.biased() || inside >= computed || !output.wants(TableLayout.LEVELS)) {
            return;
        }
        String message = "from level %d on every coefficient reaches beyond the ends of the series, so the mean"
                + " periodogram is missing. Use a shorter wavelet, or the biased estimate, which includes them.";
        if (settings.levels() == Levels.AUTOMATIC) {
            output.note(message, inside + 1);
        } else {
            output.warn(message, inside + 1);
        }
    }

    private void addRow(Output output, int level, double[] power) {
        Interior interior = Interior.of(settings.wavelet(), level, power.length);
        int count = settings.biased() ? power.length : interior.count();
        int from = settings.causal() || settings.biased() ? power.length - count : interior.from();
        double sum = 0;
        for (int point = from; point < from + count; point++) {
            sum += power[point];
        }
        Levels.addRow(output, level, count).set(MEAN, sum / count);
    }
}
