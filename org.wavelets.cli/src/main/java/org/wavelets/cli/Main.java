package org.wavelets.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;

/** The entry point. It has a command for each analysis. */
@Command(
        name = "wavelets",
        description = "Wavelet analysis of the time series in a CSV file.",
        synopsisSubcommandLabel = "COMMAND FILE [options]",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        footer = {
            "",
            "wavelets COMMAND --help lists a command's options.",
            "Exit status: 0 done, 1 bad data, 2 bad usage, 3 an alert (--fail-on-alert)."
        })
public final class Main {

    private Main() {}

    /** Runs one command and exits with its status. */
    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        System.exit(run(Terminal.ofProcess(), List.of(args)));
    }

    static int run(Terminal terminal, List<String> args) {
        // Describing every command takes longer than most analyses, so only help and errors do that.
        List<Declaration> named = Catalog.all().stream()
                .filter(declaration -> !args.isEmpty() && declaration.name().equals(args.get(0)))
                .toList();
        return commandLine(terminal, named.isEmpty() ? Catalog.all() : named).execute(args.toArray(new String[0]));
    }

    static CommandLine commandLine(Terminal terminal) {
        return commandLine(terminal, Catalog.all());
    }

    private static CommandLine commandLine(Terminal terminal, List<Declaration> commands) {
        Failures failures = new Failures(terminal);
        CommandLine line = new CommandLine(new Main());
        commands.forEach(declaration -> line.addSubcommand(new AnalysisCommand(declaration, terminal).spec()));
        return line.addSubcommand(new HelpCommand())
                .setOut(new PrintWriter(terminal.out(), true, StandardCharsets.UTF_8))
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setUsageHelpWidth(OptionHelp.WIDTH)
                .setParameterExceptionHandler(failures)
                .setExecutionExceptionHandler(failures);
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"wavelets " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
