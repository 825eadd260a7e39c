package org.wavelets.analysis.node.pair;

import java.util.Objects;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Windows;
import org.wavelets.core.bivariate.Intervals;
import org.wavelets.core.bivariate.Kernel;
import org.wavelets.core.transform.Boundary;

/**
 * The settings that the Hilbert Coherence and the Wavelet Correlation share.
 *
 * @param levels the number of levels, or 0 for all that suit each series and {@value #DEFAULT_RUNNING_LEVELS} running
 *     ones
 * @param biased whether the estimates include the boundary coefficients
 * @param boundary how the series continue beyond their ends, for biased and running estimates
 * @param confidence the coverage of the intervals
 * @param kernel the kernel of the intervals
 * @param truncation the kernel's truncation lag, or 0 for one that grows with the level
 * @param running whether results over a moving window are appended to the input
 * @param window the rows in that window, or 0 for an automatic one that grows with the level
 * @param growWindow whether a chosen window is that of level 1, and doubles with each level
 * @param causal whether each window ends at its own row
 */
public record PairSettings(
        int levels,
        boolean biased,
        Boundary boundary,
        double confidence,
        Kernel kernel,
        int truncation,
        boolean running,
        int window,
        boolean growWindow,
        boolean causal) {
    public static final int DEFAULT_RUNNING_LEVELS = 6;

    public static final PairSettings DEFAULTS = PairOptions.settings(Values.NONE);

    public PairSettings {
        Objects.requireNonNull(boundary, "boundary");
        Objects.requireNonNull(kernel, "kernel");
    }

    public Intervals intervals() {
        return Intervals.of(confidence, kernel, truncation);
    }

    /** The number of levels that get running columns, whatever the data. */
    public int runningLevels() {
        return running ? Levels.orDefault(levels, DEFAULT_RUNNING_LEVELS) : 0;
    }

    /** The rows in one level's window. */
    public int windowAt(int level) {
        return Windows.atLevel(window, growWindow, level);
    }
}
