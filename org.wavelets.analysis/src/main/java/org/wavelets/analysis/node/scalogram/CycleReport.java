package org.wavelets.analysis.node.scalogram;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.node.map.MapPlot;
import org.wavelets.analysis.node.map.MapTables;
import org.wavelets.analysis.node.map.PeriodVerdicts;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.continuous.Patch;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Scalogram;
import org.wavelets.core.continuous.Significance;
import org.wavelets.core.continuous.Slice;

/** One series' scalogram, written into the tables and the plot. */
final class CycleReport {
    private static final String POWER = "Power";
    private static final String RECTIFIED = "Rectified power";
    private static final String BACKGROUND = "Background";
    private static final String AMPLITUDE = "Amplitude";

    static final List<TableLayout> LAYOUTS = List.of(
            MapTables.periods(POWER, RECTIFIED, BACKGROUND),
            MapTables.patches(List.of(OutputColumn.number(AMPLITUDE)), null),
            BandColumns.LAYOUT,
            MapTables.cells(POWER, MapTables.PHASE));

    /** The share of the work that the test takes. */
    private static final double TEST_SHARE = 0.4;

    /** The cycles that the plot's subtitle has room for. */
    private static final int MOST_NAMED = 4;

    private final Series series;
    private final ScalogramSettings settings;
    private final Output output;
    private final TimeUnits units;
    private final Periods range;
    private final double[] periods;
    private final Scalogram scalogram;
    private final double[] background;
    private final Significance significance;
    private final double[] means;
    private int done;

    CycleReport(Series series, ScalogramSettings settings, Output output) {
        this.series = series;
        this.settings = settings;
        this.output = output;
        units = series.timeline().units();
        range = settings.map().periods(series, output);
        periods = range.toArray();
        scalogram = Scalogram.of(series.observed(), settings.map().detrending());
        if (scalogram.isDetrended()) {
            output.note("its straight line was removed first.");
        }
        Scalogram.Backdrop noise = scalogram.noise(settings.background());
        background = Arrays.stream(periods).map(noise::power).toArray();
        significance = noise.test(range, settings.map().confidence());
        if (significance.patches().isEmpty()) {
            output.note(
                    "no patch stands out from the noise.%s",
                    noise.isUnsteady()
                            ? " Its spikes or loud stretches raise all periods at once, and are no cycles."
                            : "");
        }
        means = new double[periods.length];
    }

    private void warnOfMovingSum() {
        scalogram
                .movingSumWidth()
                .ifPresent(width -> output.warn(
                        "it looks like a moving average or a change over %s, which makes cycles out of noise."
                                + " Analyse the unsmoothed series, or its change from row to row.",
                        units.span(width)));
    }

    void write() {
        MapPlot plot =
                output.wantsFigure() ? new MapPlot(series.timeline(), periods, significance, settings.map()) : null;
        BandColumns band = output.wants(TableLayout.SERIES) ? new BandColumns(series.length(), settings) : null;
        scalogram.forEach(range, false, slice -> take(slice, plot, band));
        if (band != null) {
            band.put(scalogram, output);
        }
        double[] excess = new double[periods.length];
        Arrays.setAll(excess, index -> means[index] - background[index]);
        PeriodVerdicts verdicts = new PeriodVerdicts(periods, excess, significance, settings.map());
        verdicts.noteUntested(output);
        if (!significance.patches().isEmpty() || verdicts.peaks().findAny().isPresent()) {
            warnOfMovingSum();
        }
        for (int index = 0; index < periods.length; index++) {
            verdicts.addRow(output, index)
                    .set(POWER, means[index])
                    .set(RECTIFIED, Scalogram.rectified(means[index], periods[index]))
                    .set(BACKGROUND, background[index])
                    .set(MapTables.SUMMARY, summary(verdicts, index));
        }
        addPatches();
        if (settings.map().cells() && output.wants(MapTables.CELLS)) {
            addCells();
        }
        output.figure(() -> figure(plot, verdicts));
    }

