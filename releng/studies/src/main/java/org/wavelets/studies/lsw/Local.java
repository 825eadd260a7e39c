package org.wavelets.studies.lsw;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.transform.Boundary;
import org.wavelets.studies.Battery;
import org.wavelets.studies.StudyPage;

/** The default spectrum's local variance and autocorrelation, and its bias. The argument is the number of paths. */
public final class Local {
    private static final int SEED = 41;
    private static final int LENGTH = 1024;
    private static final int LEVELS = 8;
    private static final int VARIANCE_PATHS = 200;
    private static final int PEER_PATHS = 12;
    private static final List<Wavelet> WAVELETS = List.of(Wavelet.HAAR, Wavelet.LA8);

    private final StudyPage page = new StudyPage();
    private final int paths;

    private Local(int paths) {
        this.paths = paths;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Local study = new Local(Paths.count(args, 60));
        study.page.paragraph("# Study: local variance and autocorrelation");
        study.page.paragraph(
                "`releng/study lsw.Local` writes this page, and needs R with locits. Unless stated, there are "
                        + study.paths + " paths of 1,024 rows,\nand the LSW Spectrum has its default settings.");
        study.variance();
        study.autocorrelation();
        study.stationary();
        study.gaps();
        Paths.save(study.page, "lsw-local", args);
    }

    private void variance() {
        page.paragraph("## Local variance");
        page.paragraph("""
                The root mean squared error of the logarithm, for Gaussian noise whose variance \
                moves, in 200 paths. The
                *best window* is a centred mean of the squares. It knows that the mean is zero, and \
                the truth chooses its width.
                """);
        page.header("variance", "default, 512", "best window, 512", "default, 2,048", "best window, 2,048");
        for (Profile profile : Profile.values()) {
            double[] few = varianceErrors(profile, 512);
            double[] many = varianceErrors(profile, 2048);
            Paths.row(page, profile.description(), 3, few[0], few[1], many[0], many[1]);
        }
    }

    private double[] varianceErrors(Profile profile, int length) {
        int[] reaches = RunningMean.reaches(length);
        double[] means = Paths.means(VARIANCE_PATHS, path -> {
            double[] series = Noise.WHITE.sample(length, SEED, path);
            double[] truth = profile.variance(series, SEED * paths + path);
            Arrays.setAll(series, t -> series[t] * Math.sqrt(truth[t]));
            double[] squares = Paths.squares(series);
            double[] errors = new double[reaches.length + 1];
            Arrays.setAll(
                    errors,
                    i -> Profile.logError(
                            i == 0
                                    ? estimate(series, Wavelet.HAAR).localVariance()
                                    : RunningMean.of(squares, reaches[i - 1]),
                            truth));
            return errors;
        });
        return new double[] {means[0], Arrays.stream(means).skip(1).min().orElseThrow()};
    }

