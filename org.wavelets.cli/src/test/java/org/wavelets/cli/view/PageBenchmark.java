package org.wavelets.cli.view;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.wavelets.analysis.Messages;
import org.wavelets.cli.CommandRun;

/** Writes down the size of large pages, and the time from opening one to its first drawing. It asserts no time. */
@EnabledIfSystemProperty(named = "test", matches = "PageBenchmark")
class PageBenchmark {
    private static final int ROWS = 1_000_000;
    private static final int OPENINGS = 3;

    @Test
    void writesThePage(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("""
            # Opening a view

            Written by `mvn test -pl org.wavelets.cli -am -Dtest=PageBenchmark -Dsurefire.failIfNoSpecifiedTests=false`.
            Each time is the median of three, from opening the file in headless Chromium to its first drawing.

            | command | rows | groups | file | first drawing |
            |---|--:|--:|--:|--:|
            """);
        try (Browser browser = new Browser(folder)) {
            for (int groups : new int[] {1, 1000}) {
                String csv = noise(groups);
                for (String command : new String[] {"lsw-spectrum", "scalogram"}) {
                    Path page = folder.resolve(command + groups + ".html");
                    String table = command.equals("scalogram") ? "periods" : "levels";
                    CommandRun.piped(csv, command, "-", "--group=site", "--table=" + table, "--plot=" + page)
                            .succeeded();
                    double[] seconds = new double[OPENINGS];
                    for (int opening = 0; opening < OPENINGS; opening++) {
                        browser.open(page);
                        seconds[opening] = browser.number("Number(document.body.dataset.drawn)") / 1000;
                    }
                    Arrays.sort(seconds);
                    text.append(Messages.format(
                            "| `%s` | %,d | %,d | %.1f MB | %.2f s |\n",
                            command, ROWS, groups, Files.size(page) / 1e6, seconds[OPENINGS / 2]));
                }
            }
        }
        Files.writeString(Files.createDirectories(Path.of("../docs/benchmarks")).resolve("views.md"), text);
    }

    private static String noise(int groups) {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("site,x\n");
        for (int row = 0; row < ROWS; row++) {
            csv.append('s')
                    .append(row % groups)
                    .append(',')
                    .append((float) random.nextGaussian())
                    .append('\n');
        }
        return csv.toString();
    }
}
