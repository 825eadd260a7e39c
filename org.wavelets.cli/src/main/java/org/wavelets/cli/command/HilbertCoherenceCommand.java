package org.wavelets.cli.command;

import org.wavelets.analysis.node.hilbertcoherence.HilbertCoherenceAnalysis;
import org.wavelets.analysis.node.hilbertcoherence.HilbertCoherenceSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.cli.PairCommand;
import org.wavelets.core.filter.HilbertPair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The Hilbert Coherence. */
@Command(
        name = "hilbert-coherence",
        description = {
            "How closely each series follows a reference at each period, and its lead or lag.",
            "Tables: levels, running, fourier."
        })
public final class HilbertCoherenceCommand extends PairCommand {
    private static final HilbertCoherenceSettings DEFAULTS = HilbertCoherenceSettings.DEFAULTS;

    @Option(names = "--wavelet", paramLabel = "NAME", description = "The Hilbert pair of filters.")
    private HilbertPair wavelet = DEFAULTS.wavelet();

    @Option(
            names = "--first-stage",
            paramLabel = "NAME",
            description = "The filter of level 1: haar, d4 to d20, la8 to la20, or none for the simplified transform.")
    private String firstStage = DEFAULTS.firstStageId();

    @Mixin
    private PairOptions pair;

    @Option(names = "--running-spectra", description = "Add the spectra to the running table.")
    private boolean runningSpectra = DEFAULTS.runningSpectra();

    @Override
    protected Analysis analysis() {
        return new HilbertCoherenceAnalysis(new HilbertCoherenceSettings(
                wavelet,
                HilbertCoherenceSettings.parseFirstStage(firstStage),
                runningSpectra,
                pair.settings(runningSpectra || WindowOptions.isRunningTable(chosenTable()))));
    }
}
