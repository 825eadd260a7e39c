package org.wavelets.analysis.node.variance;

import java.util.Objects;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.Windows;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/**
 * The settings of the Wavelet Variance.
 *
 * @param wavelet the filter
 * @param levels the number of levels, or 0 for all that each series supports and {@value #DEFAULT_RUNNING_LEVELS}
 *     running ones
 * @param biased whether the estimates include the boundary coefficients
 * @param boundary how the series continues beyond its ends, for biased and running estimates
 * @param confidence the coverage of the intervals
 * @param running whether the variance over a moving window is appended to the input
 * @param window the rows in that window, or 0 for an automatic one that grows with the level
 * @param growWindow whether a chosen window is that of level 1, and doubles with each level
 * @param causal whether each window ends at its own row
 */
public record VarianceSettings(
        Wavelet wavelet,
        int levels,
        boolean biased,
        Boundary boundary,
        double confidence,
        boolean running,
        int window,
        boolean growWindow,
        boolean causal) {
    public static final int DEFAULT_RUNNING_LEVELS = 6;

    public static final VarianceSettings DEFAULTS = VarianceOptions.settings(Values.NONE);

    public VarianceSettings {
        Objects.requireNonNull(wavelet, "wavelet");
        Objects.requireNonNull(boundary, "boundary");
    }

    int windowAt(int level) {
        return Windows.atLevel(window, growWindow, level);
    }
}
