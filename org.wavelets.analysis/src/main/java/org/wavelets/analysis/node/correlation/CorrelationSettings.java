package org.wavelets.analysis.node.correlation;

import java.util.Objects;
import org.wavelets.analysis.node.pair.PairSettings;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;

/**
 * The settings of the Wavelet Correlation.
 *
 * @param wavelet the filter
 * @param maxLag the largest lead or lag to try, in rows, or 0 for a range that grows with the level
 * @param pair the options shared with the Hilbert Coherence
 */
public record CorrelationSettings(Wavelet wavelet, int maxLag, PairSettings pair) {
    static final int LONGEST_LAG = 100_000;

    private static final int AUTOMATIC_LAG = 0;

    public static final CorrelationSettings DEFAULTS = CorrelationOptions.settings(Values.NONE);

    private static final int SHORTEST_AUTOMATIC_LAG = 16;
    private static final int SHORTEST_RUNNING_LAG = 4;

    /** Far lags have few pairs, and so large chance correlations. */
    private static final int COEFFICIENTS_PER_LAG = 4;

    private static final int LISTED_LAGS_PER_PERIOD = 64;

    public CorrelationSettings {
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(pair, "pair");
    }

    /** The search range of a level with so many coefficients, for a pair with a delay that may be NaN. */
    int maxLagAt(int level, long coefficients, double delay) {
        if (maxLag != AUTOMATIC_LAG) {
            return maxLag;
        }
        int wanted = Math.max(SHORTEST_AUTOMATIC_LAG, Math.min(LONGEST_LAG, 1 << level));
        long usual = Math.min(wanted, coefficients / COEFFICIENTS_PER_LAG);
        // A peak at the very end of the range would have no far side.
        boolean beyond = Math.abs(delay) + 1 > usual;
        return (int) (beyond ? Math.min(LONGEST_LAG, Math.abs(delay) + (1 << level)) : usual);
    }

    /** The search range within a window, whose few cycles cannot tell one peak from the next: about half a cycle. */
    int runningMaxLagAt(int level) {
        return maxLag != AUTOMATIC_LAG ? maxLag : Math.max(SHORTEST_RUNNING_LAG, (3 << level) / 4);
    }

    /** The largest lag of all within a window. */
    int runningLimit() {
        return maxLag != AUTOMATIC_LAG ? maxLag : Integer.MAX_VALUE;
    }

    /** The spacing of the lags that are listed. */
    int lagStepAt(int level) {
        return maxLag != AUTOMATIC_LAG ? 1 : Math.max(1, (1 << level) / LISTED_LAGS_PER_PERIOD);
    }
}
