package org.wavelets.analysis.node.coherencemap;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wavelets.analysis.node.map.MapPlot;
import org.wavelets.analysis.node.map.MapSettings;
import org.wavelets.analysis.node.map.MapTables;
import org.wavelets.analysis.node.map.PeriodVerdicts;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.LeadLagResult;
import org.wavelets.core.continuous.CoherenceMap;
import org.wavelets.core.continuous.Patch;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Significance;
import org.wavelets.core.continuous.Slice;

/** One pair's coherence map, written into the tables and the plot. */
final class LinkReport {
    private static final String COHERENCE = "Coherence";
    private static final String SMOOTHED_PHASE = "Smoothed phase";
    private static final String SIGN = "Sign";
    private static final String DELAY = "Delay";

    static final List<TableLayout> LAYOUTS = List.of(
            MapTables.periods(COHERENCE, MapTables.PHASE),
            MapTables.patches(
                    new Columns()
                            .numbers(COHERENCE, MapTables.PHASE)
                            .add(OutputColumn.integer(SIGN))
                            .estimate(DELAY)
                            .toList(),
                    DELAY),
            MapTables.cells(COHERENCE, MapTables.PHASE, SMOOTHED_PHASE));

    /** The share of the work that the test takes. */
    private static final double TEST_SHARE = 0.4;

    private final Series series;
    private final Series reference;
    private final MapSettings settings;
    private final Output output;
    private final PatchSentences sentences;
    private final Periods range;
    private final double[] periods;
    private final CoherenceMap map;
    private final Significance significance;
    private final double[] means;
    private final double[] phases;
    private int done;

    private record Finding(Patch patch, String summary) {}

    LinkReport(Series series, Series reference, MapSettings settings, Output output) {
        this.series = series;
        this.reference = reference;
        this.settings = settings;
        this.output = output;
        sentences = new PatchSentences(series, reference);
        range = settings.periods(series, output);
        MapSettings.requireVariation(reference);
        periods = range.toArray();
        map = CoherenceMap.of(series.observed(), reference.observed(), settings.detrending());
        if (map.isDetrended()) {
            output.note("a straight line was removed first.");
        }
        significance = map.test(range, settings.confidence());
        means = new double[periods.length];
        phases = new double[periods.length];
    }

    void write() {
        MapPlot plot = output.wantsFigure() ? new MapPlot(series.timeline(), periods, significance, settings) : null;
        PhaseArrows arrows = plot == null ? null : new PhaseArrows(plot, periods.length, settings.pointwise());
        if (plot != null || output.wants(MapTables.PERIODS)) {
            map.forEach(range, false, slice -> take(slice, plot, arrows));
        }
        PeriodVerdicts verdicts = new PeriodVerdicts(periods, means, significance, settings);
        verdicts.noteUntested(output);
        for (int index = 0; index < periods.length; index++) {
            verdicts.addRow(output, index)
                    .set(COHERENCE, means[index])
                    .set(MapTables.PHASE, phases[index])
                    .set(MapTables.SUMMARY, summary(verdicts, index));
        }
        if (significance.patches().isEmpty()) {
            output.note("no patch stands out from what unrelated series show.");
        }
        List<Finding> findings = plot != null || output.wants(MapTables.PATCHES)
                ? significance.patches().stream().map(this::addPatch).toList()
                : List.of();
        if (settings.cells() && output.wants(MapTables.CELLS)) {
            addCells();
        }
        output.figure(() -> figure(plot, arrows, verdicts, findings));
    }

    private void take(Slice slice, MapPlot plot, PhaseArrows arrows) {
        means[done] = slice.mean();
        phases[done] = slice.meanPhase();
        if (plot != null) {
            plot.add(slice, 1, CoherenceMap.POINTWISE_LEVEL);
            if (arrows.wants(done)) {
                arrows.add(slice, significance.patchRows(slice.period()));
            }
        }
        done++;
        output.progress(TEST_SHARE + (1 - TEST_SHARE) * done / periods.length);
    }

    private String summary(PeriodVerdicts verdicts, int index) {
        if (verdicts.isSignificant(index)) {
            return sentences.of(periods[index]);
        }
        return verdicts.isTested(index) ? "No lasting link at this period" : "Not tested";
    }

    private Finding addPatch(Patch patch) {
        CoherenceMap.Reading peak = map.atPeak(patch);
        Optional<LeadLagResult> link = map.link(patch, settings.confidence());
        String summary = sentences.of(patch, link, peak.phase());
        Output.Row row = MapTables.addPatch(output, patch)
                .set(COHERENCE, peak.coherence())
                .set(MapTables.PHASE, peak.phase())
                .set(MapTables.SUMMARY, summary);
        link.ifPresent(found -> {
            Estimate delay = found.delay();
            row.set(SIGN, found.sign()).setEstimate(DELAY, delay.value(), delay.lower(), delay.upper());
        });
        return new Finding(patch, summary);
    }

    private void addCells() {
        MapTables.CellWriter cells = new MapTables.CellWriter(output, series.timeline(), significance);
        map.forEach(
                range,
                true,
                slice -> cells.add(
                        slice,
                        COHERENCE,
                        CoherenceMap.POINTWISE_LEVEL,
                        (row, point) -> row.set(SMOOTHED_PHASE, slice.smoothedPhase(point))));
    }

    private Figure figure(MapPlot plot, PhaseArrows arrows, PeriodVerdicts verdicts, List<Finding> findings) {
        Overview overview = new Overview(series.timeline());
        Panel.Side side = plot.side(new Axis(COHERENCE, Axis.Scale.LINEAR).withRange(0, 1), means, verdicts);
        List<Layer> overlays = arrows.layers(PatchSentences.name(series), PatchSentences.name(reference));
        return new Figure(
                "Coherence of " + series.title() + " with " + reference.label(),
                findings.stream()
                        .min(Comparator.comparingDouble(finding -> finding.patch.pValue()))
                        .map(finding -> "Strongest patch: " + finding.summary + ".")
                        .orElse("No patch stands out from what unrelated series show."),
                List.of(
                        overview.seriesPanel(series),
                        overview.seriesPanel(reference),
                        plot.panel(COHERENCE, Layer.Palette.UNIT, overlays, side)));
    }
}
