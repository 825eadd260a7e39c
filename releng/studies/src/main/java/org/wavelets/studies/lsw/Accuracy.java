package org.wavelets.studies.lsw;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.HaarFiszEstimator;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.work.Workers;

/**
 * The spectrum's mean squared error beside that of wavethresh's ewspec, on the same paths. With the argument
 * {@code tuning} it uses the spectra on which the constants were chosen.
 */
public final class Accuracy {
    private static final long SEED = 20_060_101;
    private static final int EXAMPLE_PATHS = 50;
    private static final int SPECTRA = 30;
    private static final List<Wavelet> WAVELETS = List.of(Wavelet.HAAR, Wavelet.LA8);
    private static final List<Integer> LENGTHS = List.of(512, 1024, 4096);
    private static final HaarFiszEstimator PAPER = HaarFiszEstimator.of(HaarFiszEstimator.Threshold.SOFT);

    private Accuracy() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        examples();
        families(List.of(args).contains("tuning"));
    }

    private static void examples() throws IOException, InterruptedException {
        System.out.println("| spectrum | wavelet | `ewspec` | paper | default | ratio | default, periodic |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|");
        for (Example example : Example.values()) {
            for (Wavelet wavelet : WAVELETS) {
                double[][] spectrum = example.spectrum();
                List<Trial> trials = IntStream.range(0, EXAMPLE_PATHS)
                        .mapToObj(path -> Trial.draw(wavelet, spectrum, SEED, path))
                        .toList();
                int levels = Example.LEVELS;
                double peer = mean(Ewspec.errors(wavelet, trials));
                double ours = mean(errors(trials, x -> LswSpectrum.of(x, wavelet, levels, Boundary.REFLECT)));
                System.out.printf(
                        Locale.ROOT,
                        "| %s | %s | %.4f | %.4f | %.4f | %.1f | %.4f |%n",
                        example.description(),
                        wavelet.id(),
                        peer,
                        mean(errors(trials, x -> LswSpectrum.of(x, wavelet, levels, Boundary.PERIODIC, PAPER))),
                        ours,
                        peer / ours,
                        mean(errors(trials, x -> LswSpectrum.of(x, wavelet, levels, Boundary.PERIODIC))));
            }
        }
    }

    /** Prints the ratio of the mean errors, and in brackets the median of the paths' ratios. */
    private static void families(boolean tuning) throws IOException, InterruptedException {
        List<String> headings = new ArrayList<>();
        WAVELETS.forEach(wavelet -> LENGTHS.forEach(length -> headings.add(wavelet.id() + " " + length)));
        System.out.printf("%n| spectra | %s |%n", String.join(" | ", headings));
        System.out.println("|---|" + "--:|".repeat(headings.size()));
        for (Family family : Family.values()) {
            List<String> cells = new ArrayList<>();
            for (Wavelet wavelet : WAVELETS) {
                for (int length : LENGTHS) {
                    cells.add(ratios(family, wavelet, length, tuning));
                }
            }
            System.out.printf("| %s | %s |%n", family.description(), String.join(" | ", cells));
        }
    }

    private static String ratios(Family family, Wavelet wavelet, int length, boolean tuning)
            throws IOException, InterruptedException {
        int levels = Modwt.maxLevel(length);
        long seed = SEED + 1 + family.ordinal();
        List<Trial> trials = IntStream.range(0, SPECTRA)
                .mapToObj(i -> Trial.draw(wavelet, family.draw(length, levels, i, tuning), seed, i))
                .toList();
        double[] peer = Ewspec.errors(wavelet, trials);
        double[] ours = errors(trials, x -> LswSpectrum.of(x, wavelet, levels, Boundary.REFLECT));
        double[] each = IntStream.range(0, SPECTRA)
                .mapToDouble(i -> peer[i] / ours[i])
                .sorted()
                .toArray();
        double median = (each[(SPECTRA - 1) / 2] + each[SPECTRA / 2]) / 2;
        return String.format(Locale.ROOT, "%.1f (%.1f)", mean(peer) / mean(ours), median);
    }

    private static double[] errors(List<Trial> trials, Function<double[], LswSpectrum> estimator) {
        double[] errors = new double[trials.size()];
        Workers.forEach(
                errors.length,
                i -> errors[i] =
                        trials.get(i).error(estimator.apply(trials.get(i).path())));
        return errors;
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }
}
