package org.wavelets.analysis.plot.draw;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TimeZone;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Axis.Scale;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Layer.Emphasis;
import org.wavelets.analysis.plot.Layer.Palette;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.plot.axis.Extent;
import org.wavelets.analysis.plot.axis.Ruler;

class FigureRendererTest {
    private static final Axis PLAIN = new Axis("x", Scale.LINEAR);
    private static final Axis PERIOD = new Axis("Period", Scale.PERIOD);
    private static final Color LINE = Theme.SERIES.get(0);
    private static final Color HOTTEST = new Color(0xFDE725);

    @Test
    void oneSpikeInALongSeriesShowsAtTheSamePlaceInBothPanels() {
        double[] x = IntStream.range(0, 200_000).asDoubleStream().toArray();
        double[] y = new double[x.length];
        y[150_000] = 1e6;
        BufferedImage image = draw(
                new Panel(PLAIN, PLAIN, 1, List.of(new Layer.Line("", x, y, Emphasis.NORMAL))),
                new Panel(PLAIN, PERIOD, 1, List.of(new Layer.HeatMap("", x, 1, new double[][] {y}, Palette.UNIT))));

        Rectangle line = bounds(image, LINE, image.getWidth());
        Rectangle hot = bounds(image, HOTTEST, line.x + line.width);
        assertEquals(line.x + 0.75 * line.width, hot.getCenterX(), 1.5);
        assertEquals(LINE.getRGB(), image.getRGB(hot.x, line.y + line.height / 2));
    }

    @ParameterizedTest
    @CsvSource({"1e-100, 0", "1e100, 0", "1e-3, 1e9", "1, 0"})
    void aLineFillsThePanelWhateverItsSize(double size, double offset) {
        double[] y = {offset, offset + size, offset - size};
        BufferedImage image = draw(
                new Panel(PLAIN, PLAIN, 1, List.of(new Layer.Line("", new double[] {1, 2, 3}, y, Emphasis.NORMAL))));
        assertEquals(540 / 1.1, bounds(image, LINE, image.getWidth()).height, 4);
    }

    @Test
    void overlaysAndTheSidePanelStandAtTheMapsPeriods() {
        double[] x = {0, 1};
        double[][] values = {{0, 0}, {1, 1}, {0, 0}};
        Layer map = new Layer.HeatMap("", x, new double[] {3, 5, 7, 20}, values, Palette.UNIT, false);
        Layer peak = new Layer.Line("", new double[] {5, 7}, x, Emphasis.NORMAL);
        Optional<Panel.Side> side = Optional.of(new Panel.Side(PLAIN, List.of(peak)));
        BufferedImage bare = draw(new Panel(PLAIN, PERIOD, 1, List.of(map), side));
        Rectangle line = bounds(bare, LINE, bare.getWidth());
        Rectangle hot = bounds(bare, HOTTEST, line.x);
        assertEquals(hot.y, line.y, 2);
        assertEquals(hot.height, line.height, 3);

        double middle = Math.sqrt(35);
        Layer veil = new Layer.Veil("", x, new double[] {middle, middle});
        Layer outline = new Layer.Outlines("", new double[] {0.25, 0.25}, new double[] {5, 7}, Emphasis.NORMAL);
        Layer arrow = new Layer.Arrows("", new double[] {0.5}, new double[] {middle}, new double[] {0}, List.of());
        BufferedImage covered = draw(new Panel(PLAIN, PERIOD, 1, List.of(map, veil, outline, arrow), side));
        assertEquals(hot.height / 2.0, bounds(covered, HOTTEST, line.x).height, 2);
        assertEquals(Theme.INK.getRGB(), covered.getRGB(hot.x + hot.width / 4, hot.y + 10));
        assertEquals(Theme.INK.getRGB(), covered.getRGB((int) hot.getCenterX() + 3, (int) hot.getCenterY()));
    }

    @Test
    void gridLinesStandAtTheirOwnAxisTicks() {
        Layer rule = new Layer.HorizontalRule("", 0);
        BufferedImage image = draw(new Panel(PERIOD.withRange(3, 5), PLAIN, 1, List.of(rule)));
        Rectangle frame = bounds(image, Theme.FRAME, image.getWidth());
        int justInside = frame.y + 10;
        long gridLines = IntStream.range(frame.x + 10, frame.x + frame.width - 10)
                .filter(x -> image.getRGB(x, justInside) != Color.WHITE.getRGB())
                .count();
        assertEquals(1, gridLines, "one line, at period 4");
    }

