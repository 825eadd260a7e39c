package org.wavelets.analysis.plot.draw;

import java.awt.AWTError;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.chart.title.Title;
import org.jfree.chart.ui.HorizontalAlignment;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.plot.axis.Extent;
import org.wavelets.analysis.plot.axis.Ruler;

/** Draws figures as PNG images. It needs no display, and may be called from several threads at once. */
public final class FigureRenderer {
    /** About the width of a panel in pixels: series are thinned to this many columns before they are drawn. */
    static final int DATA_COLUMNS = 1200;

    static final int WIDTH = 1400;

    private static final int MARGIN = 24;
    private static final int PANEL_GAP = 20;
    private static final int LOWEST_PANEL = 110;

    /** Room for the half of a last tick label that overhangs the panel. */
    private static final int OVERHANG = 50;

    private static final String WHITE_PIXEL =
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==";

    private FigureRenderer() {}

    /** Draws a figure. On a machine without fonts Java's text layout fails, with an exception or an error. */
    public static byte[] toPng(Figure figure) {
        return encode(toImage(figure));
    }

    /** A small image with a message in place of a plot. Where text cannot be drawn, it is blank. */
    public static byte[] notice(String text) {
        try {
            BufferedImage image = new BufferedImage(640, 160, BufferedImage.TYPE_INT_RGB);
            Graphics2D graphics = blank(image);
            Title message = Captions.of(text, Theme.LABEL, Theme.SOFT_INK, HorizontalAlignment.CENTER, 6);
            int width = image.getWidth() - 2 * MARGIN;
            int top = (image.getHeight() - Captions.height(message, graphics, width)) / 2;
            Captions.draw(message, graphics, MARGIN, top, width);
            graphics.dispose();
            return encode(image);
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            return Base64.getDecoder().decode(WHITE_PIXEL);
        }
    }

    static BufferedImage toImage(Figure figure) {
        List<PanelView> views = views(figure.panels());
        Title title = Captions.of(figure.title(), Theme.TITLE, Theme.INK, HorizontalAlignment.LEFT, 2);
        Title subtitle = Captions.of(figure.subtitle(), Theme.LABEL, Theme.SOFT_INK, HorizontalAlignment.LEFT, 5);
        Title notes =
                Captions.of(String.join(" ", figure.notes()), Theme.SMALL, Theme.SOFT_INK, HorizontalAlignment.LEFT, 5);
        int textWidth = WIDTH - 2 * MARGIN;

        Graphics2D gauge = blank(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB));
        int left =
                MARGIN + views.stream().mapToInt(view -> view.leftMargin(gauge)).reduce(0, Math::max);
        int right = MARGIN
                + views.stream().mapToInt(view -> view.rightMargin(gauge)).reduce(OVERHANG, Math::max);
        int width = WIDTH - left - right;
        int subtitleTop = MARGIN + Captions.height(title, gauge, textWidth) + 6;
        int top = subtitleTop + Captions.height(subtitle, gauge, textWidth) + PANEL_GAP;
        int height = top
                + views.stream()
                        .mapToInt(view -> view.totalHeight(gauge, width) + PANEL_GAP)
                        .sum()
                + (figure.notes().isEmpty() ? 0 : Captions.height(notes, gauge, textWidth) + PANEL_GAP);
        gauge.dispose();

        BufferedImage image = new BufferedImage(WIDTH, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = blank(image);
        Captions.draw(title, graphics, MARGIN, MARGIN, textWidth);
        Captions.draw(subtitle, graphics, MARGIN, subtitleTop, textWidth);
        for (PanelView view : views) {
            view.draw(graphics, MARGIN, left, top, width);
            top += view.totalHeight(graphics, width) + PANEL_GAP;
        }
        Captions.draw(notes, graphics, MARGIN, top, textWidth);
        graphics.dispose();
        return image;
    }

    private static List<PanelView> views(List<Panel> panels) {
        int totalWeight = panels.stream().mapToInt(Panel::weight).sum();
        int totalHeight = 420 + 120 * panels.size();
        SeriesColours colours = new SeriesColours();
        List<PanelView> views = new ArrayList<>();
        while (views.size() < panels.size()) {
            int first = views.size();
            int end = first + 1;
            while (end < panels.size()
                    && panels.get(end).x().equals(panels.get(first).x())) {
                end++;
            }
            Set<String> explained = new HashSet<>();
            Ruler shared = Extent.horizontal(panels.subList(first, end));
            for (int i = first; i < end; i++) {
                int height = Math.max(LOWEST_PANEL, totalHeight * panels.get(i).weight() / Math.max(1, totalWeight));
                views.add(new PanelView(panels.get(i), shared, height, i == end - 1, colours, explained));
            }
        }
        return views;
    }

    private static Graphics2D blank(BufferedImage image) {
        Graphics2D graphics = image.createGraphics();
        graphics.setPaint(Color.WHITE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        return graphics;
    }

    private static byte[] encode(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // ImageIO would otherwise buffer through a temporary file.
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
