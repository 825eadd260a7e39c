package org.wavelets.knime.dialog;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.wavelets.analysis.Choice;

/** The entries of a drop-down list: each value's permanent id, which is stored, and its label, which is shown. */
public abstract class Choices implements StringChoicesProvider {
    private final List<StringChoice> choices;

    protected <T extends Choice> Choices(T[] values, Function<T, String> label) {
        this(values, Choice::id, label);
    }

    protected <T> Choices(T[] values, Function<T, String> id, Function<T, String> label) {
        choices = Arrays.stream(values)
                .map(value -> new StringChoice(id.apply(value), label.apply(value)))
                .toList();
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
        return choices;
    }
}
