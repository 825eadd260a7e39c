package org.wavelets.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Plan;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.table.Schema;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that analyses a file by group and in time order, and chooses its own columns. */
public abstract class FileCommand extends JobCommand {
    @Parameters(paramLabel = "FILE", description = "The CSV file, or - for standard input.")
    private Path file;

    @Option(names = "--group", paramLabel = "NAME", description = "Analyse each group of this column. Repeatable.")
    private List<String> groups = new ArrayList<>();

    @Option(
            names = "--time",
            paramLabel = "NAME",
            description = "The column of numbers, dates or quarters that orders the rows. Default: the rows' order.")
    private String time = "";

    /** The analysis for a file with these columns. */
    protected abstract Analysis analysis(Schema schema);

    /** The shared input options, as the user gave them. */
    protected InputSettings input() {
        return new InputSettings(List.of(), "", groups, time, format().dateOrder(), Preparation.NONE, Gaps.AUTO);
    }

    @Override
    protected final Optional<Path> inputFile() {
        return Optional.of(file);
    }

    @Override
    protected final Job job(Schema schema) {
        return new Plan(analysis(schema), input(), schema);
    }

    @Override
    protected List<String> namedColumns() {
        InputSettings input = input();
        List<String> names = new ArrayList<>(input.columns());
        names.addAll(input.groups());
        names.addAll(List.of(input.reference(), input.time()));
        names.removeIf(String::isBlank);
        return names;
    }
}
