package org.wavelets.analysis.plot.draw;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.axis.Ruler;
import org.wavelets.analysis.plot.draw.Thinning.Column;

/** A panel's lines, bands, markers and rules as the chart library's plot, with their legend. */
final class PanelPlot {
    private static final Shape MARKER = new Ellipse2D.Double(-4.5, -4.5, 9, 9);
    private static final Shape DOT = new Ellipse2D.Double(-1.5, -1.5, 3, 3);
    static final Shape SWATCH = new Rectangle2D.Double(-13, -6, 26, 12);

    private final XYPlot plot = new XYPlot();
    private final Key key;
    private final Ruler x;
    private final Ruler y;
    private final int pixels;
    private int datasets;
    private int guides;

    PanelPlot(List<Layer> layers, Ruler x, Ruler y, int pixels, SeriesColours colours) {
        this(layers, x, y, pixels, colours, new Key());
    }

    /** A plot that adds to another's legend. */
    PanelPlot(List<Layer> layers, Ruler x, Ruler y, int pixels, SeriesColours colours, Key key) {
        this.key = key;
        this.x = x;
        this.y = y;
        this.pixels = pixels;
        style();
        long markerSets =
                layers.stream().filter(Layer.Estimates.class::isInstance).count();
        int markerSet = 0;
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            if (layer instanceof Layer.Line line) {
                addLine(line, colours);
            } else if (layer instanceof Layer.Band band) {
                addBand(band, colours.ofBand(layers, i));
            } else if (layer instanceof Layer.Estimates estimates) {
                // Side by side, so that intervals at the same place do not hide each other.
                double shift = (markerSet++ - (markerSets - 1) / 2.0) * Math.min(0.009, 0.05 / markerSets);
                addEstimates(estimates, colours.of(estimates.name()), shift);
            } else if (layer instanceof Layer.HorizontalRule rule) {
                addRule(rule);
            } else if (layer instanceof Layer.VerticalRules rules) {
                addRules(rules);
            }
        }
    }

    XYPlot plot() {
        return plot;
    }

    Key key() {
        return key;
    }

    void draw(Graphics2D graphics, Rectangle2D area) {
        // With no space reserved for the axes, the data fills the area exactly and the panels line up.
        plot.setFixedDomainAxisSpace(new AxisSpace());
        plot.setFixedRangeAxisSpace(new AxisSpace());
        plot.draw(graphics, area, null, null, null);
    }

    private void style() {
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setBackgroundPaint(null);
        plot.setOutlinePaint(Theme.FRAME);
        plot.setOutlineStroke(Theme.HAIRLINE);
        plot.setDomainGridlinePaint(Theme.GRID);
        plot.setDomainGridlineStroke(Theme.HAIRLINE);
        plot.setRangeGridlinePaint(Theme.GRID);
        plot.setRangeGridlineStroke(Theme.HAIRLINE);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        // The library draws grid lines and rules through the first renderer.
        add(new XYSeriesCollection(), new XYLineAndShapeRenderer());
    }

    private void add(XYDataset data, XYItemRenderer renderer) {
        plot.setDataset(datasets, data);
        plot.setRenderer(datasets++, renderer);
    }

    private void addLine(Layer.Line line, SeriesColours colours) {
        XYSeries points = new XYSeries("", false);
        for (Column column : Thinning.columns(line.x(), x, pixels)) {
            int[] outline = Thinning.outline(line.y(), column, y);
            if (outline.length == 0) {
                points.add(x.fraction(line.x()[column.from()]), Double.NaN, false);
            }
            for (int i : outline) {
                points.add(x.fraction(line.x()[i]), y.clamped(line.y()[i]), false);
            }
        }
        Color colour =
                switch (line.emphasis()) {
                    case MUTED -> Theme.MUTED;
                    case NORMAL -> colours.of(line.name());
                    case GUIDE -> Theme.SOFT_INK;
                };
        Stroke stroke =
                switch (line.emphasis()) {
                    case MUTED -> Theme.THIN;
                    case NORMAL -> isJagged(points) ? Theme.THIN : Theme.THICK;
                    case GUIDE -> guideStroke(line);
                };
        XYLineAndShapeRenderer renderer = new LineRenderer();
        renderer.setDrawSeriesLineAsPath(true);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, stroke);
        renderer.setSeriesShape(0, DOT);
        add(new XYSeriesCollection(points), renderer);
        key.addLine(line.name(), colour, line.emphasis() == Layer.Emphasis.GUIDE ? stroke : Theme.THICK);
    }

    /** Whether a thick pen would turn the line into a blot. */
    private static boolean isJagged(XYSeries points) {
        double climb = 0;
        for (int i = 1; i < points.getItemCount(); i++) {
            double step =
                    Math.abs(points.getY(i).doubleValue() - points.getY(i - 1).doubleValue());
            climb += Double.isNaN(step) ? 0 : step;
        }
        return climb > 30;
    }

    private Stroke guideStroke(Layer guide) {
        return Theme.DASHES.get(guide.name().isEmpty() ? 0 : guides++ % Theme.DASHES.size());
    }

    private void addBand(Layer.Band band, Color colour) {
        YIntervalSeriesCollection stretches = new YIntervalSeriesCollection();
        YIntervalSeries stretch = null;
        for (Column column : Thinning.columns(band.x(), x, pixels)) {
            double lower = y.clamped(Thinning.min(band.lower(), column));
            double upper = y.clamped(Thinning.max(band.upper(), column));
            if (Double.isNaN(lower) || Double.isNaN(upper)) {
                stretch = null;
                continue;
            }
            if (stretch == null) {
                stretch = new YIntervalSeries(column.from(), false, true);
                stretches.addSeries(stretch);
            }
            stretch.add(x.fraction(band.x()[column.from()]), lower, lower, upper);
        }
        DeviationRenderer renderer = new DeviationRenderer(false, false);
        renderer.setAlpha(1);
        renderer.setDefaultFillPaint(Theme.translucent(colour));
        add(stretches, renderer);
        key.addShape(band.name(), Theme.translucent(colour), SWATCH);
    }

    private void addEstimates(Layer.Estimates estimates, Color colour, double shift) {
        YIntervalSeries points = new YIntervalSeries("", false, true);
        for (int i = 0; i < estimates.x().length; i++) {
            if (x.canPlace(estimates.x()[i]) && y.canPlace(estimates.y()[i])) {
                double centre = y.clamped(estimates.y()[i]);
                double lower = y.clamped(estimates.lower()[i]);
                double upper = y.clamped(estimates.upper()[i]);
                points.add(
                        x.fraction(estimates.x()[i]) + shift,
                        centre,
                        Double.isNaN(lower) ? centre : lower,
                        Double.isNaN(upper) ? centre : upper);
            }
        }
        YIntervalSeriesCollection data = new YIntervalSeriesCollection();
        data.addSeries(points);
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setCapLength(8);
        renderer.setSeriesPaint(0, colour);
        renderer.setSeriesStroke(0, Theme.THICK);
        renderer.setSeriesShape(0, MARKER);
        renderer.setDrawOutlines(false);
        add(data, renderer);
        key.addShape(estimates.name(), colour, MARKER);
    }

    private void addRule(Layer.HorizontalRule rule) {
        if (y.canPlace(rule.y())) {
            Stroke stroke = rule.name().isEmpty() ? Theme.THIN : guideStroke(rule);
            plot.addRangeMarker(marker(y.fraction(rule.y()), Theme.SOFT_INK, stroke));
            key.addLine(rule.name(), Theme.SOFT_INK, stroke);
        }
    }

    private void addRules(Layer.VerticalRules rules) {
        int[] places = Arrays.stream(rules.x())
                .mapToInt(value -> x.pixel(value, pixels))
                .filter(pixel -> pixel >= 0)
                .distinct()
                .toArray();
        for (int pixel : places) {
            plot.addDomainMarker(marker((pixel + 0.5) / pixels, Theme.EVENT, Theme.DASHES.get(0)));
        }
        if (places.length > 0) {
            key.addLine(rules.name(), Theme.EVENT, Theme.DASHES.get(0));
        }
    }

    private static ValueMarker marker(double fraction, Color colour, Stroke stroke) {
        return new ValueMarker(fraction, colour, stroke, null, null, 1);
    }

    /** Shows a value between two gaps as a dot, where a line would show nothing. */
    private static final class LineRenderer extends XYLineAndShapeRenderer {
        private static final long serialVersionUID = 1L;

        @Override
        public boolean getItemShapeVisible(int series, int item) {
            XYDataset data = getPlot().getDataset(getPlot().getIndexOf(this));
            return (item == 0 || Double.isNaN(data.getYValue(series, item - 1)))
                    && (item == data.getItemCount(series) - 1 || Double.isNaN(data.getYValue(series, item + 1)));
        }
    }
}
