package org.wavelets.analysis.node.longmemory;

import java.util.List;
import java.util.regex.Pattern;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.Method;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.NoiseSource;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Condition;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Spelling;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;

/** Declares the Long-Memory Estimator. */
public final class LongMemoryOptions {

    private static final Pattern NUMBER_START = Pattern.compile("\\s*[-+.\\d].*");

    public static final Option<Method> METHOD = Option.choice(
                    "method",
                    "Estimator",
                    Method.ROBUST,
                    List.of(
                            Entry.of(
                                    Method.ROBUST,
                                    "Robust (recommended)",
                                    "allows for short-run dynamics, noise, seasons, outliers, shifts and trends"),
                            Entry.of(
                                    Method.EXACT,
                                    "Exact",
                                    "fits the exact wavelet variance of long memory plus noise, and nothing else"),
                            Entry.of(
                                    Method.PERCIVAL_WALDEN,
                                    "Percival and Walden",
                                    "the classic straight-line fit (Bašta's Approach A), which ignores noise"),
                            Entry.of(Method.BASTA, "Bašta", "that fit corrected for known noise (Approach B)"),
                            Entry.of(
                                    Method.BASTA_NONLINEAR,
                                    "Bašta, non-linear",
                                    "fits B's model in one step, and suits only slight noise")))
            .help("How the memory parameter d is fitted.")
            .whenAbsent(Method.EXACT);

    private static final Condition ALLOWS_NOISE = METHOD.isNot(Method.PERCIVAL_WALDEN);

    public static final Option<NoiseSource> NOISE = Option.choice(
                    "noise-variance",
                    "Noise in the series",
                    NoiseSource.AUTO,
                    List.of(
                            Entry.of(
                                    NoiseSource.AUTO,
                                    "Automatic",
                                    "that of a column from Log Volatility or the simulator, or else none;"
                                            + " `robust` also looks for noise itself"),
                            Entry.of(NoiseSource.NONE, "None", "the series is measured without error"),
                            Entry.of(NoiseSource.GARMAN_KLASS, "Garman-Klass", "0.26, for such a log volatility"),
                            Entry.of(NoiseSource.SQUARED_RETURN, "Squared return", "4.93, for a log squared return"),
                            Entry.of(
                                    NoiseSource.ESTIMATE,
                                    "Estimate it",
                                    "needs a long series and `robust` or `exact`, and widens the interval"),
                            Entry.of(
                                    NoiseSource.GIVEN,
                                    "Enter its variance",
                                    "a number, which a command takes in this word's place")))
            .help("The variance of any white noise that lies over the series.")
            .onlyIf(ALLOWS_NOISE)
            .spelled(new Spelling("VALUE", false, LongMemoryOptions::readNoise));

    public static final Option<Double> GIVEN_NOISE = Option.number(
                    "given-noise-variance", "Noise variance", 0, Range.atLeast(0))
            .help("The variance of the noise, in the squared units of the series.")
            .onlyIf(NOISE.is(NoiseSource.GIVEN).and(ALLOWS_NOISE))
            .onlyIn(Option.Hosts.DIALOG);

    public static final Option<Wavelet> WAVELET = CommonOptions.wavelet(
                    Wavelet.HAAR,
                    "`haar` reaches the most levels. Longer filters ignore smooth trends, and can measure a larger d.")
            .onlyIf(METHOD.isNot(Method.ROBUST))
            .advanced();

    public static final Option<Integer> MIN_LEVEL = Option.integer(
                    "min-level", "Finest level", 0, CommonOptions.LEVEL_OR_AUTOMATIC)
            .help("""
    The first level of the fit; level j covers periods of 2^j to 2^(j+1) rows. Raise it to keep short-term
    correlation out of d. Automatic is the first from which on a model fits for `robust`, 1 for `exact`, and 2 for
    the others.
    """)
            .advanced();

    public static final Option<Integer> MAX_LEVEL = Option.integer(
                    "max-level", "Coarsest level", 0, CommonOptions.LEVEL_OR_AUTOMATIC)
            .help("""
    The last level of the fit. Lower it to keep a trend out of d. Automatic is the last with 2^j coefficients
    for `exact`, and the last with any for the other methods.
    """)
            .advanced();

    public static final Option<Integer> WINDOW = CommonOptions.window(1).help("""
    Memory needs several hundred rows. Automatic is an eighth of the series, but at least 256 rows or half the
    series, whichever is less.
    """);

    public static final Option<Boolean> CAUSAL = CommonOptions.running(CommonOptions.CAUSAL.help("""
    The window then ends at each row, so d lags by half a window; with `robust`, which is fitted anew after each
    eighth of a window, by up to five eighths. An automatic window is 256 rows.
    """));

    public static final Declaration DECLARATION = Declaration.named(
                    "long-memory", "The memory parameter d and the Hurst exponent.")
            .example("examples/data/nile.csv --time year --column minimum")
            .tables("estimates", "levels")
            .table("running", CommonOptions.RUNNING)
            .options(METHOD, NOISE, GIVEN_NOISE, WAVELET, MIN_LEVEL, MAX_LEVEL)
            .options(CommonOptions.CONFIDENCE, CommonOptions.RUNNING, WINDOW, CAUSAL)
            .ofSeries(values -> new LongMemoryAnalysis(settings(values)));

    private LongMemoryOptions() {}

    public static LongMemorySettings settings(Values values) {
        return new LongMemorySettings(
                values.get(METHOD),
                values.get(WAVELET),
                values.get(NOISE),
                values.get(GIVEN_NOISE),
                values.get(MIN_LEVEL),
                values.get(MAX_LEVEL),
                values.get(CommonOptions.CONFIDENCE),
                values.get(CommonOptions.RUNNING),
                values.get(WINDOW),
                values.get(CAUSAL) && values.get(CommonOptions.RUNNING));
    }

    /** A dialog needs a choice and a number where the command takes either. */
    private static Values readNoise(Values values, List<String> texts) {
        String text = texts.get(0);
        if (!NUMBER_START.matcher(text).matches() && !Names.fold(text).equals(NoiseSource.GIVEN.id())) {
            return values.withStored(NOISE.key(), text);
        }
        return values.with(NOISE, NoiseSource.GIVEN).with(GIVEN_NOISE, Spelling.number(NOISE, text));
    }
}
