package org.wavelets.knime.lswspectrum;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persist;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.Effect.EffectType;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.updates.util.BooleanReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.lswspectrum.LswSpectrumAnalysis;
import org.wavelets.analysis.node.lswspectrum.LswSpectrumSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.knime.dialog.Boundaries;
import org.wavelets.knime.dialog.Bounds;
import org.wavelets.knime.dialog.Sections;
import org.wavelets.knime.dialog.SmoothingParameters;
import org.wavelets.knime.dialog.Texts;
import org.wavelets.knime.dialog.Wavelets;

@LoadDefaultsForAbsentFields
final class LswSpectrumParameters extends SmoothingParameters {
    private static final LswSpectrumSettings DEFAULTS = LswSpectrumSettings.DEFAULTS;

    @Layout(Sections.Method.class)
    @Persist(configKey = "wavelet")
    @Widget(
            title = "Wavelet",
            description =
                    "Haar is sharpest in time. Longer filters separate periods better, and suit smooth or oscillating"
                            + " series."
                            + Wavelets.NAMES)
    @ChoicesProvider(Wavelets.class)
    String wavelet = DEFAULTS.wavelet().id();

    @Layout(Sections.Method.class)
    @Persist(configKey = "levels")
    @Widget(
            title = Texts.LEVELS_TITLE,
            description = Texts.LEVELS + "0 gives " + LswSpectrumSettings.DEFAULT_LEVELS
                    + " levels. Those that a series is too short for are missing.")
    @NumberInputWidget(minValidation = Bounds.FromZero.class, maxValidation = Bounds.ToLastLevel.class)
    int levels = DEFAULTS.levels();

    @Layout(Sections.Method.class)
    @Persist(configKey = "boundary")
    @Widget(title = Boundaries.TITLE, description = Boundaries.DESCRIPTION, advanced = true)
    @ChoicesProvider(Boundaries.class)
    String boundary = DEFAULTS.boundary().id();

    @Layout(Sections.Output.class)
    @Persist(configKey = "lags")
    @Widget(
            title = "Lags for local autocorrelation",
            advanced = true,
            description = "Lags in rows, separated by commas, such as <tt>1, 5</tt>. The local autocovariance and"
                    + " autocorrelation at each are appended.")
    String lags = "";

    @Layout(Sections.Output.class)
    @Persist(configKey = "intervals")
    @Widget(
            title = "Append intervals",
            description =
                    "Appends pointwise intervals for the spectrum and the local variance, from a parametric bootstrap."
                            + " They assume Gaussian data.")
    @ValueReference(Intervals.class)
    boolean intervals = DEFAULTS.intervals();

    @Layout(Sections.Output.class)
    @Persist(configKey = "confidence")
    @Widget(title = Texts.CONFIDENCE_TITLE, description = Texts.CONFIDENCE)
    @NumberInputWidget(minValidation = Bounds.AboveZero.class, maxValidation = Bounds.BelowOne.class)
    @Effect(predicate = Intervals.class, type = EffectType.SHOW)
    double confidence = DEFAULTS.confidence();

    @Layout(Sections.Output.class)
    @Persist(configKey = "replicates")
    @Widget(
            title = "Bootstrap paths",
            description = "How many series are simulated for the intervals, at least "
                    + LswSpectrumSettings.MIN_REPLICATES + ". Each takes as long as the estimate itself.")
    @Effect(predicate = Intervals.class, type = EffectType.SHOW)
    int replicates = DEFAULTS.replicates();

    @Layout(Sections.Output.class)
    @Persist(configKey = "seed")
    @Widget(title = Texts.SEED_TITLE, description = Texts.SEED, advanced = true)
    @Effect(predicate = Intervals.class, type = EffectType.SHOW)
    long seed = DEFAULTS.seed();

    @Override
    protected Analysis analysis() {
        return new LswSpectrumAnalysis(new LswSpectrumSettings(
                Wavelets.parse(wavelet),
                levels,
                Boundaries.parse(boundary),
                smoothing(),
                parseLags(),
                intervals,
                confidence,
                replicates,
                seed));
    }

    private List<Integer> parseLags() {
        try {
            return Arrays.stream(Objects.requireNonNullElse(lags, "").split("[,;\\s]+"))
                    .filter(lag -> !lag.isEmpty())
                    .map(Integer::valueOf)
                    .toList();
        } catch (NumberFormatException e) {
            throw new SettingException(
                    "lags", "The lags must be whole numbers such as 1, 5, but are " + Messages.quote(lags) + ".");
        }
    }

    static final class Intervals implements BooleanReference {}
}
