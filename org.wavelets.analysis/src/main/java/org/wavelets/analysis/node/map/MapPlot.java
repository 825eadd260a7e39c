package org.wavelets.analysis.node.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Layer.Emphasis;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.core.continuous.Periods;
import org.wavelets.core.continuous.Significance;
import org.wavelets.core.continuous.Slice;

/** Collects a picture at the resolution of a plot, and draws it with its cone, its patches and its mean beside it. */
public final class MapPlot {
    private static final int MOST_COLUMNS = 1000;

    /** Holes and notches of less than this share of the width would only blot the outline. */
    private static final double LEAST_HOLE = 0.01;

    private final Timeline timeline;
    private final MapSettings settings;
    private final Significance significance;
    private final double[] periods;
    private final int length;
    private final double[] x;
    private final int[] blankColumns;
    private final List<double[]> shades = new ArrayList<>();
    private final List<double[]> overPointwise = new ArrayList<>();

    public MapPlot(Timeline timeline, double[] periods, Significance significance, MapSettings settings) {
        this.timeline = timeline;
        this.periods = periods;
        this.significance = significance;
        this.settings = settings;
        double[] positions = timeline.positions();
        length = positions.length;
        x = new double[Math.min(length, MOST_COLUMNS)];
        Arrays.setAll(x, column -> (positions[first(column)] + positions[first(column + 1) - 1]) / 2);
        blankColumns = IntStream.range(0, x.length)
                .filter(column ->
                        IntStream.range(first(column), first(column + 1)).allMatch(timeline::isGap))
                .toArray();
    }

    /** Adds the next period, whose values are shaded after they are multiplied by a factor. */
    public void add(Slice slice, double factor, double pointwiseLevel) {
        double[] values = blanked(slice.shrunk(x.length));
        shades.add(Arrays.stream(values).map(value -> factor * value).toArray());
        if (settings.pointwise()) {
            overPointwise.add(
                    Arrays.stream(values).map(value -> value - pointwiseLevel).toArray());
        }
    }

    /** The number of the plot's columns. */
    public int columns() {
        return x.length;
    }

    /** A column's place on the axis of time. */
    public double position(int column) {
        return x[column];
    }

    /** The point in a column's middle. */
    public int middle(int column) {
        return (first(column) + first(column + 1) - 1) / 2;
    }

    /** The shaded value of a column at the period that was added last; NaN in a gap. */
    public double lastShade(int column) {
        return shades.get(shades.size() - 1)[column];
    }

    /** The map, with further layers on it and a panel beside it. */
    public Panel panel(String name, Layer.Palette palette, List<Layer> overlays, Panel.Side side) {
        double[] edges = new double[periods.length + 1];
        Arrays.setAll(edges, row -> periods[0] * Math.pow(2, (row - 0.5) / settings.voices()));
        double[] cone = new double[x.length];
        Arrays.setAll(cone, column -> Periods.longestClear(Math.min(middle(column), length - 1 - middle(column))));
        double[][] surface = Arrays.stream(periods)
                .mapToObj(period -> closed(significance.outline(period, x.length)))
                .toArray(double[][]::new);
        List<Layer> layers = new ArrayList<>();
        layers.add(new Layer.HeatMap(name, x, edges, shades.toArray(double[][]::new), palette, true));
        if (settings.pointwise()) {
            layers.add(Contours.of("Pointwise 5%", overPointwise.toArray(double[][]::new), x, periods, Emphasis.MUTED));
        }
        layers.add(new Layer.Veil("Cone of influence", x, cone));
        String level = Messages.number(Math.rint(1e6 * (1 - settings.confidence())) / 1e4);
        layers.add(Contours.of("Significant patch (" + level + "%)", surface, x, periods, Emphasis.NORMAL));
        layers.addAll(overlays);
        return new Panel(timeline.axis(), timeline.periodAxis(), 4, layers, Optional.of(side));
    }

    /** The panel of the means over time, with their significant periods marked, after any guides. */
    public Panel.Side side(Axis axis, double[] means, PeriodVerdicts verdicts, Layer... guides) {
        List<Layer> layers = new ArrayList<>(List.of(guides));
        layers.add(new Layer.Line("Mean over time", periods, means, Emphasis.NORMAL));
        if (verdicts.peaks().findAny().isPresent()) {
            double[] marked = new double[means.length];
            Arrays.setAll(marked, index -> verdicts.isSignificant(index) ? means[index] : Double.NaN);
            layers.add(new Layer.Line("Significant overall", periods, marked, Emphasis.NORMAL));
        }
        return new Panel.Side(axis, layers);
    }

    /** Fills a line's narrow troughs, and keeps its narrow crests. */
    private static double[] closed(double[] heights) {
        int reach = (int) (LEAST_HOLE * heights.length / 2);
        return spread(spread(heights, reach, 1), reach, -1);
    }

    /** The highest value within reach of each, or the lowest if the sign is negative. NaN does not spread. */
    private static double[] spread(double[] heights, int reach, int sign) {
        double[] spread = heights.clone();
        for (int column = 0; column < heights.length; column++) {
            for (int near = Math.max(0, column - reach); near <= Math.min(heights.length - 1, column + reach); near++) {
                spread[column] = sign * heights[near] > sign * spread[column] ? heights[near] : spread[column];
            }
        }
        return spread;
    }

    private double[] blanked(double[] values) {
        for (int column : blankColumns) {
            values[column] = Double.NaN;
        }
        return values;
    }

    private int first(int column) {
        return (int) ((long) column * length / x.length);
    }
}
