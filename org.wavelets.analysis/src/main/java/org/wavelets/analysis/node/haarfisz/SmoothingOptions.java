package org.wavelets.analysis.node.haarfisz;

import java.util.List;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings.Method;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings.Threshold;
import org.wavelets.analysis.option.Condition;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Spelling;
import org.wavelets.analysis.option.Values;

/** How power is smoothed, in the Haar-Fisz Smoother and the LSW Spectrum. */
public final class SmoothingOptions {

    public static final Option<Method> METHOD = Option.choice(
                    "method",
                    "Estimator",
                    Method.ADAPTIVE,
                    List.of(
                            Entry.of(
                                    Method.ADAPTIVE,
                                    "Adaptive (recommended)",
                                    "the more accurate, with no tuning, and never negative"),
                            Entry.of(
                                    Method.PAPER,
                                    "Fryzlewicz and Nason",
                                    "the published one, which gives steps on a dyadic grid")))
            .help("How the power is smoothed over time.");

    private static final Condition BY_PAPER = METHOD.is(Method.PAPER);

    public static final Option<Threshold> THRESHOLD = Option.choice(
                    "threshold",
                    "Threshold",
                    Threshold.SOFT,
                    List.of(
                            Entry.of(Threshold.SOFT, "Soft", "shrinks every jump"),
                            Entry.of(Threshold.HARD, "Hard", "keeps the clear ones whole")))
            .help("How the paper's estimator removes jumps that may be noise.")
            .requires(BY_PAPER)
            .implies(METHOD, Method.PAPER);

    public static final Option<Double> CONSTANT = Option.number(
                    "constant", "Threshold constant", SmoothingSettings.AUTOMATIC, Range.POSITIVE.orAutomatic())
            .help("The paper's c: a larger one gives a smoother result. Automatic chooses it from the data.")
            .spelled(new Spelling("X", false, SmoothingOptions::readConstant))
            .requires(BY_PAPER)
            .implies(METHOD, Method.PAPER);

    public static final Option<Boolean> TRANSLATION_INVARIANT = Option.onOff(
                    "translation-invariant", "Average over all shifts")
            .help("""
    Averages over every position of the dyadic grid, so that steps fall where the data have them and not at
    fixed halves.
    """)
            .onlyIf(BY_PAPER)
            .implies(METHOD, Method.PAPER);

    public static final List<Option<?>> ALL = List.of(METHOD, THRESHOLD, CONSTANT, TRANSLATION_INVARIANT);

    private SmoothingOptions() {}

    public static SmoothingSettings settings(Values values) {
        return new SmoothingSettings(
                values.get(METHOD), values.get(THRESHOLD), values.get(CONSTANT), values.get(TRANSLATION_INVARIANT));
    }

    /** The automatic constant asks for nothing, so it does not select the paper's method. */
    private static Values readConstant(Values values, List<String> texts) {
        double constant = Spelling.number(CONSTANT, texts.get(0));
        return constant == SmoothingSettings.AUTOMATIC ? values : values.with(CONSTANT, constant);
    }
}
