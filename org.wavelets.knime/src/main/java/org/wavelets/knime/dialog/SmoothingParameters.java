package org.wavelets.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.node.haarfisz.HaarFiszSettings;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings;

/** The settings of a node that smooths power: the Haar-Fisz Smoother and the LSW Spectrum. */
public abstract class SmoothingParameters extends SeriesParameters {
    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "method")
    @Widget(title = "Estimator", description = """
        <b>Adaptive</b> (<tt>adaptive</tt>) is the more accurate, needs no tuning and is never negative.
        <b>Fryzlewicz and Nason</b> (<tt>paper</tt>) is the published estimator, for comparison with other work.\
        """)
    @ChoicesProvider(Methods.class)
    @ValueReference(Method.class)
    @Effect(predicate = Smooths.class, type = EffectType.SHOW)
    String method = SmoothingSettings.DEFAULTS.method().id();

    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "threshold")
    @Widget(title = "Threshold", description = """
        <b>Soft</b> (<tt>soft</tt>) shrinks every jump. <b>Hard</b> (<tt>hard</tt>) keeps the clear ones whole.\
        """)
    @ChoicesProvider(Thresholds.class)
    @Effect(predicate = ByPaper.class, type = EffectType.SHOW)
    String threshold = SmoothingSettings.DEFAULTS.threshold().id();

    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "constant")
    @Widget(
            title = "Threshold constant (0 = automatic)",
            description = "The paper's c: a larger one gives a smoother result. 0 chooses it from the data.")
    @Effect(predicate = ByPaper.class, type = EffectType.SHOW)
    double constant = SmoothingSettings.DEFAULTS.constant();

    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "translation-invariant")
    @Widget(
            title = "Average over all shifts",
            description =
                    "Makes the result translation-invariant, so that steps fall where the data have them and not on a"
                            + " fixed grid of halves.")
    @ValueReference(AllShifts.class)
    @Effect(predicate = ByPaper.class, type = EffectType.SHOW)
    boolean translationInvariant = SmoothingSettings.DEFAULTS.translationInvariant();

    protected final SmoothingSettings smoothing() {
        return new SmoothingSettings(
                Choice.parse("method", method, SmoothingSettings.Method.values()),
                Choice.parse("threshold", threshold, SmoothingSettings.Threshold.values()),
                constant,
                translationInvariant);
    }

    /** Marks the mode of a node that can do other things than smoothing. */
    public interface Mode extends ParameterReference<String> {}

    /** The node smooths, by an estimator that reaches beyond the ends of the series. */
    public static final class SmoothsAcrossEnds implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer form) {
            return form.getPredicate(Smooths.class)
                    .and(form.getPredicate(IsPaper.class).negate().or(form.getPredicate(AllShifts.class)));
        }
    }

    interface Method extends ParameterReference<String> {}

    static final class AllShifts implements BooleanReference {}

    static final class IsPaper extends Condition {
        IsPaper() {
            super(Method.class, SmoothingSettings.Method.PAPER);
        }
    }

    static final class Smooths implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer form) {
            return form.isMissing(Mode.class)
                    ? form.getConstant(input -> true)
                    : form.getString(Mode.class).isEqualTo(HaarFiszSettings.Mode.SMOOTH.id());
        }
    }

    static final class ByPaper implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer form) {
            return form.getPredicate(Smooths.class).and(form.getPredicate(IsPaper.class));
        }
    }

    static final class Methods extends Choices {
        Methods() {
            super(SmoothingSettings.Method.values(), method -> switch (method) {
                case ADAPTIVE -> "Adaptive (recommended)";
                case PAPER -> "Fryzlewicz and Nason";
            });
        }
    }

    static final class Thresholds extends Choices {
        Thresholds() {
            super(SmoothingSettings.Threshold.values(), threshold -> switch (threshold) {
                case SOFT -> "Soft";
                case HARD -> "Hard";
            });
        }
    }
}
