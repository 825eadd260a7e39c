package org.wavelets.cli.command;

import static org.wavelets.analysis.node.variance.VarianceSettings.DEFAULTS;

import org.wavelets.analysis.node.variance.VarianceAnalysis;
import org.wavelets.analysis.node.variance.VarianceSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.cli.SeriesCommand;
import org.wavelets.core.filter.Wavelet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

    @Mixin
    private EstimateOptions estimates =
            new EstimateOptions(DEFAULTS.biased(), DEFAULTS.boundary(), DEFAULTS.confidence());

    @Mixin
    private WindowOptions windows;

    @Override
    protected Analysis analysis() {
        boolean running = windows.running() || WindowOptions.isRunningTable(chosenTable());
        return new VarianceAnalysis(new VarianceSettings(
                wavelet,
                levels,
                estimates.biased(),
                estimates.boundary(),
                estimates.confidence(),
                running,
                windows.window(),
                windows.growWindow()));
    }
}
