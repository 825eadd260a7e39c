package org.wavelets.analysis.node.variance;

import java.util.function.IntToDoubleFunction;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.time.TimeUnits;

/** The option that makes the windows of wavelet variances, and of what is made from them, trail; and what it costs. */
public final class RunningLag {
    public static final String COLUMN = "Running lag";

    public static final Option<Boolean> CAUSAL =
            CommonOptions.running(CommonOptions.CAUSAL).help("""
                A result then lags by the filter's delay and half the window, which the column `Running lag` gives for
                each level. It is missing until both are full.
                """);

    private RunningLag() {}

    /** The rows from the middle of what a result describes to the row that holds it. */
    public static double of(long filterDelay, int window) {
        return filterDelay + (window - 1) / 2.0;
    }

    /** States the lags of the first and the last level. */
    public static void note(IntToDoubleFunction lag, int levels, TimeUnits units, Output output) {
        String last = levels == 1
                ? ""
                : Messages.format(" and by %s at level %d", units.span(lag.applyAsDouble(levels)), levels);
        output.note(
                "the running results lag by %s at level 1%s, and are missing until their filter and window are full.",
                units.span(lag.applyAsDouble(1)), last);
    }
}
