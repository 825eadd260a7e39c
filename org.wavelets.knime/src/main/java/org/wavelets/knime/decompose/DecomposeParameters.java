package org.wavelets.knime.decompose;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.node.decompose.DecomposeAnalysis;
import org.wavelets.analysis.node.decompose.DecomposeSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.knime.dialog.Boundaries;
import org.wavelets.knime.dialog.Bounds;
import org.wavelets.knime.dialog.Choices;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.SeriesParameters;
import org.wavelets.knime.dialog.Texts;
import org.wavelets.knime.dialog.Wavelets;

@LoadDefaultsForAbsentFields
final class DecomposeParameters extends SeriesParameters {
    private static final DecomposeSettings DEFAULTS = DecomposeSettings.DEFAULTS;

    @Layout(Sections.Method.class)
    @Persist(configKey = "wavelet")
    @Widget(
            title = "Wavelet",
            description = "Longer filters separate periods better and give smoother parts. Haar keeps jumps sharpest."
                    + Wavelets.NAMES)
    @ChoicesProvider(Wavelets.class)
    String wavelet = DEFAULTS.wavelet().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "levels")
    @Widget(
            title = Texts.LEVELS_TITLE,
            description = Texts.LEVELS + "0 gives " + DecomposeSettings.DEFAULT_LEVELS
                    + " details. More levels leave a slower smooth.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastLevel.class)
    int levels = DEFAULTS.levels();

    @Layout(Sections.Method.class)
    @Persist(configKey = "boundary")
    @Widget(title = Boundaries.TITLE, description = Boundaries.DESCRIPTION, advanced = true)
    @ChoicesProvider(Boundaries.class)
    String boundary = DEFAULTS.boundary().id();

    @Layout(Sections.Output.class)
    @Persist(configKey = "mode")
    @Widget(title = "Append", description = """
        <b>Details and smooth</b> (<tt>details</tt>) add up to the series. <b>Coefficients</b>
        (<tt>coefficients</tt>) are the wavelet and scaling coefficients, aligned in time: they split the variance,
        not the values.\
        """)
    @ChoicesProvider(Modes.class)
    String mode = DEFAULTS.mode().id();

    @Override
    protected Analysis analysis() {
        return new DecomposeAnalysis(new DecomposeSettings(
                Choice.parse("mode", mode, DecomposeSettings.Mode.values()),
                Wavelets.parse(wavelet),
                levels,
                Boundaries.parse(boundary)));
    }

    static final class Modes extends Choices {
        Modes() {
            super(DecomposeSettings.Mode.values(), mode -> switch (mode) {
                case DETAILS -> "Details and smooth";
                case COEFFICIENTS -> "Coefficients";
            });
        }
    }
}
