package org.wavelets.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.wavelets.cli.Main;

/** Runs a command, and writes the most heap that it had in use to a file. The file's name comes before the command. */
public final class PeakHeap {
    private PeakHeap() {}

    public static void main(String[] args) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> write(Path.of(args[0]))));
        Main.main(Arrays.copyOfRange(args, 1, args.length));
    }

    /** Counts garbage too, and adds up peaks that need not coincide, so it is an upper bound. */
    private static void write(Path file) {
        long bytes = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .mapToLong(pool -> pool.getPeakUsage().getUsed())
                .sum();
        try {
            Files.writeString(file, Long.toString(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
