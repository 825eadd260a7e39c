package org.wavelets.engine.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Runs the command-line jar in a JVM of its own. */
public final class CommandLine {

    private final List<String> arguments = new ArrayList<>();

    /** The command of a node, with the node's settings as its options: their names are the same. */
    public CommandLine(NodeKind kind, Path input, Map<String, ?> settings) {
        arguments.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        arguments.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        arguments.addAll(List.of("-cp", System.getProperty("wavelets.cli"), "org.wavelets.cli.Main", kind.command()));
        if (input != null) {
            arguments.add((kind == NodeKind.SIMULATE ? "--spectrum=" : "") + input);
        }
        settings.forEach(this::addOption);
    }

    /** Returns the CSV text that the command prints with these further options. It must succeed. */
    public String run(String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(arguments);
        command.addAll(List.of(options));
        Path output = Files.createTempFile("command", ".csv");
        Path errors = Files.createTempFile("command", ".log");
        Process process = new ProcessBuilder(command)
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        assertEquals(0, process.waitFor(), command + "\n" + Files.readString(errors));
        return Files.readString(output);
    }

    private void addOption(String key, Object value) {
        if (value instanceof List<?> values) {
            values.forEach(item -> addOption(key, item));
        } else if (Boolean.TRUE.equals(value)) {
            arguments.add("--" + key);
        } else if (key.equals("given-noise-variance")) {
            // A dialog needs a choice and a number where the command takes either.
            addOption("noise-variance", value);
        } else if (key.equals("time-parts")) {
            addOption("time", value);
        } else if (!value.equals("given")) {
            arguments.add("--" + key + "=" + value);
        }
    }
}
