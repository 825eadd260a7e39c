package org.wavelets.studies.lsw;

import java.io.IOException;
import java.util.Arrays;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.lsw.SpectrumIntervals;
import org.wavelets.core.transform.Boundary;
import org.wavelets.studies.StudyPage;

/**
 * The share of times and levels, in percent, at which the 95% bootstrap interval holds the true spectrum. The arguments
 * are the numbers of paths and of replicates.
 */
public final class Coverage {
    private static final long SEED = 63;
    private static final int LEVELS = 6;

    private Coverage() {}

    public static void main(String[] args) throws IOException {
        int paths = Paths.count(args, 20);
        int replicates = args.length > 1 ? Integer.parseInt(args[1]) : 40;
        StudyPage page = new StudyPage();
        page.paragraph("# Study: the LSW spectrum's intervals");
        page.paragraph("""
                `releng/study lsw.Coverage` writes this page: the percent of rows and levels 1 to 6 \
                at which the 95%% interval holds
                the truth. There are %d paths of 1,024 rows, with Haar and %d replicates each. \
                Neighbouring rows fail together, so
                the figures are good to a few points.
                """.formatted(paths, replicates));
        page.header("spectrum", "where there is power", "where there is none", "local variance");
        for (Example example : Example.values()) {
            row(page, example.description(), example.spectrum(), paths, replicates);
        }
        double[][] white = new double[Example.LEVELS][Example.LENGTH];
        for (int level = 1; level <= white.length; level++) {
            Arrays.fill(white[level - 1], Math.scalb(1.0, -level));
        }
        row(page, "white noise", white, paths, replicates);
        Paths.save(page, "lsw-intervals", args);
    }

    private static void row(StudyPage page, String label, double[][] truth, int paths, int replicates) {
        double[] counts = Paths.means(paths, path -> {
            double[] series = Trial.draw(Wavelet.HAAR, truth, SEED, path).path();
            LswSpectrum spectrum = LswSpectrum.of(series, Wavelet.HAAR, LEVELS, Boundary.REFLECT);
            return count(truth, spectrum.intervals(0.95, replicates, path, done -> {}));
        });
        Paths.row(
                page, label, 1, 100 * counts[1] / counts[0], 100 * counts[3] / counts[2], 100 * counts[5] / counts[4]);
    }

    /** Returns pairs of cases and hits: with power, without, and for the local variance. */
    private static double[] count(double[][] truth, SpectrumIntervals intervals) {
        double[] counts = new double[6];
        double[] variance = new double[Example.LENGTH];
        for (int level = 1; level <= LEVELS; level++) {
            double[] lower = intervals.lower(level);
            double[] upper = intervals.upper(level);
            for (int t = 0; t < variance.length; t++) {
                double power = truth[level - 1][t];
                variance[t] += power;
                tally(counts, power > 0 ? 0 : 2, lower[t] <= power && power <= upper[t]);
            }
        }
        double[] lower = intervals.localVarianceLower();
        double[] upper = intervals.localVarianceUpper();
        for (int t = 0; t < variance.length; t++) {
            tally(counts, 4, lower[t] <= variance[t] && variance[t] <= upper[t]);
        }
        return counts;
    }

    private static void tally(double[] counts, int pair, boolean hit) {
        counts[pair]++;
        counts[pair + 1] += hit ? 1 : 0;
    }
}
