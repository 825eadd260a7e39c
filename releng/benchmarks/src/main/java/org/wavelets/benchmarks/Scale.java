package org.wavelets.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Whole commands on large generated files in KNIME's default heap, at one size and at ten times that size. */
final class Scale {
    static final String METHOD = """
        Each command reads a generated CSV file, writes its table and draws its plot, in a 2 GB heap. Memory is the peak
        resident size of the whole process, garbage included. The last two columns compare with a tenth of the rows. The
        panel has interleaved groups of 1,000 rows.
        """;

    private static final int ROWS_PER_GROUP = 1000;

    private static final List<Case> CASES = List.of(
            new Case("periodogram --table levels --levels 1", 10_000_000),
            new Case("variance", 10_000_000),
            new Case("long-memory", 10_000_000),
            new Case("long-memory --method exact", 10_000_000),
            new Case("long-memory --group group", 10_000_000),
            new Case("hilbert-coherence --reference y", 10_000_000),
            new Case("correlation --reference y", 10_000_000),
            new Case("lead-lag --reference y", 10_000_000),
            new Case("scalogram", 1_000_000),
            new Case("coherence-map --reference y", 1_000_000),
            new Case("lsw-spectrum --table levels", 10_000_000),
            new Case("haar-fisz --square", 2_000_000),
            new Case("periodogram --levels 10", 2_000_000),
            new Case("decompose --levels 10", 2_000_000),
            new Case("monitor --table series", 10_000_000),
            new Case("lsw-spectrum --levels 10", 2_000_000),
            new Case("hilbert-coherence --reference y --levels 10 --table running", 2_000_000),
            new Case("periodogram --levels 9 --group group", 10_000_000));

    private final Path directory;

    private record Case(String command, int rows) {}

    private record Cost(double seconds, double megabytes) {}

    private Scale(Path directory) {
        this.directory = directory;
    }

    static String table(boolean quick) throws IOException, InterruptedException {
        Path directory = Files.createTempDirectory("wavelets-scale");
        try {
            Scale scale = new Scale(directory);
            List<String> rows = new ArrayList<>();
            for (Case run : CASES) {
                rows.add(scale.row(run.command(), quick ? run.rows() / 10 : run.rows()));
            }
            return Report.table("command | rows | time | memory | time over a tenth's | memory over a tenth's", rows);
        } finally {
            try (Stream<Path> files = Files.list(directory)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(directory);
        }
    }

    private String row(String command, int rows) throws IOException, InterruptedException {
        Optional<Cost> tenth = run(command, rows / 10);
        Optional<Cost> whole = run(command, rows);
        String start = Report.format("`%s` | %,d | ", command, rows);
        if (tenth.isEmpty() || whole.isEmpty()) {
            return start + "**failed** | | | ";
        }
        double time = whole.get().seconds() / tenth.get().seconds();
        double memory = whole.get().megabytes() / tenth.get().megabytes();
        return start
                + Report.format(
                        "%.1f s | %,.0f MB | %.1f× | %.1f×",
                        whole.get().seconds(), whole.get().megabytes(), time, memory);
    }

    private Optional<Cost> run(String command, int rows) throws IOException, InterruptedException {
        System.err.println(Report.format("Running %s on %,d rows", command, rows));
        Path peak = directory.resolve("peak");
        List<String> line = new ArrayList<>();
        line.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        line.addAll(Jmh.KNIME_JVM);
        line.addAll(List.of("-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path")));
        line.addAll(List.of(PeakMemory.class.getName(), peak.toString()));
        line.addAll(List.of(command.split(" ")));
        line.addAll(List.of(
                input(rows).toString(),
                "--column",
                "x",
                "--plot",
                directory.resolve("plot.png").toString()));
        long start = System.nanoTime();
        Process process = new ProcessBuilder(line)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            return Optional.empty();
        }
        return Optional.of(new Cost((System.nanoTime() - start) / 1e9, Double.parseDouble(Files.readString(peak))));
    }

    /** Two related series of whole numbers, in interleaved groups. */
    private Path input(int rows) throws IOException {
        Path file = directory.resolve(rows + ".csv");
        if (!Files.exists(file)) {
            SplittableRandom random = new SplittableRandom(1);
            try (Writer out = Files.newBufferedWriter(file)) {
                out.write("group,x,y\n");
                for (int row = 0; row < rows; row++) {
                    long x = Math.round(1e5 * random.nextGaussian());
                    long y = x + Math.round(1e5 * random.nextGaussian());
                    out.write("g" + row % (rows / ROWS_PER_GROUP) + "," + x + "," + y + "\n");
                }
            }
        }
        return file;
    }
}
