package org.wavelets.cli.command;

import static org.wavelets.analysis.variance.VarianceSettings.DEFAULTS;

import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.variance.VarianceAnalysis;
import org.wavelets.analysis.variance.VarianceSettings;
import org.wavelets.cli.SeriesCommand;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Wavelet Variance. */
@Command(
        name = "variance",
        description = {"The variance of a series, split by period.", "Tables: levels, running."})
public final class VarianceCommand extends SeriesCommand {
    @Option(names = "--wavelet", paramLabel = "NAME", description = "The filter.")
    private Wavelet wavelet = DEFAULTS.wavelet();

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "The number of levels; 1 is the finest. Default: all that each series supports, and "
                    + VarianceSettings.DEFAULT_RUNNING_LEVELS + " running ones.")
    private int levels = DEFAULTS.levels();

    @Option(names = "--biased", description = "Include the coefficients that reach beyond the ends.")
    private boolean biased = DEFAULTS.biased();

    @Option(
            names = "--boundary",
            paramLabel = "RULE",
            description = "How the series continues beyond its ends, for biased and running results.")
    private Boundary boundary = DEFAULTS.boundary();

    @Option(names = "--confidence", paramLabel = "P", description = "The coverage of the intervals.")
    private double confidence = DEFAULTS.confidence();

    @Option(
            names = "--running",
            description = "Also estimate over a moving window. --table running and --window imply it.")
    private boolean running = DEFAULTS.running();

    @Option(
            names = "--window",
            paramLabel = "ROWS",
            description = "The rows in the moving window. Default: 8 * 2^j at level j, and at least 32.")
    private Integer window;

    @Option(names = "--grow-window", description = "Take --window for level 1, and double it with each level.")
    private boolean growWindow = DEFAULTS.growWindow();

    @Override
    protected Analysis analysis() {
        boolean moving = running
                || growWindow
                || window != null
                || chosenTable().filter(TableLayout.RUNNING::equalsIgnoreCase).isPresent();
        int rows = window == null ? DEFAULTS.window() : window;
        return new VarianceAnalysis(
                new VarianceSettings(wavelet, levels, biased, boundary, confidence, moving, rows, growWindow));
    }
}
