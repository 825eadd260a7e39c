package org.wavelets.cli.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.cli.CommandRun;

/**
 * A causal command's rows for the start of a file are the start of its rows for the whole file, to the last digit,
 * whatever the input settings. The system properties {@code causal.files} and {@code causal.rows} ask for more and
 * longer files than usual.
 */
class CausalityTest {
    private static final int FILES = Integer.getInteger("causal.files", 4);
    private static final int ROWS = Integer.getInteger("causal.rows", 500);
    private static final int CUTS = 3;

    private static final List<List<String>> SETTINGS = List.of(
            List.of("", "", "--prepare log", "--prepare difference", "--prepare log-return"),
            List.of("", "", "--gaps interpolate", "--gaps skip"),
            List.of("", "", "--missing -200", "--missing none"),
            List.of("", "", "--season auto", "--season 24", "--season 12.5", "--season none"),
            List.of("", "--time t --repeats mean", "--time t --repeats first", "--time t --repeats last"));

    static List<String> commands() {
        return List.of(
                "monitor --table series --false-alarm-rows 300",
                "monitor --table series --baseline 80",
                "monitor --table alerts --false-alarm-rows 100",
                "periodogram --causal",
                "periodogram --causal --wavelet la8 --levels 3",
                "decompose --causal",
                "decompose --causal --mode coefficients --levels 4",
                "variance --causal --table running",
                "correlation --causal --table running --reference r",
                "hilbert-coherence --causal --table running --reference r",
                "variance --causal --table running --window 16 --grow-window --wavelet la16",
                "long-memory --causal --table running --window 128 --method percival-walden",
                "long-memory --causal --table running --window 128");
    }

    @Test
    void everyCommandWithTheOptionIsCovered() {
        for (Declaration declaration : Catalog.all()) {
            boolean covered = commands().stream().anyMatch(line -> line.startsWith(declaration.name() + " "));
            assertTrue(covered || declaration.option("causal").isEmpty(), declaration.name());
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void addedRowsChangeNoEarlierRow(String command) {
        int compared = 0;
        for (int file = 0; file < FILES; file++) {
            SplittableRandom random = new SplittableRandom(31L * command.hashCode() + file);
            List<String> lines = lines(random);
            StringBuilder line = new StringBuilder(command + " - --column x");
            SETTINGS.forEach(choices -> line.append(' ').append(choices.get(random.nextInt(choices.size()))));
            List<String> whole = run(line, lines).succeeded().out().lines().toList();
            for (int cut = 0; cut < CUTS; cut++) {
                int rows = random.nextInt(3, cut == 0 ? 120 : lines.size());
                CommandRun part = run(line, lines.subList(0, rows + 1));
                // Too few rows for any result are refused as bad data.
                if (part.status() != 1 || rows > 200) {
                    String where = "file " + file + ", " + rows + " rows: " + line;
                    compared += compare(whole, part.succeeded().out().lines().toList(), where);
                }
            }
        }
        assertTrue(compared > FILES, "Only " + compared + " rows with results were compared");
    }

    /** Returns the number of rows that hold a result. */
    private static int compare(List<String> whole, List<String> part, String where) {
        assertTrue(part.size() <= whole.size(), where);
        for (int row = 0; row < part.size(); row++) {
            assertEquals(whole.get(row), part.get(row), where);
        }
        return (int) part.stream()
                .skip(1)
                .filter(row -> row.replaceAll(",+$", "").split(",").length > 3)
                .count();
    }

    private static CommandRun run(CharSequence line, List<String> lines) {
        return CommandRun.piped(String.join("\n", lines) + "\n", line.toString().split(" +"));
    }

    /** Two hourly series that change midway, with some of: a season, gaps, an outage, codes, absent and twin rows. */
    private static List<String> lines(SplittableRandom random) {
        double[] odds = Stream.generate(() -> random.nextInt(2) * 0.02)
                .limit(5)
                .mapToDouble(p -> p)
                .toArray();
        double season = random.nextInt(2) * 6;
        int change = random.nextInt(100, 400);
        int outage = random.nextInt(900);
        List<String> lines = new ArrayList<>(List.of("t,x,r"));
        double noise = 0;
        for (int hour = 0; lines.size() <= ROWS; hour += random.nextDouble() < odds[0] ? 0 : 1) {
            noise = 0.5 * noise + random.nextGaussian() * (hour < change ? 1 : 4);
            double value = 100 + season * Math.sin(Math.PI * hour / 12) + noise;
            String x = random.nextDouble() < odds[1] ? random.nextBoolean() ? "-999" : "-200" : "" + value;
            String r = random.nextDouble() < odds[2] ? "" : "" + (value + random.nextGaussian());
            boolean empty = random.nextDouble() < 2 * odds[3] || hour >= outage && hour < outage + 40;
            if (random.nextDouble() >= odds[4]) {
                lines.add(LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(hour) + "," + (empty ? "" : x) + "," + r);
            }
        }
        return lines;
    }
}
