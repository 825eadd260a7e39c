package org.wavelets.cli.command;

import static org.wavelets.analysis.node.periodogram.PeriodogramSettings.DEFAULTS;

import org.wavelets.analysis.node.periodogram.PeriodogramAnalysis;
import org.wavelets.analysis.node.periodogram.PeriodogramSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.cli.SeriesCommand;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Wavelet Periodogram. */
@Command(
        name = "periodogram",
        description = {"The raw power of a series, by time and level.", "Tables: series, levels."})
public final class PeriodogramCommand extends SeriesCommand {
    @Option(names = "--wavelet", paramLabel = "NAME", description = "The filter.")
    private Wavelet wavelet = DEFAULTS.wavelet();

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "The number of levels; 1 is the finest. Default: " + PeriodogramSettings.DEFAULT_LEVELS + ".")
    private int levels = DEFAULTS.levels();

    @Option(names = "--boundary", paramLabel = "RULE", description = "How the series continues beyond its ends.")
    private Boundary boundary = DEFAULTS.boundary();

    @Option(names = "--biased", description = "Include the boundary coefficients in each level's mean.")
    private boolean biased = DEFAULTS.biased();

    @Override
    protected Analysis analysis() {
        return new PeriodogramAnalysis(new PeriodogramSettings(wavelet, levels, boundary, biased));
    }
}
