package org.wavelets.analysis.node.longmemory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Layer.Emphasis;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.series.Series;
import org.wavelets.core.memory.MemoryEstimate;
import org.wavelets.core.memory.RunningMemory;

/** Wavelet variance against period with the fit and the noise floor, over the running estimate if there is one. */
final class LongMemoryFigure {
    /** How far below the lowest fitted variance the axis follows a noise floor or an interval. */
    private static final double DEPTH = 30;

    private LongMemoryFigure() {}

    static Figure of(
            LongMemorySettings settings, Series series, MemoryEstimate estimate, Optional<RunningMemory> running) {
        List<Panel> panels = new ArrayList<>(List.of(variances(series, estimate)));
        running.ifPresent(found -> panels.add(overTime(series, found)));
        String finding = Messages.format(
                "d = %.3f (%s%% interval %.3f to %.3f), by the %s method: %s.%s",
                estimate.d(),
                Messages.number(100 * settings.confidence()),
                estimate.lower(),
                estimate.upper(),
                settings.method().id(),
                verdict(estimate),
                estimate.fitPValue() < Cautions.POOR_FIT ? " The model fits poorly." : "");
        return new Figure("Long memory of " + series.title(), finding, panels);
    }

    private static String verdict(MemoryEstimate estimate) {
        if (estimate.lower() >= Cautions.STATIONARY_BELOW) {
            return "non-stationary";
        }
        if (estimate.lower() > 0) {
            return estimate.upper() < Cautions.STATIONARY_BELOW
                    ? "long memory"
                    : "long memory, possibly non-stationary";
        }
        return estimate.upper() < 0 ? "anti-persistent" : "no evidence of long memory";
    }

    private static Panel variances(Series series, MemoryEstimate estimate) {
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
        double[] times = series.timeline().positions();
        String name = Messages.format(
                "d over %,d %s", running.window(), series.timeline().unit());
        return new Panel(
                series.timeline().axis(),
                new Axis("Running d", Axis.Scale.LINEAR),
                2,
                List.of(
                        new Layer.Band(name, times, running.lower(), running.upper()),
                        new Layer.Line(name, times, running.d(), Emphasis.NORMAL),
                        new Layer.HorizontalRule("Stationary below 0.5", Cautions.STATIONARY_BELOW)));
    }

    private static double[] byLevel(MemoryEstimate estimate, IntToDoubleFunction value) {
        return IntStream.rangeClosed(estimate.minLevel(), estimate.maxLevel())
                .mapToDouble(value)
                .toArray();
    }
}
