package org.wavelets.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.wavelets.cli.Main;

/**
 * Runs a command, then writes the process's peak resident memory in megabytes to a file, or NaN where the system does
 * not tell it. The file's name comes before the command.
 */
public final class PeakMemory {
    private static final Path STATUS = Path.of("/proc/self/status");

    private PeakMemory() {}

    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> write(Path.of(args[0]))));
        Main.main(Arrays.copyOfRange(args, 1, args.length));
    }

    private static void write(Path file) {
        try {
            List<String> lines = Files.isReadable(STATUS) ? Files.readAllLines(STATUS) : List.of();
            double kilobytes = lines.stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
                    .findFirst()
                    .orElse(Double.NaN);
            Files.writeString(file, Double.toString(kilobytes / 1024));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