    private void take(Slice slice, MapPlot plot, BandColumns band) {
        means[done] = slice.mean();
        if (plot != null) {
            plot.add(slice, shadingFactor(done), Scalogram.POINTWISE_LEVEL * background[done]);
        }
        if (band != null) {
            band.add(slice, background[done]);
        }
        done++;
        output.progress(TEST_SHARE + (1 - TEST_SHARE) * done / periods.length);
    }

    private String summary(PeriodVerdicts verdicts, int index) {
        if (!verdicts.isSignificant(index)) {
            return verdicts.isTested(index) ? "No lasting cycle at this period" : "Not tested";
        }
        int peak = verdicts.peakOf(index);
        if (peak != index) {
            return "Part of the cycle of " + units.period(verdicts.exactPeriod(peak));
        }
        return Messages.format(
                "%s has a cycle of about %s, with %,.1f times the background's power",
                series.label(), units.period(verdicts.exactPeriod(index)), means[index] / background[index]);
    }

    private void addPatches() {
        if (output.wants(MapTables.PATCHES)) {
            for (Patch patch : significance.patches()) {
                MapTables.addPatch(output, patch)
                        .set(AMPLITUDE, scalogram.amplitude(patch))
                        .set(MapTables.SUMMARY, summary(patch));
            }
        }
    }

    private String summary(Patch patch) {
        return Messages.format(
                "%s has a cycle of about %s %s, within %s",
                series.label(),
                units.period(patch.peakPeriod()),
                MapTables.during(patch, series.timeline()),
                units.periods(patch.minPeriod(), patch.maxPeriod()));
    }

    private void addCells() {
        MapTables.CellWriter cells = new MapTables.CellWriter(output, series.timeline(), significance);
        scalogram.forEach(range, true, slice -> {
            double level = Scalogram.POINTWISE_LEVEL * background[Arrays.binarySearch(periods, slice.period())];
            cells.add(slice, POWER, level, (row, point) -> {});
        });
    }

    private Figure figure(MapPlot plot, PeriodVerdicts verdicts) {
        Layer noise = new Layer.Line(BACKGROUND, periods, shaded(background), Layer.Emphasis.GUIDE);
        Panel.Side side =
                plot.side(new Axis(settings.shading().label(), Axis.Scale.LOGARITHMIC), shaded(means), verdicts, noise);
        return new Figure(
                "Scalogram of " + series.title(),
                finding(verdicts),
                List.of(
                        new Overview(series.timeline()).seriesPanel(series),
                        plot.panel(settings.shading().label(), Layer.Palette.POWER, List.of(), side)));
    }

    private String finding(PeriodVerdicts verdicts) {
        String cycles = verdicts.peaks()
                .boxed()
                .sorted(Comparator.comparingDouble(peak -> -means[peak] / background[peak]))
                .limit(MOST_NAMED)
                .sorted()
                .map(peak -> units.period(verdicts.exactPeriod(peak)))
                .collect(Collectors.joining(", "));
        String others = verdicts.peaks().count() > MOST_NAMED ? ", and weaker ones" : "";
        String overall = cycles.isEmpty()
                ? "No cycle is significant over the series as a whole. "
                : "Cycles over the whole series: " + cycles + others + ". ";
        return overall
                + significance.patches().stream()
                        .min(Comparator.comparingDouble(Patch::pValue)
                                .thenComparingDouble(patch -> -scalogram.amplitude(patch)))
                        .map(patch -> "Strongest patch: " + summary(patch) + ".")
                        .orElse("No patch stands out from the noise.");
    }

    private double[] shaded(double[] powers) {
        double[] shaded = new double[powers.length];
        Arrays.setAll(shaded, index -> powers[index] * shadingFactor(index));
        return shaded;
    }

    private double shadingFactor(int index) {
        return settings.shading().factor(periods[index], background[index]);
    }
}
