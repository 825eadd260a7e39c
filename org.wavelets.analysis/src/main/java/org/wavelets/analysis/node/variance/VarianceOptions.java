package org.wavelets.analysis.node.variance;

import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;

/** Declares the Wavelet Variance. */
public final class VarianceOptions {

    public static final Option<Wavelet> WAVELET = CommonOptions.waveletForLevels();

    public static final Option<Integer> LEVELS = CommonOptions.LEVELS
            .help("Automatic is all that each series supports, and " + VarianceSettings.DEFAULT_RUNNING_LEVELS
                    + " running ones.")
            .help("With a filter of length L, level j needs (2^j - 1)(L - 1) + 1 values, or 2^j if biased.");

    public static final Option<Boolean> BIASED =
            CommonOptions.BIASED.help("The levels then split the sample variance exactly.");

    public static final Option<Integer> WINDOW = CommonOptions.windowByLevel(1).help("It is cut short at the ends.");

    public static final Declaration DECLARATION = Declaration.named(
                    "variance", "The variance of a series, split by period.")
            .example("examples/data/nile.csv --time year --column minimum")
            .tables("levels")
            .table("running", CommonOptions.RUNNING)
            .options(WAVELET, LEVELS, BIASED, CommonOptions.boundaryIfUsed())
            .options(
                    CommonOptions.CONFIDENCE,
                    CommonOptions.RUNNING,
                    WINDOW,
                    CommonOptions.GROW_WINDOW,
                    RunningLag.CAUSAL)
            .ofSeries(values -> new VarianceAnalysis(settings(values)));

    private VarianceOptions() {}

    public static VarianceSettings settings(Values values) {
        return new VarianceSettings(
                values.get(WAVELET),
                values.get(LEVELS),
                values.get(BIASED),
                values.get(CommonOptions.BOUNDARY),
                values.get(CommonOptions.CONFIDENCE),
                values.get(CommonOptions.RUNNING),
                values.get(WINDOW),
                values.get(CommonOptions.GROW_WINDOW),
                values.get(CommonOptions.RUNNING) && values.get(RunningLag.CAUSAL));
    }
}
