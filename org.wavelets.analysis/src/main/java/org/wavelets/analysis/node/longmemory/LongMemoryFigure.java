package org.wavelets.analysis.node.longmemory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Layer.Emphasis;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.core.memory.MemoryEstimate;
import org.wavelets.core.memory.RobustEstimate;
import org.wavelets.core.memory.RobustEstimate.Band;
import org.wavelets.core.memory.RunningMemory;

/** The data against period with the fit and its parts, over the running estimate if there is one. */
final class LongMemoryFigure {
    /** How far below the lowest fitted variance the axis follows a noise floor or an interval. */
    private static final double DEPTH = 30;

    private static final double HEADROOM = 10;

    /** A level is shown band by band if it has so many coefficients, unless that makes too many points. */
    private static final int FEWEST_TO_SPLIT = 64;

    private static final int MOST_POINTS = 120;

    private LongMemoryFigure() {}

    static Figure of(Series series, String finding, Panel fit, Optional<RunningMemory> running) {
        List<Panel> panels = new ArrayList<>(List.of(fit));
        running.ifPresent(found -> panels.add(overTime(series, found)));
        return new Figure("Long memory of " + series.title(), finding, panels);
    }

    static Panel spectrum(Series series, RobustEstimate estimate) {
        List<Band> bands = estimate.bands();
        List<Band> shown = estimate.levels().stream()
                .flatMap(level -> level.coefficients() >= FEWEST_TO_SPLIT && bands.size() <= MOST_POINTS
                        ? bands.stream().filter(band -> band.level() == level.level())
                        : Stream.of(level))
                .toList();
        double[] periods = byBand(bands, Band::period);
        double[] fitted = byBand(bands, Band::fitted);
        double[] memory = byBand(bands, Band::longMemory);
        boolean shortRun = estimate.arCoefficients().length + estimate.maCoefficients().length > 0;
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.Estimates(
                "Observed",
                byBand(shown, Band::period),
                byBand(shown, Band::observed),
                byBand(shown, Band::lower),
                byBand(shown, Band::upper)));
        boolean hasParts = !Arrays.equals(fitted, memory);
        layers.add(
                new Layer.Line(hasParts ? "Fit" : "Fit: the long-memory part alone", periods, fitted, Emphasis.NORMAL));
        if (hasParts) {
            layers.add(new Layer.Line("Long-memory part", periods, memory, Emphasis.NORMAL));
        }
        if (shortRun) {
            layers.add(new Layer.Line("Short-run part", periods, byBand(bands, Band::shortRun), Emphasis.NORMAL));
        }
        if (estimate.noiseVariance() > 0) {
            layers.add(new Layer.HorizontalRule("Noise", estimate.noiseVariance()));
        }
        // The slowest bands' intervals span decades, and would squeeze the rest.
        DoubleSummaryStatistics range = Arrays.stream(fitted).summaryStatistics();
        double top = Math.max(
                range.getMax(),
                Arrays.stream(byBand(shown, Band::observed)).max().orElseThrow());
        Axis axis = new Axis("Spectrum", Axis.Scale.LOGARITHMIC).withRange(range.getMin() / DEPTH, top * HEADROOM);
        return new Panel(series.timeline().periodAxis(), axis, 3, layers);
    }

    static Panel variances(Series series, MemoryEstimate estimate) {
        double[] periods = byLevel(estimate, Levels::centralPeriod);
        double[] fitted = byLevel(estimate, estimate::fittedVariance);
        double[] observed = byLevel(estimate, estimate::variance);
        double[] lower = byLevel(estimate, estimate::varianceLower);
        List<Layer> layers = new ArrayList<>();
        layers.add(
                new Layer.Estimates("Observed", periods, observed, lower, byLevel(estimate, estimate::varianceUpper)));
        layers.add(new Layer.Line("Fit", periods, fitted, Emphasis.NORMAL));
        Axis axis = new Axis("Wavelet variance", Axis.Scale.LOGARITHMIC);
        if (estimate.noiseVariance() > 0) {
            layers.add(new Layer.Line("Noise floor", periods, byLevel(estimate, estimate::noiseFloor), Emphasis.GUIDE));
            // The floor halves with each level, and would squeeze the data into the top of the panel.
            double bottom = Math.min(
                    Arrays.stream(lower).min().orElseThrow(),
                    Arrays.stream(fitted).min().orElseThrow() / DEPTH);
            if (estimate.noiseFloor(estimate.maxLevel()) < bottom
                    && bottom < estimate.noiseFloor(estimate.minLevel())) {
                axis = axis.withRange(bottom, Double.NaN);
            }
        }
        return new Panel(series.timeline().periodAxis(), axis, 3, layers);
    }

    private static Panel overTime(Series series, RunningMemory running) {
        Timeline timeline = series.timeline();
        double[] times = timeline.positions();
        String name = "d over " + timeline.units().span(running.window());
        return new Panel(
                series.timeline().axis(),
                new Axis("Running d", Axis.Scale.LINEAR),
                2,
                List.of(
                        new Layer.Band(
                                name, times, timeline.blanked(running.lower()), timeline.blanked(running.upper())),
                        new Layer.Line(name, times, timeline.blanked(running.d()), Emphasis.NORMAL),
                        new Layer.HorizontalRule("Stationary below 0.5", Finding.STATIONARY_BELOW)));
    }

    private static double[] byBand(List<Band> bands, ToDoubleFunction<Band> value) {
        return bands.stream().mapToDouble(value).toArray();
    }

    private static double[] byLevel(MemoryEstimate estimate, IntToDoubleFunction value) {
        return IntStream.rangeClosed(estimate.minLevel(), estimate.maxLevel())
                .mapToDouble(value)
                .toArray();
    }
}
