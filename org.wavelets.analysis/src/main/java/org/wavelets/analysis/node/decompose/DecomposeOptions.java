package org.wavelets.analysis.node.decompose;

import java.util.List;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.decompose.DecomposeSettings.Mode;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/** Declares the Wavelet Decomposition. */
public final class DecomposeOptions {

    public static final Option<Mode> MODE = Option.choice(
                    "mode",
                    "Append",
                    Mode.DETAILS,
                    List.of(
                            Entry.of(Mode.DETAILS, "Details and smooth", "parts that add up to the series"),
                            Entry.of(
                                    Mode.COEFFICIENTS,
                                    "Coefficients",
                                    "the aligned coefficients, which split the variance and not the values")))
            .help("What is appended to the input for each level.")
            .in(Section.OUTPUT);

    public static final Option<Boolean> CAUSAL = CommonOptions.CAUSAL.help("""
        The details are then differences of trailing means of 1, 2, 4 and more rows, and still add up to the series
        with the smooth. Level j lags by about 2^(j-1) rows, and coefficients by their filter's delay.
        """);

    public static final Option<Boundary> BOUNDARY = CommonOptions.BOUNDARY.onlyIf(CAUSAL.isNotSet());

    public static final Option<Wavelet> WAVELET = CommonOptions.wavelet(
                    Wavelet.LA8,
                    "Longer filters separate periods better and give smoother parts. `haar` keeps jumps sharpest.")
            .onlyIf(CAUSAL.isNotSet().or(MODE.is(Mode.COEFFICIENTS)));

    public static final Option<Integer> LEVELS = CommonOptions.LEVELS
            .help("Automatic is " + DecomposeSettings.DEFAULT_LEVELS + ".")
            .help("""
    More levels leave a slower smooth. Level j needs 2^j values. In a shorter series it is missing, and the
    smooth holds all that the other details leave.
    """);

    public static final Declaration DECLARATION = Declaration.named(
                    "decompose", "Details and a smooth that add up to a series.")
            .example("examples/data/co2.csv --time date --column co2 --levels 6")
            .tables("series")
            .options(WAVELET, LEVELS, BOUNDARY, MODE, CAUSAL)
            .ofSeries(values -> new DecomposeAnalysis(settings(values)));

    private DecomposeOptions() {}

    public static DecomposeSettings settings(Values values) {
        return new DecomposeSettings(
                values.get(MODE), values.get(WAVELET), values.get(LEVELS), values.get(BOUNDARY), values.get(CAUSAL));
    }
}
