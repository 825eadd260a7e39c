package org.wavelets.studies.transform;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.ChiSquare;
import org.wavelets.core.transform.WaveletVariance;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/**
 * How often the wavelet variance's 95% intervals hold the truth and how wide they are, beside waveslim's default rule.
 *
 * <p>Arguments: the number of paths (1000), and a file to write.
 */
public final class VarianceCoverage {
    private static final int LEVELS = 6;
    private static final int TRUTH_LENGTH = 1 << 21;
    private static final long SEED = 2010;
    private static final int PATHS_PER_GAP_PATH = 10;

    /** A process, which is white with the given variance, or else has NaN there and its truth from one long path. */
    private record Process(String name, double whiteVariance, Function<Battery, double[]> draw) {}

    private static final List<Process> PROCESSES = List.of(
            new Process("Gaussian white noise", 1, Battery::noise),
            new Process("AR(1), 0.9", Double.NaN, b -> b.ar(0.9)),
            new Process("random walk", Double.NaN, Battery::randomWalk),
            new Process("AR(2), peak at period 12", Double.NaN, b -> b.cycle(12, 0.97)),
            new Process("t5", 1, b -> b.student(5)),
            new Process("t3", 1, b -> b.student(3)),
            new Process("1% outliers of 10", 2, b -> b.withOutliers(b.noise(), 0.01, 10)),
            new Process("GARCH(1,1), 0.1 and 0.88", 1, b -> Battery.product(b.noise(), b.garchVolatility())),
            new Process("white noise, 24% missing", 1, b -> b.withGaps(b.noise(), 0.24)),
            new Process("white noise, an outage of 24%", 1, b -> b.withOutage(b.noise(), 0.24)));

    private VarianceCoverage() {}

    public static void main(String[] args) throws IOException {
        int paths = args.length > 0 ? Integer.parseInt(args[0]) : 1000;
        StudyPage page = new StudyPage();
        page.paragraph("""
                # Study: the wavelet variance

                ```sh
                releng/study transform.VarianceCoverage %d docs/studies/variance.md
                ```

                ## Coverage of 95%% intervals

                The percentage of %,d paths whose interval holds the true variance, with waveslim's default rule in
                brackets. The truth is exact for white series, and otherwise comes from one path of 2^21 points. The
                last column gives the interval's width. The upper bound's constants were chosen on t3 and GARCH series.
                Intervals are too narrow where a stretch happens to miss the rare bursts that raise the long-run
                variance, and for a sharp cycle, whose power wanders slowly.
                """.formatted(paths, paths));
        table(page, 400, Wavelet.LA8, paths);
        table(page, 1024, Wavelet.LA8, paths);
        table(page, 4096, Wavelet.LA8, paths);
        table(page, 256, Wavelet.HAAR, paths);
        page.paragraph("""
                ## Bias from gaps

                The mean estimate with gaps against that from the same %d paths of 1,000 rows without them, in percent,
                at levels 1 to 5. The causal column is the last window of 512 rows, in a quarter of the paths.
                """.formatted(paths / PATHS_PER_GAP_PATH));
        VarianceWithGaps.write(page, paths / PATHS_PER_GAP_PATH);
        if (args.length > 1) {
            page.save(Path.of(args[1]));
        }
    }

    private static void table(StudyPage page, int length, Wavelet wavelet, int paths) {
        page.paragraph("### " + length + " rows, `" + wavelet.id() + "`");
        int levels = Math.min(LEVELS, wavelet.maxLevel(length));
        List<String> titles = new ArrayList<>(List.of("process"));
        IntStream.rangeClosed(1, levels).forEach(level -> titles.add("level " + level));
        titles.add("upper / lower at level 1: median, 95th percentile");
        page.header(titles.toArray(String[]::new));
        for (Process process : PROCESSES) {
            page.row(row(process, wavelet, levels, length, paths).toArray());
        }
    }

    private static List<String> row(Process process, Wavelet wavelet, int levels, int length, int paths) {
        double[] truths = truths(process, wavelet, levels);
        int[] ours = new int[levels];
        int[] theirs = new int[levels];
        int[] defined = new int[levels];
        double[] widths = new double[paths];
        boolean gaps = false;
        for (int path = 0; path < paths; path++) {
            double[] series = process.draw().apply(Battery.of(SEED, path, length));
            gaps |= Arrays.stream(series).anyMatch(Double::isNaN);
            WaveletVariance estimate = WaveletVariance.unbiasedWithGaps(series, wavelet, levels);
            widths[path] = estimate.upper(1, 0.95) / estimate.lower(1, 0.95);
            for (int level = 1; level <= levels; level++) {
                double truth = truths[level - 1];
                defined[level - 1] += Double.isNaN(estimate.variance(level)) ? 0 : 1;
                ours[level - 1] += estimate.lower(level, 0.95) <= truth && truth <= estimate.upper(level, 0.95) ? 1 : 0;
                theirs[level - 1] += waveslimHolds(estimate, level, truth) ? 1 : 0;
            }
        }
        List<String> cells = new ArrayList<>(List.of(process.name()));
        for (int i = 0; i < levels; i++) {
            String peer = gaps ? "" : " (" + StudyPage.number(100.0 * theirs[i] / paths, 1) + ")";
            cells.add(StudyPage.number(100.0 * ours[i] / defined[i], 1) + peer);
        }
        Arrays.sort(widths);
        cells.add(StudyPage.number(widths[paths / 2], 2) + ", " + StudyPage.number(widths[paths * 19 / 20], 2));
        return cells;
    }

    private static boolean waveslimHolds(WaveletVariance estimate, int level, double truth) {
        double freedom = Math.max(1, Math.scalb((double) estimate.count(level), -level));
        double pivot = freedom * estimate.variance(level) / truth;
        return ChiSquare.quantile(freedom, 0.025) <= pivot && pivot <= ChiSquare.quantile(freedom, 0.975);
    }

    private static double[] truths(Process process, Wavelet wavelet, int levels) {
        IntToDoubleFunction truth = level -> Math.scalb(process.whiteVariance(), -level);
        if (Double.isNaN(process.whiteVariance())) {
            double[] path = process.draw().apply(Battery.of(SEED + 1, 0, TRUTH_LENGTH));
            truth = WaveletVariance.unbiased(path, wavelet, levels)::variance;
        }
        return IntStream.rangeClosed(1, levels).mapToDouble(truth).toArray();
    }
}
