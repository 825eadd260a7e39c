package org.wavelets.cli.command;

import static org.wavelets.analysis.node.lswspectrum.LswSpectrumSettings.DEFAULTS;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.analysis.node.lswspectrum.LswSpectrumAnalysis;
import org.wavelets.analysis.node.lswspectrum.LswSpectrumSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.cli.SeriesCommand;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The LSW Spectrum. */
@Command(
        name = "lsw-spectrum",
        description = {"Variance by time and period, and when it changes.", "Tables: series, levels, changes."})
public final class LswSpectrumCommand extends SeriesCommand {
    @Option(names = "--wavelet", paramLabel = "NAME", description = "The filter.")
    private Wavelet wavelet = DEFAULTS.wavelet();

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "The number of levels; 1 is the finest. Default: " + LswSpectrumSettings.DEFAULT_LEVELS + ".")
    private int levels = DEFAULTS.levels();

    @Option(names = "--boundary", paramLabel = "RULE", description = "How the series continues beyond its ends.")
    private Boundary boundary = DEFAULTS.boundary();

    @Mixin
    private SmoothingOptions smoothing = new SmoothingOptions();

    @Option(
            names = "--lags",
            paramLabel = "N[,N...]",
            split = ",",
            description = "Add the local autocovariance and autocorrelation at these lags, in rows.")
    private List<Integer> lags = new ArrayList<>();

    @Option(
            names = "--intervals",
            description = "Add bootstrap intervals. Each replicate takes as long as the estimate.")
    private boolean intervals = DEFAULTS.intervals();

    @Option(names = "--confidence", paramLabel = "LEVEL", description = "The intervals' confidence level.")
    private double confidence = DEFAULTS.confidence();

    @Option(names = "--replicates", paramLabel = "N", description = "The number of bootstrap paths.")
    private int replicates = DEFAULTS.replicates();

    @Option(names = "--seed", paramLabel = "N", description = "Fixes the bootstrap paths.")
    private long seed = DEFAULTS.seed();

    @Override
    protected Analysis analysis() {
        return new LswSpectrumAnalysis(new LswSpectrumSettings(
                wavelet, levels, boundary, smoothing.settings(), lags, intervals, confidence, replicates, seed));
    }
}
