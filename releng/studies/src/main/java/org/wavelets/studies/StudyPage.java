package org.wavelets.studies;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A study's Markdown, which is printed as it grows and can be saved as a page of the docs. */
public final class StudyPage {
    private final StringBuilder text = new StringBuilder();

    /** Adds a heading or a paragraph. */
    public void paragraph(String markdown) {
        line((text.isEmpty() ? "" : "\n") + markdown.strip());
    }

    /** Starts a table. */
    public void header(String... titles) {
        line("");
        row((Object[]) titles);
        line("|" + "---|".repeat(titles.length));
    }

    public void row(Object... cells) {
        line(Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
    }

    public void save(Path file) throws IOException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Files.writeString(file, text);
    }

    /** A share as a percentage with one decimal; a dash for NaN. */
    public static String percent(double share) {
        return Double.isNaN(share) ? "–" : number(100 * share, 1) + "%";
    }

    /** A number with so many decimals; a dash for NaN. */
    public static String number(double value, int decimals) {
        return Double.isNaN(value) ? "–" : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    private void line(String line) {
        System.out.println(line);
        text.append(line).append('\n');
    }
}
