package org.wavelets.analysis.plot.draw;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.PlotOrientation;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.plot.axis.Extent;
import org.wavelets.analysis.plot.axis.Ruler;
import org.wavelets.analysis.plot.axis.Tick;
import org.wavelets.analysis.plot.axis.Ticks;

/** The narrow panel that lies on its side to the right of another, and shares its vertical axis and legend. */
final class SideView {
    /** The width that it takes, with the gap before it. */
    static final int ROOM = 210;

    private static final int GAP = 30;

    private final Axis axis;
    private final Ruler across;
    private final PanelPlot content;

    SideView(Panel.Side side, Axis shared, Ruler upwards, int height, SeriesColours colours, Key key) {
        axis = side.axis();
        across = Extent.vertical(new Panel(shared, axis, 1, side.layers()));
        content = new PanelPlot(side.layers(), upwards, across, height, colours, key);
    }

    void draw(Graphics2D graphics, Rectangle main, List<Tick> sharedTicks) {
        Rectangle area = new Rectangle(main.x + main.width + GAP, main.y, ROOM - GAP, main.height);
        FontMetrics metrics = graphics.getFontMetrics(Theme.SMALL);
        TickedAxis upwards = new TickedAxis(sharedTicks);
        upwards.setTickLabelsVisible(false);
        content.plot().setOrientation(PlotOrientation.HORIZONTAL);
        content.plot().setDomainAxis(upwards);
        content.plot()
                .setRangeAxis(new TickedAxis(Ticks.choose(
                        across,
                        TickedAxis.roomOn(area.width, label -> metrics.stringWidth(label) + PanelView.TICK_ROOM / 2))));
        content.plot().setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        content.draw(graphics, area);
        Captions.drawBelow(axis.label(), graphics, area);
    }
}
