package org.wavelets.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wavelets.cli.csv.text.Remarks;

/**
 * Where a command runs.
 *
 * @param in standard input
 * @param out standard output, which unlike a PrintStream reports failures
 * @param err standard error
 * @param directory what relative paths start from
 * @param watched whether a person is looking at standard error
 */
record Terminal(InputStream in, OutputStream out, PrintWriter err, Path directory, boolean watched) implements Remarks {
    static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                Path.of(""),
                errorIsTerminal());
    }

    @Override
    public void warn(String message) {
        say("Warning: " + message);
    }

    @Override
    public void note(String message) {
        say("Note: " + message);
    }

    void error(String message) {
        say("Error: " + message);
    }

    /** Messages quote the user's cells, whose control characters must not reach the terminal. */
    private void say(String line) {
        err.println(line.replaceAll("\\p{Cc}", " "));
    }

    /** Java knows of a console only while the output is not redirected, and here it usually is. */
    private static boolean errorIsTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException notLinux) {
            return System.console() != null;
        }
    }
}
