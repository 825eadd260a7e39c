package org.wavelets.cli.command;

import static org.wavelets.analysis.node.decompose.DecomposeSettings.DEFAULTS;

import org.wavelets.analysis.node.decompose.DecomposeAnalysis;
import org.wavelets.analysis.node.decompose.DecomposeSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.cli.SeriesCommand;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Wavelet Decomposition. */
@Command(
        name = "decompose",
        description = {
            "Details and a smooth that add up to a series.",
            "They look ahead in time, so they must not be used as forecasting features.",
            "Tables: series."
        })
public final class DecomposeCommand extends SeriesCommand {
    @Option(names = "--mode", paramLabel = "MODE", description = "Parts that add up, or the aligned coefficients.")
    private DecomposeSettings.Mode mode = DEFAULTS.mode();

    @Option(names = "--wavelet", paramLabel = "NAME", description = "The filter.")
    private Wavelet wavelet = DEFAULTS.wavelet();

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "The number of levels; 1 is the finest. Default: " + DecomposeSettings.DEFAULT_LEVELS + ".")
    private int levels = DEFAULTS.levels();

    @Option(names = "--boundary", paramLabel = "RULE", description = "How the series continues beyond its ends.")
    private Boundary boundary = DEFAULTS.boundary();

    @Override
    protected Analysis analysis() {
        return new DecomposeAnalysis(new DecomposeSettings(mode, wavelet, levels, boundary));
    }
}
