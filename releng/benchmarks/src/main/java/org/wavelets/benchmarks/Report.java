package org.wavelets.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the tables of docs/performance.md as Markdown, and its progress to standard error. */
public final class Report {
    private static final String QUICK = "--quick";
    private static final String SPEED = "speed";
    private static final String SCALE = "scale";
    private static final PrintStream OUT = new PrintStream(System.out, true, StandardCharsets.UTF_8);

    private Report() {}

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        List<String> words = List.of(args);
        if (!List.of(QUICK, SPEED, SCALE).containsAll(words)) {
            System.err.println("Usage: releng/benchmark [--quick] [speed|scale]");
            System.exit(2);
        }
        boolean quick = words.contains(QUICK);
        if (words.contains(SPEED) || !words.contains(SCALE)) {
            Peers peers = new Peers(quick);
            new Speed(quick).print(peers);
            printSetting(peers.versions());
        }
        if (words.contains(SCALE) || !words.contains(SPEED)) {
            Scale.print(quick);
            printSetting(List.of());
        }
    }

    /** Prints a table whose header and rows have their cells joined by bars. */
    static void printTable(String header, List<String> rows) {
        OUT.println("| " + header + " |");
        OUT.println("|" + "---|".repeat(header.split("\\|").length));
        rows.forEach(row -> OUT.println("| " + row + " |"));
        OUT.println();
    }

    static String mark(boolean meetsTarget) {
        return meetsTarget ? "" : " (**missed**)";
    }

    static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }

    private static void printSetting(List<String> peers) throws IOException {
        OUT.println(format(
                "Measured on %s with %d processors, %s and Java %s.",
                processor(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("java.version")));
        if (!peers.isEmpty()) {
            OUT.println("Peers: " + String.join(", ", peers) + ".");
        }
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(System.getProperty("os.arch"));
    }
}
