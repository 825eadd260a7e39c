package org.wavelets.analysis.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.core.bivariate.Estimate;

/** Collects one pair's results, and lays out the strength and the delay by period, with heat maps over time. */
public final class PairPlot {
    private static final int HEAT_COLUMNS = 2048;

    private final Series series;
    private final Series reference;
    private final double confidence;
    private final List<Link> links = new ArrayList<>();
    private final List<Panel> heatMaps = new ArrayList<>();

    public PairPlot(Series series, Series reference, double confidence) {
        this.series = series;
        this.reference = reference;
        this.confidence = confidence;
    }

    /** The rows in one column of a heat map. */
    public int step() {
        return (series.length() - 1) / HEAT_COLUMNS + 1;
    }

    /** Adds the next level. */
    public void add(Link link) {
        links.add(link);
    }

    /** Adds a heat map whose rows are levels 1, 2 and so on, with a value for each {@link #step}. */
    public void addHeatMap(String name, List<double[]> levels, Layer.Palette palette) {
        Timeline timeline = series.timeline();
        double[] positions = timeline.positions();
        double[] middles = new double[levels.get(0).length];
        Arrays.setAll(middles, column -> positions[Math.min(positions.length - 1, column * step() + step() / 2)]);
        Layer map = new Layer.HeatMap(name, middles, 1, levels.toArray(double[][]::new), palette);
        heatMaps.add(new Panel(timeline.axis(), timeline.periodAxis(), 1, List.of(map)));
    }

    /**
     * Lays out the figure.
     *
     * @param heading what is shown, such as "Hilbert coherence"
     * @param strength the axis of the links' strength
     */
    public Figure toFigure(String heading, Axis strength) {
        Timeline timeline = series.timeline();
        double top = Math.scalb(2.0, links.size());
        Axis periods = timeline.periodAxis().withRange(2, top);
        Axis delay = new Axis("Lag behind reference (" + timeline.unit() + ")", Axis.Scale.LINEAR);
        Layer zero = new Layer.HorizontalRule("", 0);
        Layer guide = Double.isNaN(links.get(0).threshold()) ? zero : threshold();
        List<Panel> panels = new ArrayList<>();
        panels.add(new Panel(periods, strength, 1, List.of(guide, estimates(Link::strength))));
        panels.add(new Panel(periods, delay, 1, List.of(zero, estimates(this::shownDelay))));
        panels.addAll(heatMaps);
        String finding = LeadAndLag.describe(
                links,
                1 - confidence,
                series.column().name(),
                reference.column().name(),
                timeline.unit());
        return new Figure(
                heading + " with " + reference.label() + ": " + name(),
                Messages.format("%s Bars are %s%% intervals.", finding, Messages.number(100 * confidence)),
                panels);
    }

    /** The series and its group; the heading has the preparation. */
    private String name() {
        String group = series.timeline().groupLabel();
        return series.column().name() + (group.isEmpty() ? "" : " (" + group + ")");
    }

    private Layer threshold() {
        return new Layer.Line("Reached by chance", periods(), each(Link::threshold), Layer.Emphasis.GUIDE);
    }

    /** Without a link a delay is noise, and its interval would dwarf the others. */
    private Estimate shownDelay(Link link) {
        boolean shown = LeadAndLag.telling(links, 1 - confidence).contains(link) && !link.opposite();
        return shown ? link.delay() : new Estimate(Double.NaN, Double.NaN, Double.NaN);
    }

    private Layer estimates(Function<Link, Estimate> quantity) {
        return new Layer.Estimates(
                name(),
                periods(),
                each(link -> quantity.apply(link).value()),
                each(link -> quantity.apply(link).lower()),
                each(link -> quantity.apply(link).upper()));
    }

    private double[] periods() {
        return each(link -> Levels.centralPeriod(link.level()));
    }

    private double[] each(ToDoubleFunction<Link> part) {
        return links.stream().mapToDouble(part).toArray();
    }
}
