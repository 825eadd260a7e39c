package org.wavelets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: a small heap, and a signal. */
@Timeout(300)
class ProcessTest {
    @TempDir
    private Path folder;

    private Process start(String heap, String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(args));
        return new ProcessBuilder(command).redirectErrorStream(true).start();
    }

    private String input(int rows) throws IOException {
        return Files.writeString(folder.resolve("in.csv"), "x\n" + "1\n7\n2\n5\n3\n".repeat(rows / 5))
                .toString();
    }

    private long fileCount() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.count();
        }
    }

    @Test
    void aSmallHeapGetsTheFigureAndTheRemedy() throws IOException, InterruptedException {
        Process process = start("32m", "periodogram", input(1_000_000));
        String said = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(1, process.waitFor(), said);
        assertTrue(said.contains("needs about") && said.contains("-Xmx"), said);
        assertFalse(said.contains("OutOfMemoryError"), said);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aSignalWhileWritingLeavesTheOldFileAndNoOther() throws IOException, InterruptedException {
        Path output = Files.writeString(folder.resolve("out.csv"), "old");
        Process process = start("512m", "periodogram", input(500_000), "--levels", "12", "-o", output.toString());
        try {
            while (process.isAlive() && fileCount() == 2) {
                Thread.sleep(2);
            }
        } finally {
            process.destroy();
        }
        assertEquals(143, process.waitFor());
        assertEquals("old", Files.readString(output));
        assertEquals(2, fileCount());
    }
}
