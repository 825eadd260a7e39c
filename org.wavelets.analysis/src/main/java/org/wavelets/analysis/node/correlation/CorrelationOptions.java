package org.wavelets.analysis.node.correlation;

import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.pair.PairOptions;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;

/** Declares the Wavelet Correlation. */
public final class CorrelationOptions {

    public static final Option<Wavelet> WAVELET = CommonOptions.waveletForLevels();

    public static final Option<Integer> MAX_LAG = Option.integer(
                    "max-lag",
                    "Largest lead or lag in rows",
                    0,
                    Range.of(1, CorrelationSettings.LONGEST_LAG).orAutomatic())
            .help("""
    How far the series is shifted to either side in the search for the delay. It is cut to half the
    coefficients, and to half a moving window. Automatic is 2^j at level j and at least 16, but at most a
    quarter of the coefficients, and further if the pair's delay needs it. A moving window looks 0.75 * 2^j
    rows, and at least 4, to each side of that delay.
    """);

    private static final Option<Integer> LEVELS = PairOptions.LEVELS.help(
            "With a filter of length L, level j needs (2^j - 1)(L - 1) + 4 values, or 2^(j+1) if biased.");

    public static final Declaration DECLARATION = Declaration.named(
                    "correlation", "The correlation with a reference at each period, and the lag of its peak.")
            .example("examples/data/us-macro.csv --time quarter --column investment --reference gdp --prepare log")
            .tables("levels", "lags")
            .table("running", CommonOptions.RUNNING)
            .options(WAVELET, MAX_LAG, LEVELS)
            .options(PairOptions.ESTIMATES)
            .ofPairs(values -> new CorrelationAnalysis(settings(values)));

    private CorrelationOptions() {}

    public static CorrelationSettings settings(Values values) {
        return new CorrelationSettings(values.get(WAVELET), values.get(MAX_LAG), PairOptions.settings(values));
    }
}
