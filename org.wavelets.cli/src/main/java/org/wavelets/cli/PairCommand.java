package org.wavelets.cli;

import org.wavelets.analysis.series.InputSettings;
import picocli.CommandLine.Option;

/** A command that compares each series with a reference. */
public abstract class PairCommand extends SeriesCommand {
    @Option(
            names = "--reference",
            paramLabel = "NAME",
            description = "The series that each --column is compared with. Default: one is guessed, and reported.")
    private String reference = "";

    @Override
    protected final InputSettings input() {
        return super.input().withReference(reference);
    }
}
