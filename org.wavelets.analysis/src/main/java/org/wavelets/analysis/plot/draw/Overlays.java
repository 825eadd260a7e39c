package org.wavelets.analysis.plot.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.axis.Ruler;

/** What lies over a heat map: outlines, the veil and arrows. */
final class Overlays {
    private static final Color VEIL = new Color(255, 255, 255, 140);
    private static final Color VEILED_SAMPLE = new Color(0xB5B0CC);

    /** A pale edge keeps a dark outline visible on the palette's dark end. */
    private static final Stroke HALO = new BasicStroke(4.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);

    private static final double[] ARROW_X = {-9, 2, 2, 9, 2, 2, -9};
    private static final double[] ARROW_Y = {-0.8, -0.8, -3.6, 0, 3.6, 0.8, 0.8};

    private final List<Layer> layers;
    private final Ruler x;
    private final Ruler y;

    Overlays(List<Layer> layers, Ruler x, Ruler y, Key key) {
        this.layers = layers;
        this.x = x;
        this.y = y;
        for (Layer layer : layers) {
            if (layer instanceof Layer.Outlines outlines && outlines.x().length > 0) {
                key.addLine(outlines.name(), Theme.INK, pen(outlines));
            } else if (layer instanceof Layer.Veil veil) {
                key.addShape(veil.name(), VEILED_SAMPLE, PanelPlot.SWATCH);
            } else if (layer instanceof Layer.Arrows arrows) {
                arrows.key().forEach(meaning -> key.addShape(meaning.words(), Theme.INK, arrow(0, 0, meaning.angle())));
            }
        }
    }

    void draw(Graphics2D page, Rectangle area) {
        Graphics2D graphics = (Graphics2D) page.create();
        graphics.clip(area);
        for (Layer layer : layers) {
            if (layer instanceof Layer.Outlines outlines) {
                drawOutlines(graphics, outlines, area);
            } else if (layer instanceof Layer.Veil veil && veil.x().length > 0) {
                drawVeil(graphics, veil, area);
            } else if (layer instanceof Layer.Arrows arrows) {
                graphics.setPaint(Theme.INK);
                for (int i = 0; i < arrows.x().length; i++) {
                    graphics.fill(arrow(across(arrows.x()[i], area), down(arrows.y()[i], area), arrows.angles()[i]));
                }
            }
        }
        graphics.dispose();
    }

    private void drawOutlines(Graphics2D graphics, Layer.Outlines outlines, Rectangle area) {
        Path2D path = path(outlines.x(), outlines.y(), area);
        boolean bold = outlines.emphasis() == Layer.Emphasis.NORMAL;
        graphics.setPaint(bold ? Color.WHITE : VEIL);
        graphics.setStroke(bold ? HALO : Theme.THICK);
        graphics.draw(path);
        graphics.setPaint(Theme.INK);
        graphics.setStroke(pen(outlines));
        graphics.draw(path);
    }

    private void drawVeil(Graphics2D graphics, Layer.Veil veil, Rectangle area) {
        Path2D edge = path(veil.x(), veil.y(), area);
        Path2D above = new Path2D.Double(edge);
        above.lineTo(across(veil.x()[veil.x().length - 1], area), area.y - 1);
        above.lineTo(across(veil.x()[0], area), area.y - 1);
        graphics.setPaint(VEIL);
        graphics.fill(above);
        graphics.setPaint(Color.WHITE);
        graphics.setStroke(Theme.THIN);
        graphics.draw(edge);
    }

    private static Stroke pen(Layer.Outlines outlines) {
        return outlines.emphasis() == Layer.Emphasis.NORMAL ? Theme.THICK : Theme.HAIRLINE;
    }

    private Path2D path(double[] xs, double[] ys, Rectangle area) {
        Path2D path = new Path2D.Double();
        boolean lifted = true;
        for (int i = 0; i < xs.length; i++) {
            boolean missing = Double.isNaN(xs[i] + ys[i]);
            if (!missing && lifted) {
                path.moveTo(across(xs[i], area), down(ys[i], area));
            } else if (!missing) {
                path.lineTo(across(xs[i], area), down(ys[i], area));
            }
            lifted = missing;
        }
        return path;
    }

    private double across(double value, Rectangle area) {
        return area.x + area.width * x.clamped(value);
    }

    private double down(double value, Rectangle area) {
        return area.getMaxY() - area.height * y.clamped(value);
    }

    private static Shape arrow(double centreX, double centreY, double angle) {
        Path2D arrow = new Path2D.Double();
        if (Double.isNaN(centreX + centreY + angle)) {
            return arrow;
        }
        arrow.moveTo(ARROW_X[0], ARROW_Y[0]);
        for (int i = 1; i < ARROW_X.length; i++) {
            arrow.lineTo(ARROW_X[i], ARROW_Y[i]);
        }
        arrow.closePath();
        AffineTransform place = AffineTransform.getTranslateInstance(centreX, centreY);
        place.rotate(-angle);
        return place.createTransformedShape(arrow);
    }
}
