package org.wavelets.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Objects;
import org.wavelets.analysis.AnalysisException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.SettingException;
import picocli.CommandLine;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns every failure into one message and an exit status. */
record Failures(Terminal terminal) implements IParameterExceptionHandler, IExecutionExceptionHandler {
    static final int BAD_DATA = 1;
    static final int BAD_USAGE = 2;

    @Override
    public int handleParseException(ParameterException failure, String[] args) {
        CommandLine command = failure.getCommandLine();
        if (args.length == 0) {
            command.usage(terminal.err());
            return BAD_USAGE;
        }
        if (failure instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            terminal.error(unmatched(unmatched.getUnmatched().get(0), command.getCommandSpec()));
        } else if (failure.getCause() instanceof AnalysisException known) {
            terminal.error(known.getMessage());
        } else {
            terminal.error(failure.getMessage());
        }
        terminal.err().println("See: " + command.getCommandSpec().qualifiedName() + " --help");
        return BAD_USAGE;
    }

    @Override
    public int handleExecutionException(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (failure instanceof AnalysisException known) {
            String flag = known.setting()
                    .map(setting -> "--" + setting)
                    .filter(name -> command.getCommandSpec().optionsMap().containsKey(name))
                    .filter(name -> !known.getMessage().contains(name))
                    .map(name -> " (option " + name + ")")
                    .orElse("");
            terminal.error(known.getMessage() + flag);
            return known instanceof SettingException ? BAD_USAGE : BAD_DATA;
        }
        Exception cause = failure instanceof UncheckedIOException unchecked ? unchecked.getCause() : failure;
        if (cause instanceof IOException io) {
            terminal.error("A file could not be read or written: " + reason(io) + ".");
            return BAD_DATA;
        }
        throw failure;
    }

    /** The cause in words; some of Java's exceptions hold only a path. */
    static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "it ends too early or is damaged");
    }

    private static String unmatched(String word, CommandSpec command) {
        if (word.startsWith("-") && word.length() > 1) {
            String name = word.split("=", 2)[0];
            List<String> names =
                    command.options().stream().map(OptionSpec::longestName).toList();
            return "There is no option " + Messages.quote(name) + "." + Names.suggestion(name, names);
        }
        if (!command.subcommands().isEmpty()) {
            List<String> names = List.copyOf(command.subcommands().keySet());
            return "There is no command " + Messages.quote(word) + "." + Names.suggestion(word, names);
        }
        return Messages.quote(word) + " is one argument too many. Put a name with spaces in quotation marks, and"
                + " repeat an option for each of its values.";
    }
}
