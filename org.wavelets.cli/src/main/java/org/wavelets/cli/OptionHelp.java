package org.wavelets.cli;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.wavelets.analysis.Messages;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** Lists a command's options in sections, each option with its choices and its default. */
final class OptionHelp {
    static final int WIDTH = 100;

    private static final int NAME_WIDTH = 28;
    private static final String INPUT = "Input";
    private static final String ANALYSIS = "Analysis";
    private static final String OUTPUT = "Output";
    private static final String FORMAT = "File format, detected unless given";
    private static final Map<Class<?>, String> SECTIONS = Map.of(
            FileCommand.class, INPUT,
            SeriesCommand.class, INPUT,
            PairCommand.class, INPUT,
            JobCommand.class, OUTPUT,
            FormatOptions.class, FORMAT);

    private OptionHelp() {}

    static void install(CommandLine command) {
        if (command.getCommand() instanceof JobCommand) {
            String file = command.getCommand() instanceof FileCommand ? " FILE" : "";
            command.getCommandSpec()
                    .usageMessage()
                    .customSynopsis(command.getCommandSpec().qualifiedName() + file + " [options]");
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_PARAMETER_LIST, help -> "");
            command.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, OptionHelp::render);
        }
    }

    private static String render(Help help) {
        Map<String, List<ArgSpec>> sections = new LinkedHashMap<>();
        List.of(INPUT, ANALYSIS, OUTPUT, FORMAT).forEach(title -> sections.put(title, new ArrayList<>()));
        help.commandSpec().args().forEach(arg -> sections.get(section(arg)).add(arg));
        StringBuilder text = new StringBuilder();
        sections.forEach((title, args) -> {
            if (!args.isEmpty()) {
                text.append(Messages.format("%n%s:%n%s", title, table(help, args)));
            }
        });
        return text.toString();
    }

    private static String section(ArgSpec arg) {
        return arg.userObject() instanceof Field field
                ? SECTIONS.getOrDefault(field.getDeclaringClass(), ANALYSIS)
                : ANALYSIS;
    }

    private static TextTable table(Help help, List<ArgSpec> args) {
        TextTable table = TextTable.forColumns(
                help.colorScheme(),
                new Column(NAME_WIDTH, 2, Column.Overflow.SPAN),
                new Column(WIDTH - NAME_WIDTH, 1, Column.Overflow.WRAP));
        table.indentWrappedLines = 0;
        args.stream().filter(ArgSpec::isPositional).forEach(arg -> table.addRowValues(arg.paramLabel(), about(arg)));
        for (ArgSpec arg : args) {
            if (arg instanceof OptionSpec option && !option.hidden()) {
                String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
                table.addRowValues(String.join(", ", option.names()) + value, about(option) + values(option));
            }
        }
        return table;
    }

    private static String about(ArgSpec arg) {
        return String.join(" ", arg.description());
    }

    /** A description that speaks of the default itself is left alone. */
    private static String values(OptionSpec option) {
        List<String> choices = OptionValues.choices(option);
        String text = choices.isEmpty() ? "" : " Choices: " + String.join(", ", choices) + ".";
        Object initial = option.initialValue();
        if (about(option).toLowerCase(Locale.ROOT).contains("default")) {
            return text;
        }
        if (initial instanceof Enum<?>) {
            return text + " Default: " + OptionValues.id(initial) + ".";
        }
        if (initial instanceof Number number && Double.isFinite(number.doubleValue())) {
            return text + " Default: " + Messages.number(number.doubleValue()) + ".";
        }
        return initial instanceof String word && !word.isEmpty() ? text + " Default: " + word + "." : text;
    }
}
