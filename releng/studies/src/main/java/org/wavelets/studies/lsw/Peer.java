package org.wavelets.studies.lsw;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.core.filter.Wavelet;

/** The estimators in R. Their errors are kept between runs, since they are the slow part of a study. */
enum Peer {
    EWSPEC("ewspec"),
    TREND_LSW("TrendLSW"),
    /** Its truth is the autocorrelation at lag 1, in place of a spectrum. */
    LOCITS("locits");

    private static final Path SCRIPT = Path.of("releng", "studies", "peers", "lsw.R");
    private static final Path CACHE = Path.of("releng", "studies", "target", "lsw-peers");

    private final String id;

    Peer(String id) {
        this.id = id;
    }

    /** Returns each cell's mean squared error, by the way of running the peer that is best for that cell. */
    double[] errors(Wavelet wavelet, List<List<Trial>> cells) throws IOException, InterruptedException {
        List<Trial> trials = cells.stream().flatMap(List::stream).toList();
        long fingerprint = Files.readString(SCRIPT).hashCode();
        for (Trial trial : trials) {
            fingerprint = 31 * fingerprint + Arrays.hashCode(trial.path()) + Arrays.deepHashCode(trial.spectrum());
        }
        Path result = Files.createDirectories(CACHE).resolve(id + "-" + wavelet.id() + Long.toHexString(fingerprint));
        if (!Files.exists(result)) {
            run(wavelet, trials, result);
        }
        List<String> lines = Files.readAllLines(result);
        double[] errors = new double[cells.size()];
        for (int cell = 0, from = 0;
                cell < errors.length;
                from += cells.get(cell++).size()) {
            errors[cell] = leastMean(lines.subList(from, from + cells.get(cell).size()));
        }
        return errors;
    }

    private static double leastMean(List<String> lines) {
        return IntStream.range(0, lines.get(0).split(" ").length)
                .mapToObj(way -> Paths.mean(lines.stream()
                        .mapToDouble(line -> Double.parseDouble(line.split(" ")[way]))
                        .toArray()))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private void run(Wavelet wavelet, List<Trial> trials, Path result) throws IOException, InterruptedException {
        Path input = CACHE.resolve(id + ".bin");
        Path output = CACHE.resolve(id + ".txt");
        try (DataOutputStream stream = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(input)))) {
            for (Trial trial : trials) {
                write(trial.path(), stream);
                for (double[] level : trial.spectrum()) {
                    write(level, stream);
                }
            }
        }
        Process process = new ProcessBuilder(
                        "Rscript",
                        SCRIPT.toString(),
                        input.toString(),
                        output.toString(),
                        id,
                        wavelet.id(),
                        String.valueOf(trials.get(0).path().length),
                        String.valueOf(trials.size()))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("R failed. This study needs the packages wavethresh, TrendLSW and locits.");
        }
        Files.move(output, result, StandardCopyOption.REPLACE_EXISTING);
        Files.delete(input);
    }

    private static void write(double[] values, DataOutputStream stream) throws IOException {
        for (double value : values) {
            stream.writeDouble(value);
        }
    }
}
