package org.wavelets.studies.lsw;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.wavelets.core.filter.Wavelet;

/** Runs wavethresh's ewspec in R. Its errors are kept between runs, since it is the slow part of the study. */
final class Ewspec {
    private static final Path SCRIPT = Path.of("releng", "studies", "peers", "ewspec.R");
    private static final Path CACHE = Path.of("releng", "studies", "target", "ewspec");

    private Ewspec() {}

    /** Returns each path's mean squared error, as ewspec gives it or with its delays removed, whichever is better. */
    static double[] errors(Wavelet wavelet, List<Trial> trials) throws IOException, InterruptedException {
        long fingerprint = Files.readString(SCRIPT).hashCode();
        for (Trial trial : trials) {
            fingerprint = 31 * fingerprint + Arrays.hashCode(trial.path());
        }
        Path result = Files.createDirectories(CACHE).resolve(wavelet.id() + Long.toHexString(fingerprint) + ".txt");
        if (!Files.exists(result)) {
            run(wavelet, trials, result);
        }
        List<String> lines = Files.readAllLines(result);
        double[] plain = column(lines, 0);
        double[] aligned = column(lines, 1);
        return Arrays.stream(plain).sum() < Arrays.stream(aligned).sum() ? plain : aligned;
    }

    private static double[] column(List<String> lines, int index) {
        return lines.stream()
                .mapToDouble(line -> Double.parseDouble(line.split(" ")[index]))
                .toArray();
    }

    private static void run(Wavelet wavelet, List<Trial> trials, Path result) throws IOException, InterruptedException {
        Path input = CACHE.resolve("paths.bin");
        Path output = CACHE.resolve("errors.txt");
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
                        wavelet.id(),
                        String.valueOf(trials.get(0).path().length),
                        String.valueOf(trials.size()))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException("R failed. This study needs wavethresh (Debian: r-cran-wavethresh).");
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
