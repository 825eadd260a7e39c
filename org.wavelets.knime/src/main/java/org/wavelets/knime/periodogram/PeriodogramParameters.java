package org.wavelets.knime.periodogram;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.wavelets.analysis.node.periodogram.PeriodogramAnalysis;
import org.wavelets.analysis.node.periodogram.PeriodogramSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.knime.dialog.Boundaries;
import org.wavelets.knime.dialog.Bounds;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.SeriesParameters;
import org.wavelets.knime.dialog.Texts;
import org.wavelets.knime.dialog.Wavelets;

@LoadDefaultsForAbsentFields
final class PeriodogramParameters extends SeriesParameters {
    private static final PeriodogramSettings DEFAULTS = PeriodogramSettings.DEFAULTS;

    @Layout(Sections.Method.class)
    @Persist(configKey = "wavelet")
    @Widget(
            title = "Wavelet",
            description = "Haar is sharpest in time. Longer filters separate periods better and ignore smooth trends."
                    + Wavelets.NAMES)
    @ChoicesProvider(Wavelets.class)
    String wavelet = DEFAULTS.wavelet().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "levels")
    @Widget(
            title = Texts.LEVELS_TITLE,
            description = Texts.LEVELS + "0 gives " + PeriodogramSettings.DEFAULT_LEVELS
                    + " levels. Those that a series is too short for are missing.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastLevel.class)
    int levels = DEFAULTS.levels();

    @Layout(Sections.Method.class)
    @Persist(configKey = "boundary")
    @Widget(title = Boundaries.TITLE, description = Boundaries.DESCRIPTION, advanced = true)
    @ChoicesProvider(Boundaries.class)
    String boundary = DEFAULTS.boundary().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "biased")
    @Widget(title = Texts.BIASED_TITLE, description = Texts.BIASED, advanced = true)
    boolean biased = DEFAULTS.biased();

    @Override
    protected Analysis analysis() {
        return new PeriodogramAnalysis(
                new PeriodogramSettings(Wavelets.parse(wavelet), levels, Boundaries.parse(boundary), biased));
    }
}