    private void autocorrelation() throws IOException, InterruptedException {
        page.paragraph("## Local autocorrelation");
        page.paragraph("""
                The root mean squared error at lag 1, in 12 paths. locits 1.7.8's `lacf` chooses its own window.
                """);
        List<List<Trial>> cells = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Drifting process : Drifting.values()) {
            double[] truth = new double[LENGTH];
            Arrays.setAll(truth, t -> process.autocovariances(t, LENGTH)[1] / process.autocovariances(t, LENGTH)[0]);
            names.add(process.description());
            cells.add(IntStream.range(0, PEER_PATHS)
                    .mapToObj(path -> new Trial(new double[][] {truth}, process.sample(LENGTH, SEED, path)))
                    .toList());
        }
        names.add("AR(1), -0.9");
        cells.add(IntStream.range(0, PEER_PATHS)
                .mapToObj(path -> new Trial(
                        new double[][] {Paths.constant(LENGTH, -0.9)},
                        Battery.of(SEED, path, LENGTH).ar(-0.9)))
                .toList());
        double[] haar = Peer.LOCITS.errors(Wavelet.HAAR, cells);
        double[] la8 = Peer.LOCITS.errors(Wavelet.LA8, cells);
        page.header("series", "default", "locits, haar", "locits, la8");
        for (int i = 0; i < cells.size(); i++) {
            List<Trial> trials = cells.get(i);
            double ours = Paths.means(PEER_PATHS, path -> new double[] {
                Paths.squaredError(
                        estimate(trials.get(path).path(), Wavelet.HAAR).autocorrelation(1),
                        trials.get(path).spectrum()[0])
            })[0];
            Paths.row(page, names.get(i), 3, Paths.roots(new double[] {ours, haar[i], la8[i]}));
        }
        double echo = Paths.means(paths, path -> {
            double[] series = Battery.recursion(Battery.of(SEED, path, LENGTH).noise(), 0, 0, 0, 0, 0, 0, 0.67);
            double[] correlation = estimate(series, Wavelet.HAAR).autocorrelation(7);
            return new double[] {Paths.squaredError(correlation, Paths.constant(LENGTH, 0.67))};
        })[0];
        Paths.row(page, "an echo of 0.67 after 7 rows, at lag 7", 3, Math.sqrt(echo), Double.NaN, Double.NaN);
    }

    private void stationary() {
        page.paragraph("## Stationary series");
        page.paragraph("White noise should give 1 throughout.");
        page.header("mean spectrum × 2^j", "1", "2", "3", "4", "5", "6", "7", "8");
        for (Wavelet wavelet : WAVELETS) {
            Paths.row(page, wavelet.id(), 2, Paths.means(paths, path -> {
                LswSpectrum spectrum = estimate(Noise.WHITE.sample(LENGTH, SEED, path), wavelet);
                double[] ratios = new double[LEVELS];
                Arrays.setAll(ratios, i -> Math.scalb(Paths.mean(spectrum.level(i + 1)), i + 1));
                return ratios;
            }));
        }
        page.paragraph("""
                These have unit variance. The true autocorrelations are the AR(1) coefficients, and \
                0.74 for the AR(2). The series
                with 0.97 has part of its variance beyond level 8. With heavy tails the local \
                variance follows the largest outliers.
                """);
        page.header("series", "local variance", "its RMS error", "autocorrelation at lag 1");
        for (Noise noise : Noise.values()) {
            for (Wavelet wavelet : WAVELETS) {
                double[] means = Paths.means(paths, path -> {
                    LswSpectrum spectrum = estimate(noise.sample(LENGTH, SEED, path), wavelet);
                    double[] variance = spectrum.localVariance();
                    double error = Paths.squaredError(variance, Paths.constant(LENGTH, 1));
                    return new double[] {Paths.mean(variance), error, Paths.mean(spectrum.autocorrelation(1))};
                });
                Paths.row(page, noise.description() + ", " + wavelet.id(), 2, means[0], Math.sqrt(means[1]), means[2]);
            }
        }
    }

    private void gaps() {
        page.paragraph("## Gaps");
        page.paragraph("The mean estimate with 24% of the values missing, over that from the whole series.");
        page.header("series", "level 1, scattered", "variance, scattered", "level 1, outage", "variance, outage");
        for (Noise noise : List.of(Noise.WHITE, Noise.PERSISTENT, Noise.ALTERNATING, Noise.RESONANT)) {
            double[] means = Paths.means(paths / 2, path -> {
                Battery battery = Battery.of(SEED, path, LENGTH);
                double[] series = noise.sample(LENGTH, SEED, path);
                return List.of(series, battery.withGaps(series, 0.24), battery.withOutage(series, 0.24)).stream()
                        .map(values -> estimate(values, Wavelet.HAAR))
                        .flatMapToDouble(s ->
                                Arrays.stream(new double[] {Paths.mean(s.level(1)), Paths.mean(s.localVariance())}))
                        .toArray();
            });
            // The resonant series has no power at level 1.
            double finest = noise == Noise.RESONANT ? Double.NaN : means[0];
            double[] ratios = {means[2] / finest, means[3] / means[1], means[4] / finest, means[5] / means[1]};
            Paths.row(page, noise.description(), 3, ratios);
        }
    }

    private static LswSpectrum estimate(double[] series, Wavelet wavelet) {
        return LswSpectrum.withGaps(series, wavelet, LEVELS, Boundary.REFLECT);
    }
}
