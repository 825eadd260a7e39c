package org.wavelets.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.openjdk.jmh.runner.RunnerException;

/** Prints the benchmarks' pages and saves them in docs/benchmarks. Its progress goes to standard error. */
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
            String tables = new Speed(quick).tables(peers);
            publish(SPEED, page("Speed", SPEED, peers.versions(), Speed.METHOD, tables), quick);
        }
        if (words.contains(SCALE) || !words.contains(SPEED)) {
            publish("large-files", page("Large files", SCALE, List.of(), Scale.METHOD, Scale.table(quick)), quick);
        }
    }

    /** A table whose header and rows have their cells joined by bars. */
    static String table(String header, List<String> rows) {
        return "| " + header + " |\n|" + "---|".repeat(header.split("\\|").length) + "\n"
                + rows.stream().map(row -> "| " + row + " |\n").collect(Collectors.joining());
    }

    static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }

    private static String page(String title, String argument, List<String> peers, String method, String tables)
            throws IOException {
        return format(
                "# %s\n\nWritten by `releng/benchmark %s`, on %s with %d processors, %s and Java %s.\n%s\n%s\n%s",
                title,
                argument,
                processor(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("java.version"),
                peers.isEmpty() ? "" : "Peers: " + String.join(", ", peers) + ".\n",
                method,
                tables);
    }

    /** A quick run is too rough for the manual, and is only printed. */
    private static void publish(String name, String page, boolean quick) throws IOException {
        OUT.println(page);
        if (!quick) {
            Files.writeString(
                    Files.createDirectories(Path.of("docs/benchmarks")).resolve(name + ".md"), page);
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
