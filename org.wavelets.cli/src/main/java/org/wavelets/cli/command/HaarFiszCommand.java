package org.wavelets.cli.command;

import static org.wavelets.analysis.node.haarfisz.HaarFiszSettings.DEFAULTS;

import org.wavelets.analysis.node.haarfisz.HaarFiszAnalysis;
import org.wavelets.analysis.node.haarfisz.HaarFiszSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.cli.SeriesCommand;
import org.wavelets.core.transform.Boundary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Haar-Fisz Smoother. */
@Command(
        name = "haar-fisz",
        description = {"The local mean of squared or power-like data, such as a changing variance.", "Tables: series."})
public final class HaarFiszCommand extends SeriesCommand {
    @Option(names = "--mode", paramLabel = "MODE", description = "What to compute.")
    private HaarFiszSettings.Mode mode = DEFAULTS.mode();

    @Option(names = "--square", description = "Square the input first: for returns, residuals and other signed data.")
    private boolean square = DEFAULTS.square();

    @Mixin
    private SmoothingOptions smoothing = new SmoothingOptions();

    @Option(names = "--boundary", paramLabel = "RULE", description = "How the series continues beyond its ends.")
    private Boundary boundary = DEFAULTS.boundary();

    @Option(
            names = "--splits",
            paramLabel = "N",
            description = "For the transform: halve the series only N times. By default, down to single values.")
    private int splits = DEFAULTS.splits();

    @Override
    protected Analysis analysis() {
        return new HaarFiszAnalysis(new HaarFiszSettings(mode, square, smoothing.settings(), boundary, splits));
    }
}
