package org.wavelets.analysis.view;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.plot.draw.Styles;

/** Writes a figure's panels, with each layer thinned to a number of columns in a way that keeps its peaks. */
final class FigureJson {
    /** From here on there is room to zoom, and so to read more digits. */
    private static final int FINE_COLUMNS = 1024;

    private static final int FEWEST_MAP_ROWS = 16;
    private static final int PATH_DIGITS = 6;

    private final int columns;
    private final int digits;
    private final Styles styles = new Styles();
    private boolean thinned;

    FigureJson(int columns) {
        this.columns = columns;
        this.digits = columns >= FINE_COLUMNS ? 5 : 3;
    }

    /** Adds the panels, and marks those whose horizontal axis is the given one of time. */
    Json addPanels(Json scene, Figure figure, Axis time) {
        return scene.objects("panels", figure.panels().stream().map(panel -> panel(panel, time)));
    }

    /** Whether any layer that was written lost points. */
    boolean thinned() {
        return thinned;
    }

    private Json panel(Panel panel, Axis time) {
        Json json = new Json()
                .object("x", axis(panel.x()))
                .object("y", axis(panel.y()))
                .flag(
                        "overTime",
                        panel.x().scale() == time.scale() && panel.x().label().equals(time.label()))
                .number("weight", panel.weight());
        addLayers(json, panel.layers());
        panel.side()
                .ifPresent(side ->
                        json.object("side", addLayers(new Json().object("axis", axis(side.axis())), side.layers())));
        return json;
    }

    private static Json axis(Axis axis) {
        return new Json()
                .text("label", axis.label())
                .text("scale", id(axis.scale()))
                .number("min", axis.min())
                .number("max", axis.max())
                .number("factor", axis.reading().factor())
                .flag("reciprocal", axis.reading().reciprocal());
    }

    private Json addLayers(Json owner, List<Layer> layers) {
        return owner.objects("layers", IntStream.range(0, layers.size()).mapToObj(index -> layer(layers.get(index))
                .text("name", layers.get(index).name())
                .text("colour", styles.colourOf(layers, index))));
    }

    private Json layer(Layer layer) {
        if (layer instanceof Layer.Line line) {
            return line("line", line.x(), line.y()).text("emphasis", id(line.emphasis()));
        } else if (layer instanceof Layer.Band band) {
            Steps stretches = stretches(band.x().length, 2 * columns);
            return kind("band")
                    .object("x", PackedNumbers.positions(stretches.middles(band.x())))
                    .object("lower", values(stretches.reduced(band.lower(), Math::min)))
                    .object("upper", values(stretches.reduced(band.upper(), Math::max)));
        } else if (layer instanceof Layer.Estimates estimates) {
            return points("estimates", estimates.x(), estimates.y())
                    .object("lower", values(estimates.lower()))
                    .object("upper", values(estimates.upper()));
        } else if (layer instanceof Layer.HorizontalRule rule) {
            return kind("level").number("at", rule.y());
        } else if (layer instanceof Layer.VerticalRules rules) {
            return kind("rules")
                    .object(
                            "x",
                            PackedNumbers.positions(
                                    Arrays.stream(rules.x()).sorted().toArray()));
        }
        return layer instanceof Layer.HeatMap map ? map(map) : overlay(layer);
    }

    private Json overlay(Layer layer) {
        if (layer instanceof Layer.Veil veil) {
            return line("veil", veil.x(), veil.y());
        } else if (layer instanceof Layer.Outlines outlines) {
            return points("outlines", outlines.x(), outlines.y()).text("emphasis", id(outlines.emphasis()));
        }
        Layer.Arrows arrows = (Layer.Arrows) layer;
        return points("arrows", arrows.x(), arrows.y())
                .object("angles", PackedNumbers.values(arrows.angles(), 3))
                .objects("key", arrows.key().stream().map(meaning -> new Json()
                        .number("angle", meaning.angle())
                        .text("words", meaning.words())));
    }

    private Json line(String kind, double[] x, double[] y) {
        int[] distinct = IntStream.range(0, x.length)
                .filter(i -> i == 0 || x[i] != x[i - 1] || Double.compare(y[i], y[i - 1]) != 0)
                .toArray();
        double[] heights = at(y, distinct);
        int[] kept = distinct.length <= 2 * columns
                ? IntStream.range(0, distinct.length).toArray()
                : stretches(distinct.length, columns).outline(heights);
        return kind(kind)
                .object("x", PackedNumbers.positions(at(at(x, distinct), kept)))
                .object("y", values(at(heights, kept)));
    }

    private Json points(String kind, double[] x, double[] y) {
        return kind(kind)
                .object("x", PackedNumbers.values(x, Math.min(PATH_DIGITS, digits + 1)))
                .object("y", values(y));
    }

    private Json map(Layer.HeatMap map) {
        Steps across = stretches(map.x().length, columns);
        Steps up = stretches(map.values().length, Math.max(FEWEST_MAP_ROWS, columns / 2));
        double[][] rows = Arrays.stream(map.values())
                .map(row -> thin(across, row, map.palette()))
                .toArray(double[][]::new);
        double[] cells = new double[across.count() * up.count()];
        for (int column = 0; column < across.count(); column++) {
            int at = column;
            double[] thinnedColumn =
                    thin(up, Arrays.stream(rows).mapToDouble(row -> row[at]).toArray(), map.palette());
            System.arraycopy(thinnedColumn, 0, cells, column * up.count(), up.count());
        }
        int[] edges = IntStream.rangeClosed(0, up.count())
                .map(row -> up.count() == 0 ? 0 : up.first(row))
                .toArray();
        return kind("map")
                .text("palette", id(map.palette()))
                .object("x", PackedNumbers.positions(across.middles(map.x())))
                .object("edges", PackedNumbers.values(at(map.edges(), edges), PATH_DIGITS))
                .object("cells", PackedNumbers.values(cells, digits == 3 ? 2 : 3));
    }

    /** The largest of many coherences would be near 1 by chance, so these are averaged. */
    private static double[] thin(Steps stretches, double[] values, Layer.Palette palette) {
        if (!stretches.thins()) {
            return values;
        }
        return palette == Layer.Palette.UNIT
                ? stretches.means(values)
                : stretches.reduced(values, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
    }

    private Steps stretches(int length, int most) {
        Steps stretches = Steps.of(length, most);
        thinned |= stretches.thins();
        return stretches;
    }

    private Json values(double[] values) {
        return PackedNumbers.values(values, digits);
    }

    private static double[] at(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(index -> values[index]).toArray();
    }

    private static Json kind(String kind) {
        return new Json().text("kind", kind);
    }

    static String id(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
