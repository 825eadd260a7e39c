package org.wavelets.studies.bivariate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.wavelets.core.bivariate.Estimate;
import org.wavelets.core.bivariate.HilbertCoherence;
import org.wavelets.core.bivariate.Intervals;
import org.wavelets.core.bivariate.WaveletCorrelation;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.HilbertFilters;
import org.wavelets.core.work.Workers;
import org.wavelets.studies.StudyPage;

/** What the studies share: the paper's filters, averaging over paths, and Markdown rows. */
final class Trials {
    static final long SEED = 68;
    static final HilbertFilters FILTERS = HilbertFilters.modified(HilbertPair.K4L2, Wavelet.LA12);

    static final HilbertCoherence HILBERT = HilbertCoherence.of(FILTERS, Intervals.DEFAULT);
    static final WaveletCorrelation REAL = WaveletCorrelation.of(Wavelet.LA8, Intervals.DEFAULT);

    private static final StudyPage PAGE = new StudyPage();

    private Trials() {}

    /** The Wavelet Correlation's automatic range of lags. */
    static IntUnaryOperator lags(int length) {
        return level -> (int) Math.min(Math.max(16, 1 << level), (length - Wavelet.LA8.width(level) + 1) / 4);
    }

    static boolean holds(Estimate estimate, double truth) {
        return estimate.lower() <= truth && truth <= estimate.upper();
    }

    static int paths(String[] args, int otherwise) {
        return args.length > 0 ? Integer.parseInt(args[0]) : otherwise;
    }

    /** Saves what has been printed to the file that the second argument names, if there is one. */
    static void save(String[] args) throws IOException {
        if (args.length > 1) {
            PAGE.save(Path.of(args[1]));
        }
    }

    /** The mean of each outcome over the paths. */
    static double[] mean(int paths, IntFunction<double[]> outcomes) {
        double[][] all = new double[paths][];
        Workers.forEach(paths, path -> all[path] = outcomes.apply(path));
        double[] means = new double[all[0].length];
        Arrays.setAll(means, i -> Arrays.stream(all).mapToDouble(row -> row[i]).sum() / paths);
        return means;
    }

    static double indicator(boolean happened) {
        return happened ? 1 : 0;
    }

    static void paragraph(String text) {
        PAGE.paragraph(text);
    }

    static void header(String... titles) {
        PAGE.header(titles);
    }

    static void row(Object... cells) {
        PAGE.row(cells);
    }

    /** Some of the values, times a factor, with slashes between them. */
    static String joined(String format, double factor, double[] values, int from, int count) {
        return Arrays.stream(values, from, from + count)
                .mapToObj(value -> String.format(Locale.ROOT, format, factor * value))
                .collect(Collectors.joining(" / "));
    }
}
