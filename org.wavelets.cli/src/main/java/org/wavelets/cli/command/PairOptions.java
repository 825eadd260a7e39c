package org.wavelets.cli.command;

import org.wavelets.analysis.node.pair.PairSettings;
import org.wavelets.core.bivariate.Kernel;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that hilbert-coherence and correlation share. */
final class PairOptions {
    private static final PairSettings DEFAULTS = PairSettings.DEFAULTS;

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "The number of levels; level 1 is the finest. Default: all that suit each series, and "
                    + PairSettings.DEFAULT_RUNNING_LEVELS + " running ones.")
    private int levels = DEFAULTS.levels();

    @Mixin
    private EstimateOptions estimates =
            new EstimateOptions(DEFAULTS.biased(), DEFAULTS.boundary(), DEFAULTS.confidence());

    @Option(
            names = "--kernel",
            paramLabel = "NAME",
            description = "How the intervals measure scatter; none assumes Gaussian series.")
    private Kernel kernel = DEFAULTS.kernel();

    @Option(
            names = "--truncation",
            paramLabel = "M",
            description = "The kernel's truncation lag. Default: one that grows with the level.")
    private int truncation = DEFAULTS.truncation();

    @Mixin
    private WindowOptions windows;

    /** The settings; running results are on if any option asks for them, or if the caller does. */
    PairSettings settings(boolean needsRunning) {
        return new PairSettings(
                levels,
                estimates.biased(),
                estimates.boundary(),
                estimates.confidence(),
                kernel,
                truncation,
                needsRunning || windows.running(),
                windows.window(),
                windows.growWindow());
    }
}
