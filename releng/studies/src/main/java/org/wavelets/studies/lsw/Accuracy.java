package org.wavelets.studies.lsw;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.HaarFiszEstimator;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;
import org.wavelets.studies.StudyPage;

/**
 * The spectrum's mean squared error beside its rivals', on the same paths. With the argument {@code tuning} it draws
 * the random spectra from a second set of recipes.
 */
public final class Accuracy {
    private static final int SEED = 20_060_101;
    private static final int EXAMPLE_PATHS = 50;
    private static final int PATHS = 30;
    private static final int LENGTH = Example.LENGTH;
    private static final List<Wavelet> WAVELETS = List.of(Wavelet.HAAR, Wavelet.LA8);
    private static final HaarFiszEstimator PAPER = HaarFiszEstimator.of(HaarFiszEstimator.Threshold.SOFT);

    private final StudyPage page = new StudyPage();
    private final boolean tuning;

    private record Cell(String name, List<Trial> trials) {}

    private Accuracy(boolean tuning) {
        this.tuning = tuning;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Accuracy study = new Accuracy(List.of(args).contains("tuning"));
        study.run();
        Paths.save(study.page, "lsw-accuracy", args);
    }

    private void run() throws IOException, InterruptedException {
        page.paragraph("# Study: the LSW spectrum's accuracy");
        page.paragraph("""
                `releng/study lsw.Accuracy` writes this page, and needs R with wavethresh and \
                TrendLSW. The error is the mean
                squared error over all times and all log₂ T levels, on Gaussian paths. A rival's \
                column is its error over the
                default's, so above 1 the default is better.

                - The *best running mean* is no estimator: the truth chooses its window for each \
                row of a table, and whether
                  it is corrected by A⁻¹ or projected on the spectra that are never negative.
                - TrendLSW 1.0.4's `TLSW` and wavethresh's `ewspec` run with their default \
                smoothers and the true wavelet. Each
                  is credited with the better of its output as it is and with the filters' delays removed.
                - `paper` is our own `--method paper`, on a circle.

                The first four spectra have 50 paths each, and the other rows 30, each from a new random spectrum or
                of one autoregression. With so few paths a ratio is good to about 20%. The constants were chosen on
                other random spectra of these kinds, and on other paths of the first four spectra and of the
                autoregressions. Two of those spectra are sine waves, which the default has a model for.

                An autoregression's peak can be sharper than any LSW spectrum allows, and A⁻¹ times \
                its expected periodogram
                is then negative at some levels. The truth here is the nearest spectrum that is not.
                """);
        for (Wavelet wavelet : WAVELETS) {
            page.paragraph("## " + wavelet.id() + ", 1,024 rows");
            rivals(wavelet);
        }
        page.paragraph("## Other lengths");
        page.paragraph("The best running mean's error over the default's.");
        page.header("spectra", "haar 512", "haar 4,096", "la8 512", "la8 4,096");
        for (Family family : Family.values()) {
            atOtherLengths((wavelet, length) -> family(family, wavelet, length));
        }
        for (Drifting process : Drifting.values()) {
            atOtherLengths((wavelet, length) -> drifting(process, wavelet, length, false));
        }
        page.paragraph("## Where the truth is negative");
        page.paragraph("""
                The same ratio at 1,024 rows, with A⁻¹ times the expected periodogram as the truth. \
                An estimate that is never
                negative cannot come near it where the autoregression alternates or resonates.
                """);
        page.header("autoregression", "haar", "la8");
        for (Drifting process : Drifting.values()) {
            double[] ratios = WAVELETS.stream()
                    .mapToDouble(wavelet -> overRunningMean(wavelet, drifting(process, wavelet, LENGTH, true)))
                    .toArray();
            Paths.row(page, process.description(), 2, ratios);
        }
    }

    private void rivals(Wavelet wavelet) throws IOException, InterruptedException {
        List<Cell> cells = new ArrayList<>();
        for (Example example : Example.values()) {
            double[][] spectrum = example.spectrum();
            cells.add(cell(example.description(), EXAMPLE_PATHS, path -> Trial.draw(wavelet, spectrum, SEED, path)));
        }
        Arrays.stream(Family.values()).forEach(family -> cells.add(family(family, wavelet, LENGTH)));
        Arrays.stream(Drifting.values()).forEach(process -> cells.add(drifting(process, wavelet, LENGTH, false)));
        List<List<Trial>> trials = cells.stream().map(Cell::trials).toList();
        double[] trend = Peer.TREND_LSW.errors(wavelet, trials);
        double[] ewspec = Peer.EWSPEC.errors(wavelet, trials);
        page.header("spectra", "default's error", "best running mean", "TrendLSW", "`paper`", "`ewspec`");
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            double ours = error(wavelet, cell);
            double paper = error(cell, x -> LswSpectrum.of(x, wavelet, Example.LEVELS, Boundary.PERIODIC, PAPER));
            page.row(
                    cell.name(),
                    StudyPage.number(ours, 4),
                    StudyPage.number(Paths.mean(RunningMean.errors(wavelet, cell.trials())) / ours, 2),
                    StudyPage.number(trend[i] / ours, 2),
                    StudyPage.number(paper / ours, 1),
                    StudyPage.number(ewspec[i] / ours, 1));
        }
    }

    private void atOtherLengths(BiFunction<Wavelet, Integer, Cell> cells) {
        List<String> row = new ArrayList<>(List.of(""));
        for (Wavelet wavelet : WAVELETS) {
            for (int length : new int[] {512, 4096}) {
                Cell cell = cells.apply(wavelet, length);
                row.set(0, cell.name());
                row.add(StudyPage.number(overRunningMean(wavelet, cell), 2));
            }
        }
        page.row(row.toArray());
    }

    private Cell family(Family family, Wavelet wavelet, int length) {
        int levels = Modwt.maxLevel(length);
        long seed = SEED + 1 + family.ordinal();
        return cell(
                "random: " + family.description(),
                PATHS,
                i -> Trial.draw(wavelet, family.draw(length, levels, i, tuning), seed, i));
    }

    private static Cell drifting(Drifting process, Wavelet wavelet, int length, boolean signed) {
        double[][] truth = process.spectrum(wavelet, length, signed);
        return cell(process.description(), PATHS, path -> new Trial(truth, process.sample(length, SEED, path)));
    }

    private static Cell cell(String name, int paths, IntFunction<Trial> trial) {
        return new Cell(name, IntStream.range(0, paths).mapToObj(trial).toList());
    }

    private static double overRunningMean(Wavelet wavelet, Cell cell) {
        return Paths.mean(RunningMean.errors(wavelet, cell.trials())) / error(wavelet, cell);
    }

    private static double error(Wavelet wavelet, Cell cell) {
        return error(cell, x -> LswSpectrum.of(x, wavelet, Modwt.maxLevel(x.length), Boundary.REFLECT));
    }

    private static double error(Cell cell, Function<double[], LswSpectrum> estimator) {
        return Paths.means(cell.trials().size(), path -> {
            Trial trial = cell.trials().get(path);
            return new double[] {trial.error(estimator.apply(trial.path()))};
        })[0];
    }
}
