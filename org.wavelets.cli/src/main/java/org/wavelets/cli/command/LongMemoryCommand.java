package org.wavelets.cli.command;

import static org.wavelets.analysis.node.longmemory.LongMemorySettings.DEFAULTS;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.longmemory.LongMemoryAnalysis;
import org.wavelets.analysis.node.longmemory.LongMemorySettings;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.NoiseSource;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.cli.SeriesCommand;
import org.wavelets.core.filter.Wavelet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The Long-Memory Estimator. */
@Command(
        name = "long-memory",
        description = {"The memory parameter d and the Hurst exponent.", "Tables: estimates, levels, running."})
public final class LongMemoryCommand extends SeriesCommand {
    private static final String NOISE_SETTING = "noise-variance";
    private static final Pattern NUMBER_START = Pattern.compile("\\s*[-+.\\d].*");

    @Option(names = "--method", paramLabel = "NAME", description = "How d is fitted.")
    private LongMemorySettings.Method method = DEFAULTS.method();

    @Option(
            names = "--" + NOISE_SETTING,
            paramLabel = "VALUE",
            description = "The variance of the noise: a number, none, garman-klass, squared-return or estimate."
                    + " Default: auto, which recognises the output of log-volatility and else assumes none.")
    private String noise = DEFAULTS.noise().id();

    @Option(names = "--wavelet", paramLabel = "NAME", description = "The filter.")
    private Wavelet wavelet = DEFAULTS.wavelet();

    @Option(
            names = "--min-level",
            paramLabel = "N",
            description = "The finest level fitted. Default: 1 for exact, and 2 for the other methods.")
    private int minLevel = DEFAULTS.minLevel();

    @Option(
            names = "--max-level",
            paramLabel = "N",
            description = "The coarsest level fitted. Default: as coarse as suits the series.")
    private int maxLevel = DEFAULTS.maxLevel();

    @Option(names = "--confidence", paramLabel = "P", description = "The coverage of the intervals.")
    private double confidence = DEFAULTS.confidence();

    @Option(names = "--running", description = "Also estimate d over a moving window, for the plot.")
    private boolean running = DEFAULTS.running();

    @Option(
            names = "--window",
            paramLabel = "N",
            description = "The rows in the moving window. Default: an eighth of the series, and 256 or more if it"
                    + " has 512.")
    private Integer window;

    @Override
    protected Analysis analysis() {
        boolean isNumber = NUMBER_START.matcher(noise).matches();
        return new LongMemoryAnalysis(new LongMemorySettings(
                method,
                wavelet,
                isNumber ? NoiseSource.GIVEN : namedNoise(),
                isNumber ? noiseVariance() : DEFAULTS.noiseVariance(),
                minLevel,
                maxLevel,
                confidence,
                running || window != null || WindowOptions.isRunningTable(chosenTable()),
                window == null ? DEFAULTS.window() : window));
    }

    private NoiseSource namedNoise() {
        NoiseSource[] named = Arrays.stream(NoiseSource.values())
                .filter(source -> source != NoiseSource.GIVEN)
                .toArray(NoiseSource[]::new);
        return Choice.parse("--" + NOISE_SETTING, noise, named);
    }

    private double noiseVariance() {
        try {
            return Double.parseDouble(noise);
        } catch (NumberFormatException e) {
            throw new SettingException(
                    NOISE_SETTING, "The noise variance \"" + noise + "\" is not a number. Write it as in 0.26.");
        }
    }
}
