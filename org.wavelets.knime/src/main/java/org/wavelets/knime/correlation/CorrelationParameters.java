package org.wavelets.knime.correlation;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.wavelets.analysis.node.correlation.CorrelationAnalysis;
import org.wavelets.analysis.node.correlation.CorrelationSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.knime.dialog.Bounds;
import org.wavelets.knime.dialog.PairParameters;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.Wavelets;

@LoadDefaultsForAbsentFields
final class CorrelationParameters extends PairParameters {
    private static final CorrelationSettings DEFAULTS = CorrelationSettings.DEFAULTS;

    @Layout(Sections.Method.class)
    @Persist(configKey = "wavelet")
    @Widget(title = "Wavelet", description = Wavelets.FOR_LEVELS)
    @ChoicesProvider(Wavelets.class)
    String wavelet = DEFAULTS.wavelet().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "max-lag")
    @Widget(
            title = "Largest lead or lag in rows (0 = automatic)",
            description =
                    "How far the series is shifted to either side in the search for the delay. 0 gives a range that"
                            + " grows with the level.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastRow.class)
    int maxLag = DEFAULTS.maxLag();

    @Override
    protected Analysis analysis() {
        return new CorrelationAnalysis(new CorrelationSettings(Wavelets.parse(wavelet), maxLag, pair()));
    }
}
