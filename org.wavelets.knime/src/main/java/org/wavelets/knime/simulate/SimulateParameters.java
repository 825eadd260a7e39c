package org.wavelets.knime.simulate;

import java.util.Optional;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.node.simulate.SimulateSettings;
import org.wavelets.analysis.node.simulate.SimulateSettings.Model;
import org.wavelets.analysis.node.simulate.Simulation;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.table.Schema;
import org.wavelets.knime.dialog.AnalysisParameters;
import org.wavelets.knime.dialog.Bounds;
import org.wavelets.knime.dialog.Choices;
import org.wavelets.knime.dialog.ColumnChoices;
import org.wavelets.knime.dialog.Condition;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.Texts;
import org.wavelets.knime.dialog.Wavelets;

@LoadDefaultsForAbsentFields
final class SimulateParameters extends AnalysisParameters {
    private static final SimulateSettings DEFAULTS = SimulateSettings.DEFAULTS;

    @Layout(Sections.Method.class)
    @Persist(configKey = "process")
    @Widget(title = "Process", description = """
        <ul>
        <li><b>Changing spectrum</b> (<tt>lsw</tt>): a locally stationary wavelet process.</li>
        <li><b>Long memory</b> (<tt>fractional</tt>): a fractionally differenced process plus white noise.</li>
        <li><b>Delayed pair</b> (<tt>delayed-pair</tt>): a reference, and a series that follows it with
        noise.</li>
        </ul>\
        """)
    @ChoicesProvider(Models.class)
    @ValueReference(ModelChoice.class)
    String process = DEFAULTS.process().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "wavelet")
    @Widget(
            title = "Wavelet",
            description =
                    "The wavelet that the series is built from. For an estimated spectrum, take the one that it was"
                            + " estimated with."
                            + Wavelets.NAMES)
    @ChoicesProvider(Wavelets.class)
    @Effect(predicate = IsLsw.class, type = EffectType.SHOW)
    String wavelet = DEFAULTS.lsw().wavelet().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "spectrum-column")
    @Widget(
            title = "Spectrum columns",
            description =
                    "The input's columns for levels 1, 2 and so on, in that order. With none chosen, they are found by"
                            + " their names.")
    @ChoicesProvider(ColumnChoices.Numbers.class)
    @Effect(predicate = ReadsSpectrum.class, type = EffectType.SHOW)
    String[] columns = {};

    @Layout(Sections.Method.class)
    @Persist(configKey = "d")
    @Widget(
            title = "Memory d",
            description = "0 is white noise, values up to 0.5 are stationary with long memory, and 1 is a random walk.")
    @Effect(predicate = IsFractional.class, type = EffectType.SHOW)
    double d = DEFAULTS.fractional().d();

    @Layout(Sections.Method.class)
    @Persist(configKey = "innovation-variance")
    @Widget(title = "Innovation variance", description = "The variance of the shocks that drive the process.")
    @Effect(predicate = IsFractional.class, type = EffectType.SHOW)
    double innovationVariance = DEFAULTS.fractional().innovationVariance();

    @Layout(Sections.Method.class)
    @Persist(configKey = "noise-variance")
    @Widget(title = "Noise variance", description = "The variance of the white noise that is added to the process.")
    @Effect(predicate = IsFractional.class, type = EffectType.SHOW)
    double noiseVariance = DEFAULTS.fractional().noiseVariance();

    @Layout(Sections.Method.class)
    @Persist(configKey = "delay")
    @Widget(
            title = "Delay in rows",
            description = "By how much the series lags the reference. With a negative delay it leads.")
    @Effect(predicate = IsPair.class, type = EffectType.SHOW)
    int delay = DEFAULTS.pair().delay();

    @Layout(Sections.Method.class)
    @Persist(configKey = "gain")
    @Widget(title = "Gain", description = "The factor on the delayed reference. 0 gives two independent series.")
    @Effect(predicate = IsPair.class, type = EffectType.SHOW)
    double gain = DEFAULTS.pair().gain();

    @Layout(Sections.Method.class)
    @Persist(configKey = "signal-to-noise")
    @Widget(
            title = "Signal-to-noise ratio",
            description = "The standard deviation of the reference's shocks over that of the noise's.")
    @Effect(predicate = IsPair.class, type = EffectType.SHOW)
    double signalToNoise = DEFAULTS.pair().signalToNoise();

    @Layout(Sections.Method.class)
    @Persist(configKey = "persistence")
    @Widget(
            title = "Persistence of the reference",
            advanced = true,
            description = "The share of its last value that the reference keeps, from -1 to 1: its autoregressive"
                    + " coefficient.")
    @Effect(predicate = IsPair.class, type = EffectType.SHOW)
    double persistence = DEFAULTS.pair().persistence();

    @Layout(Sections.Method.class)
    @Persist(configKey = "noise-persistence")
    @Widget(
            title = "Persistence of the noise",
            advanced = true,
            description = "The share of its last value that the noise keeps, from -1 to 1.")
    @Effect(predicate = IsPair.class, type = EffectType.SHOW)
    double noisePersistence = DEFAULTS.pair().noisePersistence();

    @Layout(Sections.Output.class)
    @Persist(configKey = "length")
    @Widget(
            title = "Rows in a path (0 = automatic)",
            description = "0 gives as many rows as the spectrum table has, and 1,024 without one.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastRow.class)
    int length = DEFAULTS.length();

    @Layout(Sections.Output.class)
    @Persist(configKey = "paths")
    @Widget(title = "Paths", description = "The number of independent series, which follow one another in the table.")
    @NumberInputWidget(minValidation = Bounds.FromOne.class, maxValidation = Bounds.ToLastRow.class)
    int paths = DEFAULTS.paths();

    @Layout(Sections.Output.class)
    @Persist(configKey = "seed")
    @Widget(title = Texts.SEED_TITLE, description = Texts.SEED)
    long seed = DEFAULTS.seed();

    @Override
    public Job job(Schema schema) {
        return new Simulation(settings(), schema.columns().isEmpty() ? Optional.empty() : Optional.of(schema));
    }

    @Override
    protected void check() {
        settings();
    }

    private SimulateSettings settings() {
        return new SimulateSettings(
                Choice.parse("process", process, Model.values()),
                length,
                paths,
                seed,
                new SimulateSettings.Lsw(Wavelets.parse(wavelet), ColumnChoices.chosen(columns)),
                new SimulateSettings.Fractional(d, innovationVariance, noiseVariance),
                new SimulateSettings.Pair(delay, gain, persistence, noisePersistence, signalToNoise));
    }

    interface ModelChoice extends ParameterReference<String> {}

    static final class IsLsw extends Condition {
        IsLsw() {
            super(ModelChoice.class, Model.LSW);
        }
    }

    static final class IsFractional extends Condition {
        IsFractional() {
            super(ModelChoice.class, Model.FRACTIONAL);
        }
    }

    static final class IsPair extends Condition {
        IsPair() {
            super(ModelChoice.class, Model.DELAYED_PAIR);
        }
    }

    static final class ReadsSpectrum implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer form) {
            return form.getPredicate(IsLsw.class)
                    .and(form.getConstant(input -> input.getInTableSpec(0).isPresent()));
        }
    }

    static final class Models extends Choices {
        Models() {
            super(Model.values(), model -> switch (model) {
                case LSW -> "Changing spectrum";
                case FRACTIONAL -> "Long memory";
                case DELAYED_PAIR -> "Delayed pair";
            });
        }
    }
}
