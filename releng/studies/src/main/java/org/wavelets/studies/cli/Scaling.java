package org.wavelets.studies.cli;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Time and memory of commands in a 2 GB heap, at a size and at a tenth of it. An argument keeps only the cases whose
 * command contains it.
 */
public final class Scaling {
    private static final String HEAP = "2g";
    private static final int PANEL_DAYS = 1000;

    private enum Shape {
        SERIES("one series", "--time t"),
        PANEL("interleaved groups of 1,000 days", "--time date --group id");

        private final String label;
        private final String options;

        Shape(String label, String options) {
            this.label = label;
            this.options = options;
        }
    }

    private record Case(Shape shape, int rows, String command) {}

    private static final List<Case> CASES = List.of(
            new Case(Shape.SERIES, 10_000_000, "variance"),
            new Case(Shape.SERIES, 10_000_000, "long-memory"),
            new Case(Shape.SERIES, 10_000_000, "correlation --reference y"),
            new Case(Shape.SERIES, 10_000_000, "hilbert-coherence --reference y"),
            new Case(Shape.SERIES, 10_000_000, "lsw-spectrum --table levels"),
            new Case(Shape.SERIES, 10_000_000, "periodogram --levels 10"),
            new Case(Shape.SERIES, 2_000_000, "decompose --levels 10"),
            new Case(Shape.SERIES, 2_000_000, "lsw-spectrum --levels 10"),
            new Case(Shape.SERIES, 2_000_000, "haar-fisz --square"),
            new Case(Shape.PANEL, 10_000_000, "variance"),
            new Case(Shape.PANEL, 10_000_000, "periodogram"),
            new Case(Shape.PANEL, 10_000_000, "lsw-spectrum"));

    private Scaling() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("| Input | Command | Rows | Time (s) | CPU (s) | Peak memory (MB) | Time ratio | CPU ratio"
                + " | Memory ratio |\n|---|---|--:|--:|--:|--:|--:|--:|--:|");
        Path folder = Files.createTempDirectory("wavelets-scaling");
        folder.toFile().deleteOnExit();
        for (Case scaled : CASES) {
            if (args.length == 0 || scaled.command().contains(args[0])) {
                print(scaled, measure(scaled, scaled.rows() / 10, folder), measure(scaled, scaled.rows(), folder));
            }
        }
    }

    private static void print(Case scaled, MeasuredCommand tenth, MeasuredCommand whole) {
        System.out.printf(
                Locale.ROOT,
                "| %s | `%s` | %,d | %.1f | %.1f | %,.0f | %.1f | %.1f | %.1f |%n",
                scaled.shape().label,
                scaled.command(),
                scaled.rows(),
                whole.seconds(),
                whole.cpuSeconds(),
                whole.megabytes(),
                whole.seconds() / tenth.seconds(),
                whole.cpuSeconds() / tenth.cpuSeconds(),
                whole.megabytes() / tenth.megabytes());
    }

    private static MeasuredCommand measure(Case scaled, int rows, Path folder)
            throws IOException, InterruptedException {
        Path file = folder.resolve(scaled.shape() + "-" + rows + ".csv");
        if (!Files.exists(file)) {
            file.toFile().deleteOnExit();
            write(file, scaled.shape(), rows);
        }
        List<String> args =
                new ArrayList<>(List.of((scaled.command() + " --column x " + scaled.shape().options).split(" ")));
        args.add(file.toString());
        return MeasuredCommand.run(HEAP, args);
    }

    private static void write(Path file, Shape shape, int rows) throws IOException {
        Random random = new Random(1);
        int groups = rows / PANEL_DAYS;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(shape == Shape.SERIES ? "t,x,y\n" : "date,id,x\n");
            for (int row = 0; row < rows; row++) {
                out.write(
                        shape == Shape.SERIES
                                ? row + "," + noise(random)
                                : LocalDate.of(2020, 1, 1).plusDays(row / groups) + ",site " + row % groups);
                out.write("," + noise(random) + "\n");
            }
        }
    }

    private static String noise(Random random) {
        return BigDecimal.valueOf(Math.round(1e6 * random.nextGaussian()), 6).toPlainString();
    }
}
