package org.wavelets.analysis.node.lswspectrum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.haarfisz.SmoothingOptions;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Section;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;

/** Declares the LSW Spectrum. */
public final class LswSpectrumOptions {

    private static final int MAX_LAG = 100_000;
    private static final int MAX_LAGS = 100;

    public static final Option<Wavelet> WAVELET = CommonOptions.wavelet(
            Wavelet.HAAR,
            "`haar` is sharpest in time. Longer filters separate periods better, and suit oscillating series.");

    public static final Option<Integer> LEVELS = CommonOptions.LEVELS.help("Automatic is "
            + LswSpectrumSettings.DEFAULT_LEVELS + ". Level j needs 2^j values, and is missing in a shorter series.");

    public static final Option<List<Integer>> LAGS = Option.<List<Integer>>text(
                    "lags",
                    "Lags for local autocorrelation",
                    List.of(),
                    LswSpectrumOptions::parseLags,
                    lags -> lags.stream().map(String::valueOf).collect(Collectors.joining(",")))
            .help("""
    Lags in rows, separated by commas, such as `1,5`. The local autocovariance and autocorrelation at each are
    appended.
    """)
            .repeatable("N[,N...]")
            .in(Section.OUTPUT)
            .advanced();

    public static final Option<Boolean> INTERVALS =
            Option.onOff("intervals", "Append intervals").help("""
    Appends pointwise intervals for the spectrum and the local variance, from a parametric bootstrap. They
    assume Gaussian data.
    """).in(Section.OUTPUT);

    public static final Option<Double> CONFIDENCE = CommonOptions.CONFIDENCE.onlyIf(INTERVALS.isSet());

    public static final Option<Integer> REPLICATES = Option.integer(
                    "replicates", "Number of bootstrap paths", 100, Range.of(10, 100_000))
            .help("How many series are simulated for the intervals. Each takes as long as the estimate itself.")
            .in(Section.OUTPUT)
            .onlyIf(INTERVALS.isSet());

    public static final Option<Long> SEED = CommonOptions.SEED.advanced().onlyIf(INTERVALS.isSet());

    public static final Declaration DECLARATION = Declaration.named(
                    "lsw-spectrum", "Variance by time and period, and when it changes.")
            .example("examples/data/us-macro.csv --time quarter --column gdp --prepare log-return --table changes")
            .tables("series", "levels", "changes")
            .options(WAVELET, LEVELS, CommonOptions.BOUNDARY)
            .options(SmoothingOptions.ALL)
            .options(LAGS, INTERVALS, CONFIDENCE, REPLICATES, SEED)
            .ofSeries(values -> new LswSpectrumAnalysis(settings(values)));

    private LswSpectrumOptions() {}

    public static LswSpectrumSettings settings(Values values) {
        return new LswSpectrumSettings(
                values.get(WAVELET),
                values.get(LEVELS),
                values.get(CommonOptions.BOUNDARY),
                SmoothingOptions.settings(values),
                values.get(LAGS),
                values.get(INTERVALS),
                values.get(CONFIDENCE),
                values.get(REPLICATES),
                values.get(SEED));
    }

    private static List<Integer> parseLags(String text) {
        List<Integer> lags;
        try {
            lags = Arrays.stream(text.split("[,;\\s]+"))
                    .filter(lag -> !lag.isEmpty())
                    .map(Integer::valueOf)
                    .distinct()
                    .toList();
        } catch (NumberFormatException e) {
            throw new SettingException(
                    "lags", "The lags must be whole numbers such as 1, 5, but are " + Messages.quote(text) + ".");
        }
        lags.forEach(lag -> requireUpTo("A lag", lag, MAX_LAG));
        requireUpTo("The number of lags", lags.size(), MAX_LAGS);
        return lags;
    }

    private static void requireUpTo(String subject, int value, int most) {
        if (value < 0 || value > most) {
            throw new SettingException(
                    "lags", Messages.format("%s must be from 0 to %,d, but is %,d.", subject, most, value));
        }
    }
}
