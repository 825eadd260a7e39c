package org.wavelets.analysis.node.pair;

import java.util.List;
import org.wavelets.analysis.node.variance.RunningLag;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.bivariate.Kernel;
import org.wavelets.core.transform.Boundary;

/** The options that the Hilbert Coherence and the Wavelet Correlation share. */
public final class PairOptions {

    public static final Option<Integer> LEVELS =
            CommonOptions.LEVELS.help("Automatic is all whose coefficients span a cycle, and "
                    + PairSettings.DEFAULT_RUNNING_LEVELS + " running ones.");

    public static final Option<Boolean> BIASED = CommonOptions.BIASED.help("It pulls delays towards 0.");

    public static final Option<Boundary> BOUNDARY =
            CommonOptions.boundaryIfUsed().help("""
    A series is mirrored about its linear trend. Wrapping gives two series with a trend a common jump, which
    passes for a link.
    """);

    public static final Option<Kernel> KERNEL = Option.choice(
                    "kernel",
                    "Kernel of the intervals",
                    Kernel.BARTLETT,
                    List.of(
                            kernel(Kernel.BARTLETT, "Bartlett", "suits most data"),
                            kernel(
                                    Kernel.RECTANGULAR,
                                    "Rectangular",
                                    "falls back on Bartlett's where it gives a negative variance"),
                            kernel(Kernel.NONE, "None (Gaussian series)", "assumes Gaussian series")))
            .help("How the intervals measure the scatter of the coefficients.")
            .advanced();

    public static final Option<Integer> TRUNCATION = Option.integer(
                    "truncation",
                    "Truncation lag of the kernel",
                    0,
                    Range.atLeast(1).orAutomatic())
            .help("""
    The lag in rows at which the kernel is cut off. Automatic is 2.5 * 2^j at level j for `bartlett`, and
    1.5 * 2^j for `rectangular`.
    """)
            .advanced()
            .onlyIf(KERNEL.isNot(Kernel.NONE));

    /** Fewer rows would always look perfectly linked. */
    private static final int SHORTEST_WINDOW = 4;

    public static final Option<Integer> WINDOW = CommonOptions.windowByLevel(SHORTEST_WINDOW);

    /** All but the levels, of which each analysis says how many values they need. */
    public static final List<Option<?>> ESTIMATES = List.of(
            BIASED,
            BOUNDARY,
            KERNEL,
            TRUNCATION,
            CommonOptions.CONFIDENCE,
            CommonOptions.RUNNING,
            WINDOW,
            CommonOptions.GROW_WINDOW,
            RunningLag.CAUSAL);

    private PairOptions() {}

    public static PairSettings settings(Values values) {
        return new PairSettings(
                values.get(LEVELS),
                values.get(BIASED),
                values.get(BOUNDARY),
                values.get(CommonOptions.CONFIDENCE),
                values.get(KERNEL),
                values.get(TRUNCATION),
                values.get(CommonOptions.RUNNING),
                values.get(WINDOW),
                values.get(CommonOptions.GROW_WINDOW),
                values.get(CommonOptions.RUNNING) && values.get(RunningLag.CAUSAL));
    }

    private static Entry<Kernel> kernel(Kernel kernel, String label, String meaning) {
        return new Entry<>(kernel, kernel.id(), label, meaning);
    }
}
