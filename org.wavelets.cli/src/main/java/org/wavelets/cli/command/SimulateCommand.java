package org.wavelets.cli.command;

import static org.wavelets.analysis.node.simulate.SimulateSettings.DEFAULTS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.simulate.SimulateSettings;
import org.wavelets.analysis.node.simulate.SimulateSettings.Model;
import org.wavelets.analysis.node.simulate.Simulation;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.table.Schema;
import org.wavelets.cli.JobCommand;
import org.wavelets.core.filter.Wavelet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The Time Series Simulator. */
@Command(
        name = "simulate",
        description = {"Seeded series with their truth beside them.", "Tables: series."})
public final class SimulateCommand extends JobCommand {
    private static final Map<Model, List<String>> OWN_FLAGS = Map.of(
            Model.LSW, List.of("--wavelet", "--spectrum", "--spectrum-column"),
            Model.FRACTIONAL, List.of("--d", "--innovation-variance", "--noise-variance"),
            Model.DELAYED_PAIR,
                    List.of("--delay", "--gain", "--persistence", "--noise-persistence", "--signal-to-noise"));

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--process",
            paramLabel = "NAME",
            description = "What is simulated. Default: the process whose options are given, or else lsw.")
    private Model process;

    @Option(
            names = "--length",
            paramLabel = "N",
            description = "The rows in a path. Default: those of the spectrum, or else 1024.")
    private int length = DEFAULTS.length();

    @Option(names = "--paths", paramLabel = "N", description = "The number of independent paths.")
    private int paths = DEFAULTS.paths();

    @Option(names = "--seed", paramLabel = "N", description = "The same seed gives the same paths.")
    private long seed = DEFAULTS.seed();

    @Option(names = "--wavelet", paramLabel = "NAME", description = "For lsw: the filter.")
    private Wavelet wavelet = DEFAULTS.lsw().wavelet();

    @Option(
            names = "--spectrum",
            paramLabel = "FILE",
            description = "For lsw: a CSV file with a column for each level. Default: one level in each quarter.")
    private Path spectrum;

    @Option(
            names = "--spectrum-column",
            paramLabel = "NAME",
            description = "For lsw: that file's column for the next level. Repeatable. Default: guessed.")
    private List<String> spectrumColumns = new ArrayList<>();

    @Option(names = "--d", paramLabel = "X", description = "For fractional: the memory, from -1 to 3.")
    private double memory = DEFAULTS.fractional().d();

    @Option(names = "--innovation-variance", paramLabel = "X", description = "For fractional: that of the shocks.")
    private double innovationVariance = DEFAULTS.fractional().innovationVariance();

    @Option(names = "--noise-variance", paramLabel = "X", description = "For fractional: that of the added noise.")
    private double noiseVariance = DEFAULTS.fractional().noiseVariance();

    @Option(names = "--delay", paramLabel = "N", description = "For delayed-pair: the rows by which Y lags X.")
    private int delay = DEFAULTS.pair().delay();

    @Option(names = "--gain", paramLabel = "X", description = "For delayed-pair: the factor on X.")
    private double gain = DEFAULTS.pair().gain();

    @Option(names = "--persistence", paramLabel = "X", description = "For delayed-pair: X's autoregression.")
    private double persistence = DEFAULTS.pair().persistence();

    @Option(names = "--noise-persistence", paramLabel = "X", description = "For delayed-pair: that of Y's noise.")
    private double noisePersistence = DEFAULTS.pair().noisePersistence();

    @Option(
            names = "--signal-to-noise",
            paramLabel = "X",
            description = "For delayed-pair: the standard deviation of X's shocks over that of the noise's.")
    private double signalToNoise = DEFAULTS.pair().signalToNoise();

    @Override
    protected Optional<Path> inputFile() {
        return Optional.ofNullable(spectrum);
    }

    @Override
    protected Job job(Schema schema) {
        if (spectrum == null && !spectrumColumns.isEmpty()) {
            throw new SettingException("spectrum", "--spectrum-column needs a file. Name it with --spectrum.");
        }
        SimulateSettings settings = new SimulateSettings(
                model(),
                length,
                paths,
                seed,
                new SimulateSettings.Lsw(wavelet, spectrumColumns),
                new SimulateSettings.Fractional(memory, innovationVariance, noiseVariance),
                new SimulateSettings.Pair(delay, gain, persistence, noisePersistence, signalToNoise));
        return new Simulation(settings, inputFile().map(file -> schema));
    }

    /** A dialog hides the options of other processes. Here they would be ignored in silence, so they are refused. */
    private Model model() {
        List<Model> implied = Stream.of(Model.values())
                .filter(model -> givenFlag(model).isPresent())
                .toList();
        Model chosen = process != null ? process : implied.stream().findFirst().orElse(DEFAULTS.process());
        for (Model other : implied) {
            if (other != chosen) {
                throw new SettingException(
                        "process",
                        Messages.format(
                                "%s belongs to the process %s, not to %s. Leave it out, or change --process.",
                                givenFlag(other).orElseThrow(), other.id(), chosen.id()));
            }
        }
        return chosen;
    }

    private Optional<String> givenFlag(Model model) {
        return OWN_FLAGS.get(model).stream()
                .filter(spec.commandLine().getParseResult()::hasMatchedOption)
                .findFirst();
    }
}
