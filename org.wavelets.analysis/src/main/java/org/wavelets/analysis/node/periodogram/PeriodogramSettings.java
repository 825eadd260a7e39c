package org.wavelets.analysis.node.periodogram;

import java.util.Objects;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/**
 * The settings of the Wavelet Periodogram.
 *
 * @param wavelet the filter
 * @param levels the number of levels, or 0 for {@value #DEFAULT_LEVELS}
 * @param boundary how the series continues beyond its ends
 * @param biased whether each level's mean includes the boundary coefficients
 * @param causal whether a row uses no later row; boundary and biased then do not apply
 */
public record PeriodogramSettings(Wavelet wavelet, int levels, Boundary boundary, boolean biased, boolean causal) {
    public static final int DEFAULT_LEVELS = 6;

    public static final PeriodogramSettings DEFAULTS = PeriodogramOptions.settings(Values.NONE);

    public PeriodogramSettings {
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(boundary, "boundary");
    }
}
