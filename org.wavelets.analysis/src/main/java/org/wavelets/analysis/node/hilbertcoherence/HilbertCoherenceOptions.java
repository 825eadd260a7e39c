package org.wavelets.analysis.node.hilbertcoherence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.node.pair.PairOptions;
import org.wavelets.analysis.option.CommonOptions;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;

/** Declares the Hilbert Coherence. */
public final class HilbertCoherenceOptions {

    public static final Option<HilbertPair> WAVELET = Option.choice(
                    "wavelet", "Hilbert pair", HilbertPair.K4L2, pairs())
            .help("""
    The pair of wavelets: Selesnick's `k3l3`, `k3l5`, `k4l2` or `k4l4`, or the Q-shift filters `qshift6` and
    `qshift12`. Shorter ones reach more levels in a short series, but `qshift6` lets trends in.
    """)
            .advanced();

    public static final Option<Optional<Wavelet>> FIRST_STAGE = Option.choice(
                    "first-stage", "First-stage wavelet", Optional.of(Wavelet.LA12), firstStages())
            .help("""
    The filter of level 1. `none` gives the simplified transform, which understates coherence and delay at
    levels 2 and 3.
    """)
            .help(CommonOptions.WAVELET_NAMES)
            .advanced();

    public static final Option<Boolean> RUNNING_SPECTRA = CommonOptions.running(
                    Option.onOff("running-spectra", "Append running spectra too"))
            .help("Adds the spectra, cospectrum, quadrature spectrum and amplitude to the running results.")
            .advanced();

    private static final Option<Integer> LEVELS = PairOptions.LEVELS.help(
            "With the default filters, level j needs 11 * 2^j - 6 values, or 2^(j+1) if biased.");

    public static final Declaration DECLARATION = Declaration.named(
                    "hilbert-coherence", "Coherence with a reference at each period, and the delay.")
            .example("examples/data/us-macro.csv --column consumption --reference gdp --prepare log")
            .tables("levels")
            .table("running", CommonOptions.RUNNING)
            .tables("fourier")
            .options(WAVELET, FIRST_STAGE, LEVELS)
            .options(PairOptions.ESTIMATES)
            .options(RUNNING_SPECTRA)
            .ofPairs(values -> new HilbertCoherenceAnalysis(settings(values)));

    private HilbertCoherenceOptions() {}

    public static HilbertCoherenceSettings settings(Values values) {
        return new HilbertCoherenceSettings(
                values.get(WAVELET),
                values.get(FIRST_STAGE),
                values.get(RUNNING_SPECTRA),
                PairOptions.settings(values));
    }

    private static List<Entry<HilbertPair>> pairs() {
        return Arrays.stream(HilbertPair.values())
                .map(pair -> new Entry<>(pair, pair.id(), pair.id() + " (length " + pair.length() + ")", ""))
                .toList();
    }

    private static List<Entry<Optional<Wavelet>>> firstStages() {
        Entry<Optional<Wavelet>> none = new Entry<>(Optional.empty(), "none", "None (simplified transform)", "");
        return Stream.concat(
                        Stream.of(none),
                        CommonOptions.WAVELETS.stream()
                                .map(entry -> new Entry<>(Optional.of(entry.value()), entry.id(), entry.label(), "")))
                .toList();
    }
}
