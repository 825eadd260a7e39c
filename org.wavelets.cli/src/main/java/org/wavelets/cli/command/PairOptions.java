package org.wavelets.cli.command;

import org.wavelets.analysis.pair.PairSettings;
import org.wavelets.core.bivariate.Kernel;
import org.wavelets.core.transform.Boundary;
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

    @Option(names = "--biased", description = "Include the coefficients that reach beyond the ends.")
    private boolean biased = DEFAULTS.biased();

    @Option(
            names = "--boundary",
            paramLabel = "RULE",
            description = "How the series continue beyond their ends, for biased and running results.")
    private Boundary boundary = DEFAULTS.boundary();

    @Option(names = "--confidence", paramLabel = "P", description = "The coverage of the intervals.")
    private double confidence = DEFAULTS.confidence();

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

    @Option(
            names = "--running",
            description = "Also estimate over a moving window. --table running and --window imply it.")
    private boolean running = DEFAULTS.running();

    @Option(
            names = "--window",
            paramLabel = "ROWS",
            description = "The rows in the moving window. Default: 8 * 2^j at level j, and at least 32.")
    private int window = DEFAULTS.window();

    @Option(names = "--grow-window", description = "Take --window for level 1, and double it with each level.")
    private boolean growWindow = DEFAULTS.growWindow();

    /** The settings; running results are on if any option asks for them, or if the caller does. */
    PairSettings settings(boolean needsRunning) {
        boolean moving = running || needsRunning || growWindow || window != PairSettings.AUTOMATIC;
        return new PairSettings(levels, biased, boundary, confidence, kernel, truncation, moving, window, growWindow);
    }
}
