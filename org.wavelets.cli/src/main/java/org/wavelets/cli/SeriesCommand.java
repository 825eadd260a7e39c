package org.wavelets.cli;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.table.Schema;
import picocli.CommandLine.Option;

/** A command that analyses the series that the user picks. A subclass adds its options and builds its analysis. */
public abstract class SeriesCommand extends FileCommand {
    @Option(
            names = "--column",
            paramLabel = "NAME",
            description = "The series. Repeatable. Default: one is guessed, and reported.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--prepare", paramLabel = "STEP", description = "What to do to the values first.")
    private Preparation preparation = InputSettings.DEFAULTS.preparation();

    @Option(names = "--gaps", paramLabel = "RULE", description = "What to do about missing values inside a series.")
    private Gaps gaps = InputSettings.DEFAULTS.gaps();

    /** The analysis that the options describe. A bad value is refused with a SettingException. */
    protected abstract Analysis analysis();

    @Override
    protected final Analysis analysis(Schema schema) {
        return analysis();
    }

    @Override
    final void checkSettings() {
        analysis();
    }

    @Override
    protected InputSettings input() {
        return super.input()
                .withColumns(columns.toArray(new String[0]))
                .withPreparation(preparation)
                .withGaps(gaps);
    }
}
