package org.wavelets.analysis.node.hilbertcoherence;

import java.util.Objects;
import java.util.Optional;
import org.wavelets.analysis.node.pair.PairSettings;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.HilbertFilters;

/**
 * The settings of the Hilbert Coherence.
 *
 * @param wavelet the Hilbert pair
 * @param firstStage the real filter of the modified first stage, or empty for the simplified transform
 * @param runningSpectra whether the running table also gets the spectra
 * @param pair the options shared with the Wavelet Correlation
 */
public record HilbertCoherenceSettings(
        HilbertPair wavelet, Optional<Wavelet> firstStage, boolean runningSpectra, PairSettings pair) {

    public static final HilbertCoherenceSettings DEFAULTS = HilbertCoherenceOptions.settings(Values.NONE);

    public HilbertCoherenceSettings {
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(firstStage, "firstStage");
        Objects.requireNonNull(pair, "pair");
    }

    HilbertFilters filters() {
        return firstStage
                .map(first -> HilbertFilters.modified(wavelet, first))
                .orElseGet(() -> HilbertFilters.simplified(wavelet));
    }
}
