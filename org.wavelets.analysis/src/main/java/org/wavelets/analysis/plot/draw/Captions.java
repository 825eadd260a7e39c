package org.wavelets.analysis.plot.draw;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.Size2D;
import org.jfree.data.Range;

/** Wrapped text: headings and axis labels. Text that is still too long ends in dots. */
final class Captions {
    private static final int LONGEST = 2000;

    private Captions() {}

    static TextTitle of(String text, Font font, Color colour, HorizontalAlignment alignment, int lines) {
        TextTitle title = new TextTitle(
                text.substring(0, Math.min(text.length(), LONGEST)).replaceAll("\\s+", " "), font);
        title.setPaint(colour);
        title.setHorizontalAlignment(alignment);
        title.setTextAlignment(alignment);
        title.setMaximumLinesToDisplay(lines);
        title.setPadding(RectangleInsets.ZERO_INSETS);
        return title;
    }

    static TextTitle axisLabel(String text, int lines) {
        return of(text, Theme.LABEL, Theme.INK, HorizontalAlignment.CENTER, lines);
    }

    static int height(Title title, Graphics2D graphics, double width) {
        return (int) Math.ceil(size(title, graphics, width).getHeight());
    }

    /** Draws below {@code top}, and returns the height used. */
    static int draw(Title title, Graphics2D graphics, double left, double top, double width) {
        Size2D size = size(title, graphics, width);
        double used = title instanceof TextTitle ? width : size.getWidth();
        title.draw(graphics, new Rectangle2D.Double(left, top, used, size.getHeight()));
        return (int) Math.ceil(size.getHeight());
    }

    /** Draws the label of a panel's horizontal axis, below its ticks. */
    static void drawBelow(String label, Graphics2D graphics, Rectangle2D area) {
        draw(axisLabel(label, 1), graphics, area.getX(), area.getMaxY() + 33, area.getWidth());
    }

    /** Draws text that reads upwards, to the right of {@code left}. */
    static void drawUpright(Title title, Graphics2D graphics, double left, double bottom, double length) {
        Graphics2D turned = (Graphics2D) graphics.create();
        turned.translate(left, bottom);
        turned.rotate(-Math.PI / 2);
        draw(title, turned, 0, 0, length);
        turned.dispose();
    }

    private static Size2D size(Title title, Graphics2D graphics, double width) {
        return title.arrange(graphics, new RectangleConstraint(new Range(0, width), new Range(0, Short.MAX_VALUE)));
    }
}
