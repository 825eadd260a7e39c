package org.wavelets.analysis.plot.draw;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.RectangleEdge;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.plot.axis.Extent;
import org.wavelets.analysis.plot.axis.Ruler;
import org.wavelets.analysis.plot.axis.Tick;
import org.wavelets.analysis.plot.axis.Ticks;
import org.wavelets.core.work.Cancellation;

/** One panel with its axes, legend and colour bar: it measures the margins it needs, then draws itself. */
final class PanelView {
    static final int TICK_ROOM = 36;
    private static final int LABEL_GAP = 20;
    private static final int BAR_GAP = 14;
    private static final int BAR_WIDTH = 18;
    private static final int X_AXIS_HEIGHT = 58;

    private final Panel panel;
    private final Ruler x;
    private final Ruler y;
    private final int height;
    private final boolean showsXAxis;
    private final PanelPlot content;
    private final Overlays overlays;
    private final Optional<SideView> side;
    private final Title legend;
    private final Optional<Heat> heat;
    private final List<Tick> yTicks;
    private final List<Tick> barTicks;

    PanelView(Panel panel, Ruler x, int height, boolean showsXAxis, SeriesColours colours, Set<String> explained) {
        Cancellation.check();
        this.panel = panel;
        this.x = x;
        this.height = height;
        this.showsXAxis = showsXAxis;
        y = Extent.vertical(panel);
        content = new PanelPlot(panel.layers(), x, y, FigureRenderer.DATA_COLUMNS, colours);
        overlays = new Overlays(panel.layers(), x, y, content.key());
        side = panel.side().map(beside -> new SideView(beside, panel.y(), y, height, colours, content.key()));
        legend = content.key().toTitle(panel.y().label(), explained);
        heat = panel.layers().stream()
                .filter(Layer.HeatMap.class::isInstance)
                .findFirst()
                .map(layer -> new Heat((Layer.HeatMap) layer, x, FigureRenderer.DATA_COLUMNS));
        int room = Ruler.isLogarithmic(y.scale()) ? TICK_ROOM * 2 / 3 : TICK_ROOM;
        yTicks = Ticks.choose(y, panel.y().reading(), TickedAxis.roomOn(height, label -> room));
        barTicks = heat.map(map -> map.colours().ticks(TickedAxis.roomOn(height, label -> TICK_ROOM * 2 / 3)))
                .orElse(List.of());
    }

    int leftMargin(Graphics2D graphics) {
        return Captions.height(yLabel(), graphics, height)
                + LABEL_GAP
                + TickedAxis.widestLabel(yTicks, graphics.getFontMetrics(Theme.SMALL));
    }

    int rightMargin(Graphics2D graphics) {
        return heat.map(map -> barLabelOffset(graphics) + Captions.height(barLabel(map), graphics, height))
                .orElse(sideRoom());
    }

    int totalHeight(Graphics2D graphics, int width) {
        return legendHeight(graphics, width) + height + (showsXAxis || side.isPresent() ? X_AXIS_HEIGHT : 0);
    }

    /** Draws the panel with its data between {@code left} and {@code left + width}. */
    void draw(Graphics2D graphics, int labelLeft, int left, int top, int width) {
        Cancellation.check();
        Rectangle area = new Rectangle(left, top + legendHeight(graphics, width), width, height);
        Captions.draw(legend, graphics, left, top, width);
        XYPlot plot = content.plot();
        heat.ifPresent(map -> {
            graphics.setPaint(Theme.hatching());
            graphics.fill(area);
            graphics.drawImage(map.image(y, width, height), area.x, area.y, null);
            plot.setDomainGridlinesVisible(false);
            plot.setRangeGridlinesVisible(false);
            drawColourBar(graphics, map, area);
        });
        FontMetrics metrics = graphics.getFontMetrics(Theme.SMALL);
        TickedAxis xAxis = new TickedAxis(Ticks.choose(
                x, panel.x().reading(), TickedAxis.roomOn(width, label -> metrics.stringWidth(label) + TICK_ROOM)));
        xAxis.setTickLabelsVisible(showsXAxis);
        plot.setDomainAxis(xAxis);
        plot.setRangeAxis(new TickedAxis(yTicks));
        content.draw(graphics, area);
        overlays.draw(graphics, area);
        side.ifPresent(view -> view.draw(graphics, area, yTicks));
        Captions.drawUpright(yLabel(), graphics, labelLeft, area.getMaxY(), height);
        if (showsXAxis) {
            Captions.drawBelow(panel.x().label(), graphics, area);
        }
    }

    private void drawColourBar(Graphics2D graphics, Heat map, Rectangle area) {
        Rectangle bar = new Rectangle(area.x + area.width + sideRoom() + BAR_GAP, area.y, BAR_WIDTH, height);
        for (int row = 0; row < height; row++) {
            graphics.setPaint(map.colours().colourAt(1 - (row + 0.5) / height));
            graphics.fillRect(bar.x, bar.y + row, bar.width, 1);
        }
        if (map.colours().saturated()) {
            // The arrowhead says that the last colour stands for larger values too.
            graphics.setPaint(map.colours().colourAt(1));
            int[] across = {bar.x, bar.x + BAR_WIDTH / 2, bar.x + BAR_WIDTH};
            graphics.fillPolygon(across, new int[] {bar.y, bar.y - 14, bar.y}, across.length);
        }
        new TickedAxis(barTicks).draw(graphics, bar.getMaxX(), bar, bar, RectangleEdge.RIGHT, null);
        Captions.drawUpright(
                barLabel(map), graphics, area.getMaxX() + barLabelOffset(graphics), area.getMaxY(), height);
    }

    private int barLabelOffset(Graphics2D graphics) {
        return sideRoom()
                + BAR_GAP
                + BAR_WIDTH
                + LABEL_GAP
                + TickedAxis.widestLabel(barTicks, graphics.getFontMetrics(Theme.SMALL));
    }

    private int sideRoom() {
        return side.isPresent() ? SideView.ROOM : 0;
    }

    private int legendHeight(Graphics2D graphics, int width) {
        int text = Captions.height(legend, graphics, width);
        return text == 0 ? 0 : text + 4;
    }

    private Title yLabel() {
        return Captions.axisLabel(panel.y().label(), 3);
    }

    private static Title barLabel(Heat map) {
        return Captions.axisLabel(map.name(), 2);
    }
}
