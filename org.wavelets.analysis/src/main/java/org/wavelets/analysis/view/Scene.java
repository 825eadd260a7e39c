package org.wavelets.analysis.view;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.plot.Layer;
import org.wavelets.core.work.Cancellation;

/**
 * One series as the page shows it. Each is compressed by itself, so that the page unpacks only the one it draws.
 *
 * @param group the group in words; empty if there are none
 * @param series the series' name
 * @param findings how many things were found in it
 * @param packed its JSON, in gzip and then Base64
 */
public record Scene(String group, String series, int findings, String packed) {
    /** The most columns that a figure over time has, whatever the series' length. */
    public static final int MOST_COLUMNS = 1 << 15;

    private static final int FEWEST_COLUMNS = 24;

    /** What a value takes once packed, to start the search for a resolution that fits near its end. */
    private static final double BYTES_PER_VALUE = 2;

    /** Sentences may take about a tenth of a scene. */
    private static final int BYTES_PER_SENTENCE = 400;

    private static final int MOST_SENTENCES = 1000;
    private static final int LONGEST_NAME = 200;

    /** Thins the figure until it packs into so many bytes, or can be thinned no further. */
    public static Scene of(Figure figure, Story story, int bytes) {
        int columns = (int) Math.min(MOST_COLUMNS, bytes / BYTES_PER_VALUE / Math.max(1, valuesPerColumn(figure)));
        String packed = pack(figure, story, Math.max(FEWEST_COLUMNS, columns), bytes);
        while (packed.length() > bytes && columns > FEWEST_COLUMNS) {
            Cancellation.check();
            columns = (int) (Math.min(columns, story.rows()) * Math.min(0.8, (double) bytes / packed.length()));
            packed = pack(figure, story, Math.max(FEWEST_COLUMNS, columns), bytes);
        }
        return new Scene(shortened(story.group()), shortened(story.series()), story.findings(), packed);
    }

    private static int valuesPerColumn(Figure figure) {
        return figure.panels().stream()
                .flatMap(panel -> panel.layers().stream())
                .mapToInt(layer -> layer instanceof Layer.HeatMap map
                        ? map.values().length
                        : layer instanceof Layer.Line || layer instanceof Layer.Band ? 2 : 0)
                .sum();
    }

    private static String pack(Figure figure, Story story, int columns, int bytes) {
        FigureJson writer = new FigureJson(columns);
        Json scene = writer.addPanels(new Json(), figure, story.time());
        List<String> notes = new ArrayList<>(figure.notes());
        notes.addAll(story.remarks());
        if (writer.thinned() || story.rows() > MOST_COLUMNS) {
            notes.add(Messages.format(
                    "The plot is thinned to at most %,d steps across. Lines keep each step's lowest and highest value,"
                            + " and maps its strongest part; the tables hold all %s.",
                    columns, Messages.count(story.rows(), "row")));
        }
        int listed = Math.min(story.sentences().size(), Math.min(MOST_SENTENCES, bytes / BYTES_PER_SENTENCE));
        if (listed < story.sentences().size()) {
            notes.add(Messages.format(
                    "The first %,d of %,d findings are listed; the tables hold all.",
                    listed, story.sentences().size()));
        }
        return gzipped(scene.text("title", figure.title())
                .text("subtitle", figure.subtitle())
                .objects("sentences", story.sentences().stream().limit(listed).map(sentence -> new Json()
                        .text("text", sentence.text())
                        .number("at", sentence.at())))
                .texts("notes", notes.stream())
                .toString());
    }

    private static String gzipped(String json) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(bytes)) {
            zip.write(json.getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static String shortened(String name) {
        return name.length() <= LONGEST_NAME ? name : name.substring(0, LONGEST_NAME) + "…";
    }

    Json toJson() {
        // Base64 needs no escapes, and is most of the page.
        return new Json()
                .text("group", group)
                .text("series", series)
                .number("findings", findings)
                .raw("packed", '"' + packed + '"');
    }
}
