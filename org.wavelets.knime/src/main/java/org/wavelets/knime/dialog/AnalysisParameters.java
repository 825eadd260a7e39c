package org.wavelets.knime.dialog;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.wavelets.analysis.AnalysisException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.table.Schema;

/**
 * The settings of any node. Each concrete class is annotated {@code @LoadDefaultsForAbsentFields}, which KNIME does not
 * inherit, so that workflows that were saved before a setting existed still load.
 */
public abstract class AnalysisParameters implements NodeParameters {
    @Layout(Sections.Output.Plot.class)
    @Persist(configKey = "plot")
    @Widget(title = "Draw the plot", description = """
        Draws the picture at the last port. Switch it off to save time in loops and scheduled runs; the port then
        holds a placeholder. A plot that cannot be drawn gives a warning and never fails the node.\
        """)
    boolean plot = true;

    /** Fits the analysis to the input's columns, or throws an AnalysisException. */
    public abstract Job job(Schema schema);

    /** Throws an AnalysisException if a setting is wrong whatever the input. */
    protected abstract void check();

    public final boolean wantsPlot() {
        return plot;
    }

    @Override
    public final void validate() throws InvalidSettingsException {
        try {
            check();
        } catch (AnalysisException e) {
            throw new InvalidSettingsException(explain(e), e);
        }
    }

    /** A failure's message, with the dialog's title for the setting that mends it. */
    public final String explain(AnalysisException failure) {
        return failure.getMessage()
                + failure.setting()
                        .flatMap(this::titleOf)
                        .map(title -> " See the setting " + Messages.quote(title) + ".")
                        .orElse("");
    }

    private Optional<String> titleOf(String key) {
        return Stream.<Class<?>>iterate(getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(field -> field.isAnnotationPresent(Persist.class)
                        && field.getAnnotation(Persist.class).configKey().equals(key))
                .map(field -> field.getAnnotation(Widget.class).title().replaceFirst(" \\(.*", ""))
                .findFirst();
    }
}
