package org.wavelets.knime.dialog;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.util.BooleanReference;

/** Check boxes that several dialogs have, and that other settings are shown with. */
public final class Switches {
    private Switches() {}

    /** Running results are appended. */
    public static final class Running implements BooleanReference {}

    /** Each level's estimate includes the boundary coefficients. */
    public static final class Biased implements BooleanReference {}

    /** Some result reaches beyond the ends of the series. */
    public static final class UsesEnds implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer form) {
            return form.getPredicate(Running.class).or(form.getPredicate(Biased.class));
        }
    }
}
