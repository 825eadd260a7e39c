package org.wavelets.analysis.option;

import java.util.Arrays;
import java.util.List;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/** The options that several analyses have. Each adds its own default, advice and condition. */
public final class CommonOptions {
    /** Periods of up to 33 million rows. */
    public static final int MAX_LEVEL = 24;

    public static final Range LEVEL_OR_AUTOMATIC = Range.of(1, MAX_LEVEL).orAutomatic();

    public static final String WAVELET_NAMES = """
        Filters are named by their length: `haar`, Daubechies' `d4` to `d20`, and the least asymmetric `la8` to `la20`.
        """;

    public static final List<Entry<Wavelet>> WAVELETS = Arrays.stream(Wavelet.values())
            .map(wavelet -> new Entry<>(wavelet, wavelet.id(), label(wavelet), ""))
            .toList();

    public static final Option<Integer> LEVELS = Option.integer("levels", "Number of levels", 0, LEVEL_OR_AUTOMATIC)
            .help("How many bands of periods there are. Level j covers periods of 2^j to 2^(j+1) rows.");

    public static final Option<Boundary> BOUNDARY = Option.choice(
                    "boundary",
                    "Ends of the series",
                    Boundary.REFLECT,
                    List.of(
                            new Entry<>(Boundary.REFLECT, Boundary.REFLECT.id(), "Reflect", "mirrors it"),
                            new Entry<>(
                                    Boundary.PERIODIC,
                                    Boundary.PERIODIC.id(),
                                    "Wrap round",
                                    "joins the end to the start, which suits only data that really are a cycle")))
            .help("How the series continues beyond its ends.")
            .advanced();

    public static final Option<Boolean> BIASED =
            Option.onOff("biased", "Include the ends").help("""
                Includes the coefficients that reach beyond the ends of the series in each level's estimate. This
                reaches coarser levels in a short series, but biases the estimate, most of all under a trend.
                """).advanced();

    public static final Option<Double> CONFIDENCE = Option.number(
                    "confidence", "Confidence level", 0.95, Range.between(0, 1))
            .help("How often the intervals should hold the true value: 0.95 gives 95% intervals.")
            .in(Section.OUTPUT);

    public static final Option<Boolean> RUNNING =
            Option.onOff("running", "Append running results").help("""
                Also estimates in a moving window, appends the results to the `running` table, and adds them to the
                plot.
                """).in(Section.OUTPUT);

    public static final Option<Boolean> GROW_WINDOW = running(
                    Option.onOff("grow-window", "Double the window at each level"))
            .help("""
                Takes the chosen window for level 1, and doubles it with each level, so that all hold as many cycles.
                An automatic window grows anyway.
                """)
            .advanced();

    /** An analysis adds its lag to the help, and returns the value from its {@code causal()}. */
    public static final Option<Boolean> CAUSAL = Option.onOff("causal", "Use no later rows")
            .help("""
                Computes the appended columns from each row and the rows before it, so that added rows never change
                them. Use it for features that a model learns from.
                """)
            .in(Section.OUTPUT)
            .advanced();

    public static final Option<Long> SEED = Option.longInteger("seed", "Random seed", 1)
            .help("The same seed gives the same random numbers, and so the same results.")
            .in(Section.OUTPUT);

    /** A command takes a file's name in its place. */
    public static final Option<Boolean> PLOT = Option.onOff("plot", "Draw the plot")
            .byDefault(true)
            .help("""
                Draws the picture at the last port. Switch it off to save time in loops and scheduled runs; the port
                then holds a placeholder. A plot that cannot be drawn gives a warning and never fails the node.
                """)
            .in(Section.OUTPUT)
            .onlyIn(Option.Hosts.DIALOG);

    private CommonOptions() {}

    /** The choice of a wavelet, with an analysis' advice on which to take. */
    public static Option<Wavelet> wavelet(Wavelet initial, String advice) {
        return Option.choice("wavelet", "Wavelet", initial, WAVELETS)
                .help(advice)
                .help(WAVELET_NAMES);
    }

    /** The wavelet of an analysis that estimates one figure for each level. */
    public static Option<Wavelet> waveletForLevels() {
        return wavelet(Wavelet.LA8, """
            `la8` separates periods well and ignores trends up to cubic ones. Shorter filters reach more levels in a
            short series.
            """);
    }

    /** The moving window of running results. */
    public static Option<Integer> window(int shortest) {
        return running(Option.integer(
                        "window", "Window in rows", 0, Range.atLeast(shortest).orAutomatic()))
                .help("""
                    The rows that each running result is computed from. A longer window is steadier, and a shorter one
                    follows changes sooner.
                    """);
    }

    /** A window for each level. */
    public static Option<Integer> windowByLevel(int shortest) {
        return window(shortest).help("Automatic is 8 * 2^j rows at level j, and at least 32.");
    }

    /** The boundary of an analysis that by default uses no coefficient beyond the ends. */
    public static Option<Boundary> boundaryIfUsed() {
        return BOUNDARY.onlyIf(BIASED.isSet().or(RUNNING.isSet().and(CAUSAL.isNotSet())));
    }

    /** Makes an option one of the running results'. */
    public static <T> Option<T> running(Option<T> option) {
        return option.in(Section.OUTPUT).onlyIf(RUNNING.isSet()).implies(RUNNING, true);
    }

    private static String label(Wavelet wavelet) {
        if (wavelet == Wavelet.HAAR) {
            return "Haar";
        }
        return (wavelet.id().startsWith("la") ? "Least asymmetric " : "Daubechies ") + wavelet.length();
    }
}
