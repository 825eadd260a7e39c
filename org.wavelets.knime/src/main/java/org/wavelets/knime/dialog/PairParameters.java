package org.wavelets.knime.dialog;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.node.pair.PairSettings;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.core.bivariate.Kernel;

/** The settings of a node that compares each series with a reference. */
public abstract class PairParameters extends SeriesParameters {
    private static final PairSettings DEFAULTS = PairSettings.DEFAULTS;

    @Layout(Sections.Columns.class)
    @Persist(configKey = "reference")
    @Widget(title = "Reference column", description = """
        The series that each of the others is compared with, where the two overlap in time. A positive delay means
        that a series lags the reference. <b>Automatic</b> takes the likeliest other numeric column, and names it in
        a warning.\
        """)
    @ChoicesProvider(ColumnChoices.NumbersOrGuess.class)
    String reference = ColumnChoices.AUTOMATIC;

    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "levels")
    @Widget(
            title = Texts.LEVELS_TITLE,
            description = Texts.LEVELS + "0 gives all that suit each series, and running results at "
                    + PairSettings.DEFAULT_RUNNING_LEVELS + " levels.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastLevel.class)
    int levels = DEFAULTS.levels();

    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "biased")
    @Widget(title = Texts.BIASED_TITLE, description = Texts.BIASED, advanced = true)
    @ValueReference(Switches.Biased.class)
    boolean biased = DEFAULTS.biased();

    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "boundary")
    @Widget(title = Boundaries.TITLE, description = Boundaries.DESCRIPTION, advanced = true)
    @ChoicesProvider(Boundaries.class)
    @Effect(predicate = Switches.UsesEnds.class, type = EffectType.SHOW)
    String boundary = DEFAULTS.boundary().id();

    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "kernel")
    @Widget(title = "Kernel of the intervals", advanced = true, description = """
        How the intervals measure the scatter of the coefficients. <b>Bartlett</b> (<tt>bartlett</tt>) suits most
        data. <b>Rectangular</b> (<tt>rectangular</tt>) falls back on it where it gives a negative variance.
        <b>None</b> (<tt>none</tt>) assumes Gaussian series.\
        """)
    @ChoicesProvider(Kernels.class)
    @ValueReference(KernelChoice.class)
    String kernel = DEFAULTS.kernel().id();

    @Layout(Sections.Method.Estimator.class)
    @Persist(configKey = "truncation")
    @Widget(
            title = "Kernel's last lag (0 = automatic)",
            advanced = true,
            description = "The lag in rows at which the kernel is cut off. 0 gives one that grows with the level.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastRow.class)
    @Effect(predicate = HasNoKernel.class, type = EffectType.HIDE)
    int truncation = DEFAULTS.truncation();

    @Layout(Sections.Output.class)
    @Persist(configKey = "confidence")
    @Widget(title = Texts.CONFIDENCE_TITLE, description = Texts.CONFIDENCE)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.BelowOne.class)
    double confidence = DEFAULTS.confidence();

    @Layout(Sections.Output.class)
    @Persist(configKey = "running")
    @Widget(
            title = "Append running results",
            description =
                    "Appends each level's results in a moving window to the <i>Running</i> table, and adds them to the"
                            + " plot.")
    @ValueReference(Switches.Running.class)
    boolean running = DEFAULTS.running();

    @Layout(Sections.Output.class)
    @Persist(configKey = "window")
    @Widget(
            title = Texts.WINDOW_TITLE,
            description = Texts.WINDOW + "It must be at least " + PairSettings.SHORTEST_WINDOW
                    + "; 0 gives a window that grows with the level.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastRow.class)
    @Effect(predicate = Switches.Running.class, type = EffectType.SHOW)
    int window = DEFAULTS.window();

    @Layout(Sections.Output.class)
    @Persist(configKey = "grow-window")
    @Widget(title = Texts.GROW_WINDOW_TITLE, description = Texts.GROW_WINDOW, advanced = true)
    @Effect(predicate = Switches.Running.class, type = EffectType.SHOW)
    boolean growWindow = DEFAULTS.growWindow();

    @Override
    protected final InputSettings input() {
        return super.input().withReference(ColumnChoices.chosen(reference));
    }

    protected final PairSettings pair() {
        return new PairSettings(
                levels,
                biased,
                Boundaries.parse(boundary),
                confidence,
                Choice.parse("kernel", kernel, Kernel.values(), Kernel::id),
                truncation,
                running,
                window,
                growWindow);
    }

    interface KernelChoice extends ParameterReference<String> {}

    static final class HasNoKernel extends Condition {
        HasNoKernel() {
            super(KernelChoice.class, Kernel.NONE::id);
        }
    }

    static final class Kernels extends Choices {
        Kernels() {
            super(Kernel.values(), Kernel::id, kernel -> switch (kernel) {
                case BARTLETT -> "Bartlett";
                case RECTANGULAR -> "Rectangular";
                case NONE -> "None (Gaussian series)";
            });
        }
    }
}
