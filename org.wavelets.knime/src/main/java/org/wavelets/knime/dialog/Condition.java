package org.wavelets.knime.dialog;

import java.util.List;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.wavelets.analysis.Choice;

/** Holds while a drop-down list shows one of the given values. */
public abstract class Condition implements EffectPredicateProvider {
    private final Class<? extends ParameterReference<String>> setting;
    private final List<Choice> values;

    protected Condition(Class<? extends ParameterReference<String>> setting, Choice... values) {
        this.setting = setting;
        this.values = List.of(values);
    }

    @Override
    public final EffectPredicate init(PredicateInitializer form) {
        return values.stream()
                .map(value -> form.getString(setting).isEqualTo(value.id()))
                .reduce(EffectPredicate::or)
                .orElseThrow();
    }
}