    @Test
    void aValueBetweenGapsIsVisible() {
        Layer line = new Layer.Line("", new double[] {1, 2, 3}, new double[] {NaN, 5, NaN}, Emphasis.NORMAL);
        Rectangle dot = bounds(draw(new Panel(PLAIN, PLAIN, 1, List.of(line))), LINE, FigureRenderer.WIDTH);
        assertFalse(dot.isEmpty());
        assertTrue(dot.width < 6);
    }

    @Test
    void aHugeIntervalDoesNotFlattenTheEstimates() {
        double[] y = {1, 2, 3};
        Layer estimates = new Layer.Estimates("", y, y, new double[] {0.9, 1.9, 2}, new double[] {1.1, 2.1, 1e9});
        Ruler ruler = Extent.vertical(new Panel(PLAIN, PLAIN, 1, List.of(estimates)));
        assertTrue(ruler.min() < 0.9 && ruler.max() > 3 && ruler.max() < 6, ruler::toString);
    }

    @ParameterizedTest
    @EnumSource(Scale.class)
    void degenerateDataStillGivesAPicture(Scale scale) {
        Axis axis = new Axis("long name ".repeat(100), scale);
        double[][] cases = {{}, {0}, {7, 7}, {NaN, NaN}, {-1, Double.POSITIVE_INFINITY}, {1e-200, 1e200}};
        for (double[] v : cases) {
            List<Layer> layers = List.of(
                    new Layer.Line("line", v, v, Emphasis.GUIDE),
                    new Layer.Band("band", v, v, v),
                    new Layer.Estimates("x".repeat(500), v, v, v, v),
                    new Layer.VerticalRules("rules", v),
                    new Layer.HorizontalRule("rule", NaN));
            Layer map = new Layer.HeatMap(
                    "map", v, 1, new double[][] {v}, Palette.values()[scale.ordinal() % Palette.values().length]);
            BufferedImage image = draw(new Panel(axis, axis, 1, layers), new Panel(axis, PERIOD, 1, List.of(map)));
            assertTrue(bounds(image, Theme.FRAME, image.getWidth()).width > image.getWidth() / 2);
        }
    }

    @Test
    void thePictureIsTheSameInEveryLocaleAndTimeZone() {
        Layer line = new Layer.Line("y", new double[] {0, 200_000}, new double[] {0.5, 2500.5}, Emphasis.NORMAL);
        Figure figure = new Figure("Title", "", List.of(new Panel(new Axis("t", Scale.TIME), PLAIN, 1, List.of(line))));
        byte[] expected = FigureRenderer.toPng(figure);
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            TimeZone.setDefault(TimeZone.getTimeZone("Asia/Kathmandu"));
            assertArrayEquals(expected, FigureRenderer.toPng(figure));
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void aNoticeShowsItsText() throws IOException {
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(FigureRenderer.notice("The plot is switched off.")));
        int[] middleRow = image.getRGB(0, image.getHeight() / 2, image.getWidth(), 1, null, 0, image.getWidth());
        assertTrue(IntStream.of(middleRow)
                        .filter(pixel -> pixel != Color.WHITE.getRGB())
                        .count()
                > 30);
    }

    private static BufferedImage draw(Panel... panels) {
        return FigureRenderer.toImage(new Figure("Title", "Subtitle", List.of(panels)));
    }

    /** The rectangle round the pixels of a colour, left of a column. */
    private static Rectangle bounds(BufferedImage image, Color colour, int right) {
        Rectangle bounds = new Rectangle(-1, -1);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        int wanted = colour.getRGB() & 0xFFFFFF;
        for (int i = 0; i < pixels.length; i++) {
            if ((pixels[i] & 0xFFFFFF) == wanted && i % image.getWidth() < right) {
                bounds.add(new Rectangle(i % image.getWidth(), i / image.getWidth(), 1, 1));
            }
        }
        return bounds;
    }
}
