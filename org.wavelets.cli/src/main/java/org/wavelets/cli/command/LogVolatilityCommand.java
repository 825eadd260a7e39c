package org.wavelets.cli.command;

import static org.wavelets.analysis.node.logvolatility.LogVolatilitySettings.DEFAULTS;

import java.util.List;
import java.util.stream.Stream;
import org.wavelets.analysis.node.logvolatility.LogVolatilityAnalysis;
import org.wavelets.analysis.node.logvolatility.LogVolatilitySettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.table.Schema;
import org.wavelets.cli.FileCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Log Volatility. */
@Command(
        name = "log-volatility",
        description = {"Each day's log volatility from its prices, for long-memory.", "Tables: series."})
public final class LogVolatilityCommand extends FileCommand {
    private static final String GUESSED = " Default: guessed from the names.";

    @Option(names = "--method", paramLabel = "NAME", description = "The estimator.")
    private LogVolatilitySettings.Method method = DEFAULTS.method();

    @Option(names = "--open", paramLabel = "NAME", description = "The opening prices." + GUESSED)
    private String open = DEFAULTS.open();

    @Option(names = "--high", paramLabel = "NAME", description = "The highest prices." + GUESSED)
    private String high = DEFAULTS.high();

    @Option(names = "--low", paramLabel = "NAME", description = "The lowest prices." + GUESSED)
    private String low = DEFAULTS.low();

    @Option(
            names = {"--close", "--column"},
            paramLabel = "NAME",
            description = "The closing prices." + GUESSED)
    private String close = DEFAULTS.close();

    @Override
    protected List<String> namedColumns() {
        List<String> names = super.namedColumns();
        Stream.of(open, high, low, close).filter(name -> !name.isBlank()).forEach(names::add);
        return names;
    }

    @Override
    protected Analysis analysis(Schema schema) {
        return new LogVolatilityAnalysis(new LogVolatilitySettings(method, open, high, low, close), input(), schema);
    }
}
