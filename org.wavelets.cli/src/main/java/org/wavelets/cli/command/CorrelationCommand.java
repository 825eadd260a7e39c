package org.wavelets.cli.command;

import org.wavelets.analysis.node.correlation.CorrelationAnalysis;
import org.wavelets.analysis.node.correlation.CorrelationSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.cli.PairCommand;
import org.wavelets.core.filter.Wavelet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Wavelet Correlation. */
@Command(
        name = "correlation",
        description = {
            "The correlation of each series with a reference at each period, and the lag of its peak.",
            "Tables: levels, lags, running."
        })
public final class CorrelationCommand extends PairCommand {
    private static final CorrelationSettings DEFAULTS = CorrelationSettings.DEFAULTS;

    @Option(names = "--wavelet", paramLabel = "NAME", description = "The filter.")
    private Wavelet wavelet = DEFAULTS.wavelet();

    @Option(
            names = "--max-lag",
            paramLabel = "ROWS",
            description = "The largest lead or lag to try. Default: 2^j at level j, and at least 16.")
    private int maxLag = DEFAULTS.maxLag();

    @Mixin
    private PairOptions pair;

    @Override
    protected Analysis analysis() {
        return new CorrelationAnalysis(
                new CorrelationSettings(wavelet, maxLag, pair.settings(WindowOptions.isRunningTable(chosenTable()))));
    }
}
