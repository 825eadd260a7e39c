package org.wavelets.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.table.Schema;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** A command that runs a job and writes one of its tables. Most commands extend {@link SeriesCommand}. */
public abstract class JobCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Mixin
    private FormatOptions format;

    @Option(names = "--table", paramLabel = "NAME", description = "The table to write. Default: the command's first.")
    private String table;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the table to this file, not to standard output.")
    private Path output;

    @Option(names = "--plot", paramLabel = "FILE.png", description = "Draw the plot into this file.")
    private Path plot;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    private boolean help;

    /** The CSV file to read, if any; {@code -} is standard input. */
    protected abstract Optional<Path> inputFile();

    /** The job for a file with these columns; without a file there are none. */
    protected abstract Job job(Schema schema);

    /** Builds whatever does not depend on the file, so that a bad setting fails before a long read. */
    void checkSettings() {}

    /** The columns that options name, which help to find the header and are read as numbers if they can be. */
    protected List<String> namedColumns() {
        return List.of();
    }

    /** The table that --table asks for, for a command whose work depends on it. */
    protected final Optional<String> chosenTable() {
        return Optional.ofNullable(table);
    }

    final FormatOptions format() {
        return format;
    }

    @Override
    public final Integer call() throws IOException {
        checkSettings();
        try {
            new Runner(this, main.terminal(), output, plot).run();
        } catch (OutOfMemoryError e) {
            throw Limits.heapFilled();
        }
        return 0;
    }
}
