package org.wavelets.analysis.node.variance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Overview;
import org.wavelets.analysis.series.Series;

/** Collects one series' results, level by level from the finest, and lays them out as a figure. */
final class VariancePlot {
    private final Series series;
    private final double confidence;
    private final List<Estimate> estimates = new ArrayList<>();
    private final List<double[]> heat = new ArrayList<>();

    /** Null unless running results are plotted. */
    private final Overview overview;

    private record Estimate(int level, double variance, double lower, double upper, double share) {}

    VariancePlot(Series series, VarianceSettings settings, boolean wanted) {
        this.series = series;
        confidence = settings.confidence();
        overview = wanted && settings.running() ? new Overview(series.timeline()) : null;
    }

    void addEstimate(double variance, double lower, double upper, double share) {
        estimates.add(new Estimate(estimates.size() + 1, variance, lower, upper, share));
    }

    void addRunning(double[] running) {
        if (overview != null) {
            heat.add(overview.means(running));
        }
    }

    Figure toFigure() {
        List<Panel> panels = new ArrayList<>(List.of(byPeriod()));
        if (overview != null) {
            panels.add(overview.seriesPanel(series));
            panels.add(overview.powerPanel("Running variance", 2, heat));
        }
        return new Figure("Wavelet variance of " + series.title(), finding(), panels);
    }

    private Panel byPeriod() {
        Layer points = new Layer.Estimates(
                "Variance with " + Messages.number(100 * confidence) + "% interval",
                each(estimate -> Levels.centralPeriod(estimate.level())),
                each(Estimate::variance),
                each(Estimate::lower),
                each(Estimate::upper));
        Axis.Scale scale = series.isConstant() ? Axis.Scale.LINEAR : Axis.Scale.LOGARITHMIC;
        return new Panel(series.timeline().periodAxis(), new Axis("Variance", scale), 2, List.of(points));
    }

    private String finding() {
        if (series.isConstant()) {
            return "The series is constant.";
        }
        List<Estimate> known =
                estimates.stream().filter(estimate -> estimate.share() >= 0).toList();
        if (known.isEmpty()) {
            return "The gaps leave too few values.";
        }
        Estimate largest =
                known.stream().max(Comparator.comparingDouble(Estimate::share)).orElseThrow();
        double slower = 1 - known.stream().mapToDouble(Estimate::share).sum();
        String band = series.timeline().units().periods(1 << largest.level(), 2 << largest.level());
        return Messages.format(
                "%s lies at %s: %.0f%%.",
                slower > largest.share() ? "Of the levels, the most variance" : "The largest share of the variance",
                band,
                100 * largest.share());
    }

    private double[] each(ToDoubleFunction<Estimate> part) {
        return estimates.stream().mapToDouble(part).toArray();
    }
}
