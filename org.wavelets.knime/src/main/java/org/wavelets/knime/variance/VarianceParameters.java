package org.wavelets.knime.variance;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.wavelets.analysis.node.variance.VarianceAnalysis;
import org.wavelets.analysis.node.variance.VarianceSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.knime.dialog.Boundaries;
import org.wavelets.knime.dialog.Bounds;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.SeriesParameters;
import org.wavelets.knime.dialog.Switches;
import org.wavelets.knime.dialog.Texts;
import org.wavelets.knime.dialog.Wavelets;

@LoadDefaultsForAbsentFields
final class VarianceParameters extends SeriesParameters {
    private static final VarianceSettings DEFAULTS = VarianceSettings.DEFAULTS;

    @Layout(Sections.Method.class)
    @Persist(configKey = "wavelet")
    @Widget(title = "Wavelet", description = Wavelets.FOR_LEVELS)
    @ChoicesProvider(Wavelets.class)
    String wavelet = DEFAULTS.wavelet().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "levels")
    @Widget(
            title = Texts.LEVELS_TITLE,
            description = Texts.LEVELS + "0 gives all that each series supports, and "
                    + VarianceSettings.DEFAULT_RUNNING_LEVELS + " running columns.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastLevel.class)
    int levels = DEFAULTS.levels();

    @Layout(Sections.Method.class)
    @Persist(configKey = "biased")
    @Widget(title = Texts.BIASED_TITLE, description = Texts.BIASED, advanced = true)
    @ValueReference(Switches.Biased.class)
    boolean biased = DEFAULTS.biased();

    @Layout(Sections.Method.class)
    @Persist(configKey = "boundary")
    @Widget(title = Boundaries.TITLE, description = Boundaries.DESCRIPTION, advanced = true)
    @ChoicesProvider(Boundaries.class)
    @Effect(predicate = Switches.UsesEnds.class, type = EffectType.SHOW)
    String boundary = DEFAULTS.boundary().id();

    @Layout(Sections.Output.class)
    @Persist(configKey = "confidence")
    @Widget(title = Texts.CONFIDENCE_TITLE, description = Texts.CONFIDENCE)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.BelowOne.class)
    double confidence = DEFAULTS.confidence();

    @Layout(Sections.Output.class)
    @Persist(configKey = "running")
    @Widget(
            title = "Append the running variance",
            description = "Appends each level's variance in a moving window to the table at the second port.")
    @ValueReference(Switches.Running.class)
    boolean running = DEFAULTS.running();

    @Layout(Sections.Output.class)
    @Persist(configKey = "window")
    @Widget(title = Texts.WINDOW_TITLE, description = Texts.WINDOW + "0 gives a window that grows with the level.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastRow.class)
    @Effect(predicate = Switches.Running.class, type = EffectType.SHOW)
    int window = DEFAULTS.window();

    @Layout(Sections.Output.class)
    @Persist(configKey = "grow-window")
    @Widget(title = Texts.GROW_WINDOW_TITLE, description = Texts.GROW_WINDOW, advanced = true)
    @Effect(predicate = Switches.Running.class, type = EffectType.SHOW)
    boolean growWindow = DEFAULTS.growWindow();

    @Override
    protected Analysis analysis() {
        return new VarianceAnalysis(new VarianceSettings(
                Wavelets.parse(wavelet),
                levels,
                biased,
                Boundaries.parse(boundary),
                confidence,
                running,
                window,
                growWindow));
    }
}
