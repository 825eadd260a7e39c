package org.wavelets.analysis.plot.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Paint;
import java.awt.Stroke;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.util.List;

/** The look that all plots share. */
final class Theme {
    static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 23);
    static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 16);
    static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 15);

    static final Color INK = new Color(0x1F2429);
    static final Color SOFT_INK = new Color(0x505860);
    static final Color MUTED = new Color(0x9AA3AC);
    static final Color FRAME = new Color(0xB4BAC0);
    static final Color GRID = new Color(0xE8EAED);
    static final Color EVENT = new Color(0xE0283C);

    /** The first six are from Okabe and Ito's palette, which colour-blind readers can tell apart. */
    static final List<Color> SERIES = List.of(
            new Color(0x0072B2),
            new Color(0xD55E00),
            new Color(0x009E73),
            new Color(0xCC79A7),
            new Color(0xE69F00),
            new Color(0x56B4E9),
            new Color(0x5B3794),
            new Color(0x8C564B),
            new Color(0x8A9A1B),
            new Color(0x222222));

    static final Stroke HAIRLINE = new BasicStroke(1);
    static final Stroke THIN = new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);
    static final Stroke THICK = new BasicStroke(2.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL);

    /** Guides share one colour, so successive ones differ in their dashes. */
    static final List<Stroke> DASHES = List.of(dashed(8, 5), dashed(2, 4), dashed(12, 4, 2, 4));

    private Theme() {}

    static Color translucent(Color colour) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), 60);
    }

    /** What shows through a heat map where values are missing. White would pass for a palette's palest colour. */
    static Paint hatching() {
        BufferedImage tile = new BufferedImage(8, 8, BufferedImage.TYPE_INT_ARGB);
        for (int i = 0; i < tile.getWidth(); i++) {
            tile.setRGB(i, tile.getHeight() - 1 - i, MUTED.getRGB());
        }
        return new TexturePaint(tile, tile.getRaster().getBounds());
    }

    private static Stroke dashed(float... pattern) {
        return new BasicStroke(1.6f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, pattern, 0);
    }
}
