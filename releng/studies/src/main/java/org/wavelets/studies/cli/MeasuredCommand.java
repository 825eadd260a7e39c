package org.wavelets.studies.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavelets.cli.Main;

/**
 * What one command cost in a process of its own, with its output discarded. It needs Linux, for /proc.
 *
 * @param seconds the time on the clock, with Java's start
 * @param cpuSeconds the processor time of all threads
 * @param megabytes the peak resident memory
 */
record MeasuredCommand(double seconds, double cpuSeconds, double megabytes) {
    private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+) kB");
    private static final int POLL_MILLIS = 20;

    static MeasuredCommand run(String heap, List<String> args) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                // A small start makes the heap, and so the resident memory, grow with the need.
                "-Xms32m",
                "-Xmx" + heap,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(args);
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        double cpuSeconds = 0;
        double megabytes = 0;
        while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
            cpuSeconds = process.info()
                    .totalCpuDuration()
                    .map(cpu -> cpu.toMillis() / 1e3)
                    .orElse(cpuSeconds);
            megabytes = Math.max(megabytes, peakMegabytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IllegalStateException(
                    args + " failed: " + new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
        }
        return new MeasuredCommand(seconds, cpuSeconds, megabytes);
    }

    private static double peakMegabytes(Process process) {
        try {
            Matcher peak = PEAK.matcher(Files.readString(Path.of("/proc", Long.toString(process.pid()), "status")));
            return peak.find() ? Long.parseLong(peak.group(1)) / 1024.0 : 0;
        } catch (IOException justEnded) {
            return 0;
        }
    }
}
