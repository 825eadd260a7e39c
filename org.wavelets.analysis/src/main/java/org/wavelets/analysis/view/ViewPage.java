package org.wavelets.analysis.view;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** The page, as one file that needs nothing else. */
public final class ViewPage {
    private static final List<String> SCRIPTS = List.of(
            "echarts.min.js", "unpack.js", "scales.js", "maps.js", "layers.js", "chart.js", "host.js", "page.js");

    private ViewPage() {}

    /** The page with a gallery's data in it. */
    public static String with(String data) {
        String scripts = SCRIPTS.stream()
                .map(name -> "<script>\n" + resource(name) + "\n</script>\n")
                .collect(Collectors.joining());
        // The data come last, so that no text of the user's is searched for a marker.
        return resource("page.html")
                .replace("/* style */", resource("page.css"))
                .replace(
                        "<!-- scripts -->",
                        "<script type=\"application/json\" id=\"data\">" + data + "</script>\n" + scripts);
    }

    /** The page without data. It asks the application that embeds it. */
    public static String embedded() {
        return with("");
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(ViewPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
