package org.wavelets.knime.longmemory;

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
import org.wavelets.analysis.node.longmemory.LongMemoryAnalysis;
import org.wavelets.analysis.node.longmemory.LongMemorySettings;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.Method;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.NoiseSource;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.knime.dialog.Bounds;
import org.wavelets.knime.dialog.Choices;
import org.wavelets.knime.dialog.Condition;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.SeriesParameters;
import org.wavelets.knime.dialog.Switches;
import org.wavelets.knime.dialog.Texts;
import org.wavelets.knime.dialog.Wavelets;

@LoadDefaultsForAbsentFields
final class LongMemoryParameters extends SeriesParameters {
    private static final LongMemorySettings DEFAULTS = LongMemorySettings.DEFAULTS;

    @Layout(Sections.Method.class)
    @Persist(configKey = "method")
    @Widget(title = "Estimator", description = """
        <ul>
        <li><b>Exact</b> (<tt>exact</tt>): fits the exact wavelet variance of a long-memory process plus noise. It
        is the most accurate.</li>
        <li><b>Percival and Walden</b> (<tt>percival-walden</tt>): the classic straight-line fit, which ignores
        noise.</li>
        <li><b>Bašta</b> (<tt>basta</tt>): that fit, corrected for noise of known variance.</li>
        <li><b>Bašta, non-linear</b> (<tt>basta-nonlinear</tt>): the same model, fitted in one step.</li>
        </ul>\
        """)
    @ChoicesProvider(Methods.class)
    @ValueReference(MethodChoice.class)
    String method = DEFAULTS.method().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "noise-variance")
    @Widget(title = "Noise in the series", description = """
        The variance of any white noise that lies over the series.
        <ul>
        <li><b>Automatic</b> (<tt>auto</tt>): that of a column from <i>Log Volatility</i> or the simulator, or else
        none.</li>
        <li><b>None</b> (<tt>none</tt>).</li>
        <li><b>Garman-Klass</b> (<tt>garman-klass</tt>) and <b>Squared return</b> (<tt>squared-return</tt>): that of
        a log volatility which was computed elsewhere.</li>
        <li><b>Estimate it</b> (<tt>estimate</tt>): for the exact estimator. It needs a long series, and widens the
        interval.</li>
        <li><b>Enter its variance</b> (<tt>given</tt>).</li>
        </ul>\
        """)
    @ChoicesProvider(NoiseSources.class)
    @ValueReference(NoiseChoice.class)
    @Effect(predicate = IgnoresNoise.class, type = EffectType.HIDE)
    String noise = DEFAULTS.noise().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "given-noise-variance")
    @Widget(title = "Noise variance", description = "The variance of the noise, in the squared units of the series.")
    @Effect(predicate = NeedsVariance.class, type = EffectType.SHOW)
    double noiseVariance = DEFAULTS.noiseVariance();

    @Layout(Sections.Method.class)
    @Persist(configKey = "wavelet")
    @Widget(
            title = "Wavelet",
            advanced = true,
            description =
                    "Haar reaches the most levels. Longer filters ignore smooth trends, and can measure a larger d."
                            + Wavelets.NAMES)
    @ChoicesProvider(Wavelets.class)
    String wavelet = DEFAULTS.wavelet().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "min-level")
    @Widget(
            title = "Finest level (0 = automatic)",
            advanced = true,
            description =
                    "The first level of the fit. Raise it to keep short-term correlation out of d. 0 gives 1 for the"
                            + " exact estimator, and 2 for the others.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastLevel.class)
    int minLevel = DEFAULTS.minLevel();

    @Layout(Sections.Method.class)
    @Persist(configKey = "max-level")
    @Widget(
            title = "Coarsest level (0 = automatic)",
            advanced = true,
            description =
                    "The last level of the fit. Lower it to keep a trend out of d. 0 follows the length of the series.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastLevel.class)
    int maxLevel = DEFAULTS.maxLevel();

    @Layout(Sections.Output.class)
    @Persist(configKey = "confidence")
    @Widget(title = Texts.CONFIDENCE_TITLE, description = Texts.CONFIDENCE)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.BelowOne.class)
    double confidence = DEFAULTS.confidence();

    @Layout(Sections.Output.class)
    @Persist(configKey = "running")
    @Widget(
            title = "Append a running estimate",
            description = "Appends d in a moving window to the table at the third port.")
    @ValueReference(Switches.Running.class)
    boolean running = DEFAULTS.running();

    @Layout(Sections.Output.class)
    @Persist(configKey = "window")
    @Widget(title = Texts.WINDOW_TITLE, description = Texts.WINDOW + "Memory needs a window of several hundred rows.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastRow.class)
    @Effect(predicate = Switches.Running.class, type = EffectType.SHOW)
    int window = DEFAULTS.window();

    @Override
    protected Analysis analysis() {
        return new LongMemoryAnalysis(new LongMemorySettings(
                Choice.parse("method", method, Method.values()),
                Wavelets.parse(wavelet),
                Choice.parse("noise-variance", noise, NoiseSource.values()),
                noiseVariance,
                minLevel,
                maxLevel,
                confidence,
                running,
                window));
    }

    interface MethodChoice extends ParameterReference<String> {}

    interface NoiseChoice extends ParameterReference<String> {}

    static final class IgnoresNoise extends Condition {
        IgnoresNoise() {
            super(MethodChoice.class, Method.PERCIVAL_WALDEN);
        }
    }

    static final class NeedsVariance implements EffectPredicateProvider {
        @Override
        public EffectPredicate init(PredicateInitializer form) {
            return form.getString(NoiseChoice.class)
                    .isEqualTo(NoiseSource.GIVEN.id())
                    .and(form.getPredicate(IgnoresNoise.class).negate());
        }
    }

    static final class Methods extends Choices {
        Methods() {
            super(Method.values(), method -> switch (method) {
                case EXACT -> "Exact (recommended)";
                case PERCIVAL_WALDEN -> "Percival and Walden";
                case BASTA -> "Bašta";
                case BASTA_NONLINEAR -> "Bašta, non-linear";
            });
        }
    }

    static final class NoiseSources extends Choices {
        NoiseSources() {
            super(NoiseSource.values(), source -> switch (source) {
                case AUTO -> "Automatic";
                case NONE -> "None";
                case GARMAN_KLASS -> "Garman-Klass";
                case SQUARED_RETURN -> "Squared return";
                case ESTIMATE -> "Estimate it";
                case GIVEN -> "Enter its variance";
            });
        }
    }
}
