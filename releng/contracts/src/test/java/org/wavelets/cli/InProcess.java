package org.wavelets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** What a command printed. It lies in the command line's package, to run hundreds of commands without a JVM each. */
public record InProcess(String out, String err) {
    public static Map<String, CommandLine> commands() {
        return Main.commandLine(Terminal.ofProcess()).getSubcommands();
    }

    public static InProcess run(String input, List<String> args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Main.run(
                new Terminal(
                        new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintWriter(err), Path.of(""), false),
                args);
        return new InProcess(out.toString(UTF_8), err.toString());
    }
}
