package org.wavelets.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.wavelets.cli.command.CorrelationCommand;
import org.wavelets.cli.command.DecomposeCommand;
import org.wavelets.cli.command.HaarFiszCommand;
import org.wavelets.cli.command.HilbertCoherenceCommand;
import org.wavelets.cli.command.LogVolatilityCommand;
import org.wavelets.cli.command.LongMemoryCommand;
import org.wavelets.cli.command.LswSpectrumCommand;
import org.wavelets.cli.command.PeriodogramCommand;
import org.wavelets.cli.command.SimulateCommand;
import org.wavelets.cli.command.VarianceCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;

/** The entry point, and the list of commands. */
@Command(
        name = "wavelets",
        description = "Wavelet analysis of the time series in a CSV file.",
        synopsisSubcommandLabel = "COMMAND FILE [options]",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        footer = {
            "",
            "wavelets COMMAND --help lists a command's options.",
            "Exit status: 0 done, 1 bad data, 2 bad usage."
        },
        subcommands = {
            PeriodogramCommand.class,
            HaarFiszCommand.class,
            LswSpectrumCommand.class,
            HilbertCoherenceCommand.class,
            LongMemoryCommand.class,
            LogVolatilityCommand.class,
            CorrelationCommand.class,
            VarianceCommand.class,
            DecomposeCommand.class,
            SimulateCommand.class,
            HelpCommand.class,
        })
public final class Main {
    private final Terminal terminal;

    private Main(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Terminal.ofProcess(), List.of(args)));
    }

    static int run(Terminal terminal, List<String> args) {
        return commandLine(terminal).execute(args.toArray(new String[0]));
    }

    static CommandLine commandLine(Terminal terminal) {
        Failures failures = new Failures(terminal);
        CommandLine line = new CommandLine(new Main(terminal))
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(OptionHelp.WIDTH)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
        for (CommandLine command : line.getSubcommands().values()) {
            OptionValues.register(command);
            OptionHelp.install(command);
        }
        return line;
    }

    Terminal terminal() {
        return terminal;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"wavelets " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
