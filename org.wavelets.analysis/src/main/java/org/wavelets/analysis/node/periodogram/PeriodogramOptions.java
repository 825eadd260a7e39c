package org.wavelets.analysis.node.periodogram;

import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/** Declares the Wavelet Periodogram. */
public final class PeriodogramOptions {

    public static final Option<Wavelet> WAVELET = CommonOptions.wavelet(
            Wavelet.HAAR,
            "`haar` is sharpest in time. Longer filters separate periods better and ignore smooth trends.");

    public static final Option<Integer> LEVELS = CommonOptions.LEVELS.help("Automatic is "
            + PeriodogramSettings.DEFAULT_LEVELS + ". Level j needs 2^j values, and is missing in a shorter series.");

    public static final Option<Boolean> CAUSAL = CommonOptions.CAUSAL.help("""
        Level j then lags by the filter's delay, which is about 2^(j-1) rows for `haar`, and is missing until the
        filter is full.
        """);

    public static final Option<Boundary> BOUNDARY = CommonOptions.BOUNDARY.onlyIf(CAUSAL.isNotSet());

    public static final Option<Boolean> BIASED = CommonOptions.BIASED.onlyIf(CAUSAL.isNotSet());

    public static final Declaration DECLARATION = Declaration.named(
                    "periodogram", "The raw power of a series, by time and period.")
            .example("examples/data/nile.csv --time year --column minimum --table levels")
            .tables("series", "levels")
            .options(WAVELET, LEVELS, BOUNDARY, BIASED, CAUSAL)
            .ofSeries(values -> new PeriodogramAnalysis(settings(values)));

    private PeriodogramOptions() {}

    public static PeriodogramSettings settings(Values values) {
        return new PeriodogramSettings(
                values.get(WAVELET),
                values.get(LEVELS),
                values.ifApplicable(BOUNDARY),
                values.ifApplicable(BIASED),
                values.get(CAUSAL));
    }
}
