package org.wavelets.analysis.node.pair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.time.TimeUnits;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.LeadLagResult;

/** Collects one pair's results, and lays out the strength and the delay by period, with heat maps over time. */
public final class PairPlot {
    private static final int HEAT_COLUMNS = 2048;

    /** Intervals so many times as wide as the clear delays would squeeze those into a line. */
    private static final double FLATTENING_RATIO = 5;

    /** Follows the name of a series that moves opposite to the reference. */
    static final String OPPOSITE = " (opposite)";

    private final String column;
    private final String name;
    private final String referenceColumn;
    private final String referenceLabel;
    private final TimeUnits units;
    private final LeadLagResult whole;
    private final Axis periodAxis;
    private final int step;
    private final double confidence;
    private final List<Link> links = new ArrayList<>();
    private final List<Panel> heatMaps = new ArrayList<>();

    /** Keeps none of the series' values, since several plots wait for the end of a run. */
    PairPlot(Series series, Series reference, LeadLagResult whole, double confidence) {
        this.whole = whole;
        String group = series.timeline().groupLabel();
        column = series.column().name();
        name = group.isEmpty() ? column : column + " (" + group + ")";
        referenceColumn = reference.column().name();
        referenceLabel = reference.label();
        units = series.timeline().units();
        periodAxis = series.timeline().periodAxis();
        step = (series.length() - 1) / HEAT_COLUMNS + 1;
        this.confidence = confidence;
    }

    /** The rows in one column of a heat map. */
    public int step() {
        return step;
    }

    /** Adds the next level. */
    void add(Link link) {
        links.add(link.within(whole));
    }

    /** Adds a heat map whose rows are levels 1, 2 and so on, with a value for each {@link #step}. */
    public void addHeatMap(Timeline timeline, String title, List<double[]> levels, Layer.Palette palette) {
        double[] positions = timeline.positions();
        double[] middles = new double[levels.get(0).length];
        Arrays.setAll(middles, i -> positions[Math.min(positions.length - 1, i * step + step / 2)]);
        Layer map = new Layer.HeatMap(title, middles, 1, levels.toArray(double[][]::new), palette);
        heatMaps.add(new Panel(timeline.axis(), periodAxis, 1, List.of(map)));
    }

    /** Adds a heat map of delays in rows. Where the pair has no leader, no window is shown to have one. */
    public void addDelayMap(Timeline timeline, List<double[]> levels) {
        boolean inStep = Link.namesNoLeader(whole);
        List<double[]> shown = levels.stream()
                .map(level -> Arrays.stream(level)
                        .map(rows -> inStep && !Double.isNaN(rows) ? 0 : units.of(rows))
                        .toArray())
                .toList();
        addHeatMap(timeline, units.spanAxis("Lag").label(), shown, Layer.Palette.DIVERGING);
    }

    /**
     * Lays out the figure.
     *
     * @param heading what is shown, such as "Hilbert coherence"
     * @param strength the axis of the links' strength
     */
    public Figure toFigure(String heading, Axis strength) {
        double top = Math.scalb(2.0, links.size());
        Axis periods = periodAxis.withRange(2, top);
        Layer zero = new Layer.HorizontalRule("", 0);
        Layer guide = Double.isNaN(links.get(0).threshold()) ? zero : threshold();
        List<Layer.Estimates> delays = IntStream.of(1, -1)
                .filter(sign -> links.stream().anyMatch(link -> link.sign() == sign))
                .mapToObj(sign -> estimates(sign > 0 ? name : name + OPPOSITE, link -> shownDelay(link, sign)))
                .toList();
        List<Layer> delayLayers = new ArrayList<>(List.of(zero));
        delayLayers.addAll(delays);
        // A series that is opposite throughout has one name, and so one colour, in both panels.
        String label = delays.size() == 1 ? delays.get(0).name() : name;
        List<Panel> panels = new ArrayList<>();
        panels.add(new Panel(periods, strength, 1, List.of(guide, estimates(label, Link::strength))));
        panels.add(new Panel(periods, zoomed(units.spanAxis("Lag behind reference"), delays), 1, delayLayers));
        panels.addAll(heatMaps);
        String finding = new LinkSentences(column, referenceColumn, units).describe(links, 1 - confidence, whole);
        return new Figure(
                heading + " with " + referenceLabel + ": " + name,
                Messages.format("%s Bars are %s%% intervals.", finding, Messages.number(100 * confidence)),
                panels);
    }

    /** Fits an axis to the clear leads and lags, if the wide intervals of coarse levels would flatten them. */
    static Axis zoomed(Axis axis, List<Layer.Estimates> delays) {
        double clear = 0;
        double widest = 0;
        for (Layer.Estimates layer : delays) {
            for (int i = 0; i < layer.y().length; i++) {
                double reach = Math.max(-layer.lower()[i], layer.upper()[i]);
                boolean isClear = Link.direction(layer.lower()[i], layer.upper()[i]) != 0;
                clear = isClear ? Math.max(clear, reach) : clear;
                widest = reach > widest ? reach : widest;
            }
        }
        boolean flattened = clear > 0 && widest > FLATTENING_RATIO * clear;
        return flattened ? axis.withRange(-2 * clear, 2 * clear) : axis.withRange(Double.NaN, Double.NaN);
    }

    private Layer threshold() {
        return new Layer.Line("Reached by chance", periods(), each(Link::threshold), Layer.Emphasis.GUIDE);
    }

    private Estimate shownDelay(Link link, int sign) {
        Estimate rows = link.delay();
        double unit = link.sign() == sign ? units.of(1) : Double.NaN;
        return new Estimate(unit * rows.value(), unit * rows.lower(), unit * rows.upper());
    }

    private Layer.Estimates estimates(String label, Function<Link, Estimate> quantity) {
        return new Layer.Estimates(
                label,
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
