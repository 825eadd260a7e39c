package org.wavelets.cli;

import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The options that say what is written, and where. */
final class OutputOptions {
    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "The table to write. Only that one is computed. Default: the command's first.")
    private String table;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes the table to this file, not to standard output. It may not be the input file.")
    private Path output;

    @Option(
            names = "--plot",
            paramLabel = "FILE",
            description = "Draws the plot: a picture into a `.png` file, or a page to explore into an `.html` file."
                    + " If that fails, the table is still written, with a warning.")
    private Path plot;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows the command's options, with an example.")
    private boolean help;

    Optional<String> table() {
        return Optional.ofNullable(table);
    }

    /** Null for standard output. */
    Path output() {
        return output;
    }

    /** Null for no plot. */
    Path plot() {
        return plot;
    }
}
