package org.wavelets.studies.lsw;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.wavelets.core.work.Workers;
import org.wavelets.studies.StudyPage;

/** Averages figures over simulated paths, and writes them as table cells. */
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

    static double[] squares(double[] values) {
        return Arrays.stream(values).map(value -> value * value).toArray();
    }

    static double[] roots(double[] values) {
        return Arrays.stream(values).map(Math::sqrt).toArray();
    }

    static double squaredError(double[] estimate, double[] truth) {
        double[] errors = new double[truth.length];
        Arrays.setAll(errors, t -> estimate[t] - truth[t]);
        return mean(squares(errors));
    }

    static double[] constant(int length, double value) {
        double[] values = new double[length];
        Arrays.fill(values, value);
        return values;
    }

    static void row(StudyPage page, String label, int decimals, double... values) {
        page.row(Stream.concat(Stream.of(label), Arrays.stream(values).mapToObj(v -> StudyPage.number(v, decimals)))
                .toArray());
    }

    /** Reads the number of paths from the first argument, if there is one. */
    static int count(String[] args, int usual) {
        return args.length > 0 ? Integer.parseInt(args[0]) : usual;
    }

    /** Saves the page, unless arguments made the run a trial. */
    static void save(StudyPage page, String name, String[] args) throws IOException {
        if (args.length == 0) {
            page.save(Path.of("docs", "studies", name + ".md"));
        }
    }
}
