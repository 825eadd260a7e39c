package org.wavelets.analysis.node.haarfisz;

import java.util.List;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.haarfisz.HaarFiszSettings.Mode;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Condition;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.transform.Boundary;

/** Declares the Haar-Fisz Smoother. */
public final class HaarFiszOptions {

    public static final Option<Mode> MODE = Option.choice(
                    "mode",
                    "Result",
                    Mode.SMOOTH,
                    List.of(
                            Entry.of(Mode.SMOOTH, "Smooth", "the local mean, which is never negative"),
                            Entry.of(Mode.TRANSFORM, "Haar-Fisz transform", "the series with its noise made even"),
                            Entry.of(
                                    Mode.INVERSE,
                                    "Inverse transform",
                                    "a transform, smoothed or not, back in the original units")))
            .help("What is computed and appended to the input.");

    private static final Condition SMOOTHS = MODE.is(Mode.SMOOTH);

    public static final Option<Boolean> SQUARE = Option.onOff("square", "Square the values first")
            .help("""
    Squares each series after its preparation. On returns, residuals and other signed data, the smooth is then
    their changing variance.
    """)
            .in(Section.CLEANING)
            .requires(MODE.isNot(Mode.INVERSE));

    public static final Option<Boundary> BOUNDARY = CommonOptions.BOUNDARY
            .onlyIf(SMOOTHS)
            .onlyIf(SmoothingOptions.METHOD
                    .isNot(SmoothingSettings.Method.PAPER)
                    .or(SmoothingOptions.TRANSLATION_INVARIANT.isSet()));

    public static final Option<Integer> SPLITS = Option.integer(
                    "splits",
                    "Number of splits",
                    HaarFiszSettings.ALL_SPLITS,
                    Range.atLeast(1).orAutomatic())
            .help("""
    Halves the series only this many times, which gives the truncated transform. Automatic goes down to single
    values.
    """)
            .advanced()
            .onlyIf(MODE.is(Mode.TRANSFORM));

    public static final Declaration DECLARATION = Declaration.named(
                    "haar-fisz", "The local mean of squared or power-like data, such as a changing variance.")
            .example("examples/data/simulated-prices.csv --column close --prepare log-return --square")
            .tables("series")
            .options(MODE, SQUARE, SPLITS)
            .options(SmoothingOptions.ALL.stream()
                    .<Option<?>>map(option -> option.onlyIf(SMOOTHS))
                    .toList())
            .options(BOUNDARY)
            .ofSeries(values -> new HaarFiszAnalysis(settings(values)));

    private HaarFiszOptions() {}

    public static HaarFiszSettings settings(Values values) {
        return new HaarFiszSettings(
                values.get(MODE),
                values.ifApplicable(SQUARE),
                SmoothingOptions.settings(values),
                values.get(BOUNDARY),
                values.get(SPLITS));
    }
}
