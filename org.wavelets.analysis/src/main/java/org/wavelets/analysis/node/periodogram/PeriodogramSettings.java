package org.wavelets.analysis.node.periodogram;

import java.util.Objects;
import org.wavelets.analysis.run.Levels;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/**
 * The options of the Wavelet Periodogram.
 *
 * @param wavelet the filter
 * @param levels the number of levels, or 0 for {@value #DEFAULT_LEVELS}
 * @param boundary how the series continues beyond its ends
 * @param biased whether each level's mean includes the boundary coefficients
 */
public record PeriodogramSettings(Wavelet wavelet, int levels, Boundary boundary, boolean biased) {
    public static final int DEFAULT_LEVELS = 6;

    public static final PeriodogramSettings DEFAULTS =
            new PeriodogramSettings(Wavelet.HAAR, Levels.AUTOMATIC, Boundary.REFLECT, false);

    public PeriodogramSettings {
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(boundary, "boundary");
        Levels.check(levels);
    }
}
