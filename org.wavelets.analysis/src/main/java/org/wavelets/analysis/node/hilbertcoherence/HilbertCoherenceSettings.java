package org.wavelets.analysis.node.hilbertcoherence;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.node.pair.PairSettings;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.HilbertFilters;

/**
 * The options of the Hilbert Coherence.
 *
 * @param wavelet the Hilbert pair
 * @param firstStage the real filter of the modified first stage, or empty for the simplified transform
 * @param runningSpectra whether the running table also gets the spectra
 * @param pair the options shared with the Wavelet Correlation
 */
public record HilbertCoherenceSettings(
        HilbertPair wavelet, Optional<Wavelet> firstStage, boolean runningSpectra, PairSettings pair) {
    private static final String NO_FIRST_STAGE = "none";

    public static final HilbertCoherenceSettings DEFAULTS =
            new HilbertCoherenceSettings(HilbertPair.K4L2, Optional.of(Wavelet.LA12), false, PairSettings.DEFAULTS);

    public HilbertCoherenceSettings {
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(firstStage, "firstStage");
        Objects.requireNonNull(pair, "pair");
    }

    /** The names of the first stages: "none", then the wavelets. */
    public static String[] firstStageIds() {
        return Stream.concat(
                        Stream.of(NO_FIRST_STAGE),
                        Arrays.stream(Wavelet.values()).map(Wavelet::id))
                .toArray(String[]::new);
    }

    /** Finds a first stage by name, or fails with the nearest valid one. */
    public static Optional<Wavelet> parseFirstStage(String text) {
        String id = Choice.parse("first-stage", text, firstStageIds(), name -> name);
        return id.equals(NO_FIRST_STAGE) ? Optional.empty() : Optional.of(Wavelet.fromId(id));
    }

    /** The name of the first stage. */
    public String firstStageId() {
        return firstStage.map(Wavelet::id).orElse(NO_FIRST_STAGE);
    }

    HilbertFilters filters() {
        return firstStage
                .map(first -> HilbertFilters.modified(wavelet, first))
                .orElseGet(() -> HilbertFilters.simplified(wavelet));
    }
}
