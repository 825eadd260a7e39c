package org.wavelets.knime.hilbertcoherence;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.node.hilbertcoherence.HilbertCoherenceAnalysis;
import org.wavelets.analysis.node.hilbertcoherence.HilbertCoherenceSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.knime.dialog.Choices;
import org.wavelets.knime.dialog.PairParameters;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.Switches;
import org.wavelets.knime.dialog.Wavelets;

@LoadDefaultsForAbsentFields
final class HilbertCoherenceParameters extends PairParameters {
    private static final HilbertCoherenceSettings DEFAULTS = HilbertCoherenceSettings.DEFAULTS;

    @Layout(Sections.Method.class)
    @Persist(configKey = "wavelet")
    @Widget(title = "Hilbert pair", advanced = true, description = """
        The pair of wavelets: Selesnick's <tt>k3l3</tt>, <tt>k3l5</tt>, <tt>k4l2</tt> or <tt>k4l4</tt>, or the
        Q-shift filters <tt>qshift6</tt> and <tt>qshift12</tt>. Shorter ones reach more levels in a short series,
        but <tt>qshift6</tt> lets trends in.\
        """)
    @ChoicesProvider(Pairs.class)
    String wavelet = DEFAULTS.wavelet().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "first-stage")
    @Widget(
            title = "First-stage wavelet",
            advanced = true,
            description = "The filter of level 1. <b>None</b> (<tt>none</tt>) gives the simplified transform, which"
                    + " understates coherence and delay at levels 2 and 3."
                    + Wavelets.NAMES)
    @ChoicesProvider(FirstStages.class)
    String firstStage = DEFAULTS.firstStageId();

    @Layout(Sections.Output.class)
    @Persist(configKey = "running-spectra")
    @Widget(
            title = "Append running spectra too",
            advanced = true,
            description = "Adds both spectra, the cospectrum, the quadrature spectrum and the amplitude to the running"
                    + " results.")
    @Effect(predicate = Switches.Running.class, type = EffectType.SHOW)
    boolean runningSpectra = DEFAULTS.runningSpectra();

    @Override
    protected Analysis analysis() {
        return new HilbertCoherenceAnalysis(new HilbertCoherenceSettings(
                Choice.parse("wavelet", wavelet, HilbertPair.values(), HilbertPair::id),
                HilbertCoherenceSettings.parseFirstStage(firstStage),
                runningSpectra,
                pair()));
    }

    static final class Pairs extends Choices {
        Pairs() {
            super(HilbertPair.values(), HilbertPair::id, pair -> pair.id() + " (length " + pair.length() + ")");
        }
    }

    static final class FirstStages extends Choices {
        FirstStages() {
            super(HilbertCoherenceSettings.firstStageIds(), id -> id, id -> HilbertCoherenceSettings.parseFirstStage(id)
                    .map(Wavelets::label)
                    .orElse("None (simplified transform)"));
        }
    }
}
