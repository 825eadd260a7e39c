package org.wavelets.studies.lsw;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.wavelets.core.work.Workers;

/** Averages figures over simulated paths, and prints them as table cells. */
final class Paths {
    private Paths() {}

    static double[] means(int paths, IntFunction<double[]> figures) {
        double[][] each = new double[paths][];
        Workers.forEach(paths, path -> each[path] = figures.apply(path));
        double[] means = new double[each[0].length];
        Arrays.setAll(means, i -> Arrays.stream(each).mapToDouble(row -> row[i]).sum() / paths);
        return means;
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    static void header(String... titles) {
        System.out.printf("%n| %s |%n|---|%s%n", String.join(" | ", titles), "--:|".repeat(titles.length - 1));
    }

    static void row(String label, String format, double... values) {
        String cells = Arrays.stream(values)
                .mapToObj(value -> Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value))
                .collect(Collectors.joining(" | "));
        System.out.printf("| %s | %s |%n", label, cells);
    }

    /** Reads the number of paths from the first argument, if there is one. */
    static int count(String[] args, int usual) {
        return args.length > 0 ? Integer.parseInt(args[0]) : usual;
    }
}
