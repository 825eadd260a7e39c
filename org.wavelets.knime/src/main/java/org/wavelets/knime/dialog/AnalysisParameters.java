package org.wavelets.knime.dialog;

import java.util.List;
import java.util.Optional;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.wavelets.analysis.AnalysisException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.table.Schema;

/** The settings of any node. The build writes a subclass for each, with an annotated field for each option. */
public abstract class AnalysisParameters implements NodeParameters {
    /** The analysis' name in the catalog. */
    protected abstract String command();

    /** The fields' values. */
    protected abstract Values values();

    /** Fits the analysis to the input's columns, or throws an AnalysisException. */
    public final Job job(Schema schema) {
        return declaration().job(values(), schema);
    }

    public final Optional<Declaration.Alarm> alarm() {
        return declaration().alarm();
    }

    public final boolean wantsPlot() {
        return values().get(CommonOptions.PLOT);
    }

    /**
     * A sentence for each setting that was changed but does not apply. The dialog hides these, so a warning would name
     * what the user cannot see.
     */
    public final List<String> ignoredSettings() {
        Values values = values();
        return declaration().options().stream()
                .filter(option -> option.inCommand() && !values.get(option).equals(option.initial()))
                .filter(option -> option.condition().inputs().allMatch(Option::inDialog))
                .flatMap(option -> declaration().whyIgnored(option, values).stream())
                .toList();
    }

    @Override
    public final void validate() throws InvalidSettingsException {
        try {
            declaration().check(values());
        } catch (AnalysisException e) {
            throw new InvalidSettingsException(explain(e), e);
        }
    }

    /** A failure's message, with the dialog's title for the setting that mends it. */
    public final String explain(AnalysisException failure) {
        return failure.getMessage()
                + failure.setting()
                        .flatMap(declaration()::option)
                        .filter(Option::inDialog)
                        .map(option -> option.title().replaceFirst(" \\(.*", ""))
                        .map(title -> " See the setting " + Messages.quote(title) + ".")
                        .orElse("");
    }

    private Declaration declaration() {
        return Catalog.get(command());
    }
}
