package org.wavelets.cli.view;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.json.Json;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Axis;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.analysis.plot.Panel;
import org.wavelets.analysis.view.Gallery;
import org.wavelets.analysis.view.Scene;
import org.wavelets.analysis.view.Story;
import org.wavelets.cli.CommandRun;

/** What a page holds of more data than it has room for, and which series the picture shows. */
class GalleryTest {
    private static final Axis ROWS = new Axis("Row", Axis.Scale.LINEAR);

    @TempDir
    private Path folder;

    @Test
    void peaksSurviveThinningAndTheThinningIsSaid() throws IOException {
        int length = 200_000;
        double[] x = IntStream.range(0, length).asDoubleStream().toArray();
        double[] y = new Random(1).doubles(length).map(noise -> 1e9 + noise).toArray();
        y[77_777] = 1e9 + 50;
        double[] power = new Random(2).doubles(length).toArray();
        power[123_456] = 900;
        Figure figure = new Figure(
                "",
                "",
                List.of(new Panel(
                        ROWS,
                        ROWS,
                        1,
                        List.of(
                                new Layer.Line("y", x, y, Layer.Emphasis.NORMAL),
                                new Layer.HeatMap("power", x, 1, new double[][] {power}, Layer.Palette.POWER)))));
        Scene scene = Scene.of(figure, new Story("", "y", ROWS, length, 0, List.of(), List.of()), 4000);
        assertTrue(scene.packed().length() <= 4000);
        Object json = unpacked(scene.packed());
        Object layers = at(json, "panels", 0, "layers");
        assertEquals(1e9 + 50, largest(at(layers, 0, "y")), 0.1);
        assertEquals(900, largest(at(layers, 1, "cells")));
        assertTrue(at(json, "notes").toString().contains("thinned"));
    }

    @Test
    void ofTooManySeriesThoseWithFindingsAreKeptAndTheRestCounted() {
        int count = 3 * Gallery.MOST_SCENES;
        Gallery gallery = new Gallery(count);
        for (int series = 0; series < count; series++) {
            gallery.add(new Scene("g" + series, "x", series == count - 1 ? 2 : 0, "A".repeat(gallery.bytesPerScene())));
        }
        String text = gallery.toJson(List.of());
        Object json = new Json().toType(text, Map.class);
        assertEquals("g2999", at(json, "scenes", 0, "group"));
        assertEquals("g998", at(json, "scenes", Gallery.MOST_SCENES - 1, "group"));
        assertTrue(at(json, "omitted").toString().startsWith("1,000 of 3,000 series"));
        assertTrue(text.length() < 9_000_000);
    }

    @Test
    void thePictureShowsTheChosenGroupAndSeries() throws IOException {
        Random random = new Random(3);
        StringBuilder csv = new StringBuilder("site,x,y\n");
        for (int row = 0; row < 400; row++) {
            csv.append(Messages.format(
                    "%s,%.3f,%.3f\n", row < 200 ? "north" : "south", random.nextGaussian(), random.nextGaussian()));
        }
        String all = csv.toString();
        String swapped = "site,x,y\n" + all.substring(all.indexOf("south")) + all.substring(9, all.indexOf("south"));
        byte[] chosen = picture(all, "--column=x", "--column=y", "--plot-group=South", "--plot-series=y");
        assertArrayEquals(picture(swapped, "--column=y", "--column=x"), chosen);
        assertFalse(Arrays.equals(picture(all, "--column=x", "--column=y"), chosen));
        run(all, "--plot-group=suoth").failed(1, "no group \"suoth\"", "Did you mean \"south\"?", "--plot-group");
        run(all, "--column=x", "--plot-series=y").failed(2, "\"y\"", "not analysed", "--plot-series");
    }

    private CommandRun run(String csv, String... options) {
        return CommandRun.piped(
                csv,
                Stream.concat(
                                Stream.of("variance", "-", "--group=site", "--plot=" + folder.resolve("plot.png")),
                                Stream.of(options))
                        .toArray(String[]::new));
    }

    private byte[] picture(String csv, String... options) throws IOException {
        run(csv, options).succeeded();
        return Files.readAllBytes(folder.resolve("plot.png"));
    }

    private static Object unpacked(String packed) throws IOException {
        try (GZIPInputStream in =
                new GZIPInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(packed)))) {
            return new Json().toType(new String(in.readAllBytes(), UTF_8), Map.class);
        }
    }

    private static double largest(Object numbers) {
        return ((Number) at(numbers, "origin")).doubleValue()
                + ((List<?>) at(numbers, "values"))
                        .stream()
                                .mapToDouble(value -> ((Number) value).doubleValue())
                                .max()
                                .orElseThrow();
    }

    private static Object at(Object json, Object... path) {
        Object found = json;
        for (Object step : path) {
            found = step instanceof Integer index ? ((List<?>) found).get(index) : ((Map<?, ?>) found).get(step);
        }
        return found;
    }
}
