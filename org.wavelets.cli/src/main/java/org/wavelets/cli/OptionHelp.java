package org.wavelets.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.ValueType.Storage;
import picocli.CommandLine.Help;
import picocli.CommandLine.Help.Column;
import picocli.CommandLine.Help.TextTable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/** A command's help: its tables, an example, and its options in sections. */
final class OptionHelp {
    static final int WIDTH = 100;

    private static final int NAME_WIDTH = 28;
    private static final String INPUT = "Input";
    private static final String ANALYSIS = "Analysis";
    private static final String OUTPUT = "Output";
    private static final String FORMAT = "File format, detected unless given";

    private OptionHelp() {}

    static void install(CommandSpec command, Declaration declaration) {
        String call = "wavelets " + declaration.name();
        UsageMessageSpec usage = command.usageMessage();
        usage.customSynopsis(call + (declaration.optionalInput().isEmpty() ? " FILE" : "") + " [options]");
        usage.sectionMap()
                .put(
                        UsageMessageSpec.SECTION_KEY_PARAMETER_LIST,
                        help -> Messages.format(
                                "Tables: %s.%n%nExample:%n  %s %s%n",
                                String.join(", ", declaration.tables()), call, declaration.example()));
        usage.sectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, help -> render(help, declaration));
    }

    private static String render(Help help, Declaration declaration) {
        Map<String, List<ArgSpec>> sections = new LinkedHashMap<>();
        List.of(ANALYSIS, INPUT, OUTPUT, FORMAT).forEach(title -> sections.put(title, new ArrayList<>()));
        CommandSpec command = help.commandSpec();
        command.args()
                .forEach(arg -> sections.get(section(arg, command, declaration)).add(arg));
        return sections.entrySet().stream()
                .filter(section -> !section.getValue().isEmpty())
                .map(section -> Messages.format("%n%s:%n%s", section.getKey(), table(help, section.getValue())))
                .collect(Collectors.joining());
    }

    private static String section(ArgSpec arg, CommandSpec command, Declaration declaration) {
        if (arg.userObject() instanceof Option<?> option) {
            return declaration.ownOptions().contains(option) ? ANALYSIS : INPUT;
        }
        if (arg.isPositional()) {
            return INPUT;
        }
        return command.mixins().get("format").args().contains(arg) ? FORMAT : OUTPUT;
    }

    private static TextTable table(Help help, List<ArgSpec> args) {
        TextTable table = TextTable.forColumns(
                help.colorScheme(),
                new Column(NAME_WIDTH, 2, Column.Overflow.SPAN),
                new Column(WIDTH - NAME_WIDTH, 1, Column.Overflow.WRAP));
        table.indentWrappedLines = 0;
        for (ArgSpec arg : args) {
            String name = arg instanceof OptionSpec flag
                    ? String.join(", ", flag.names()) + (flag.arity().max() == 0 ? "" : " " + flag.paramLabel())
                    : arg.paramLabel();
            for (String paragraph : paragraphs(arg)) {
                table.addRowValues(name, paragraph.replace("`", ""));
                name = "";
            }
        }
        return table;
    }

    private static List<String> paragraphs(ArgSpec arg) {
        if (!(arg.userObject() instanceof Option<?> option)) {
            return List.of(arg.description());
        }
        String initial = option.type().storage() == Storage.SWITCH ? "" : OptionText.initial(option);
        String rules = OptionText.rules(option) + (initial.isEmpty() ? "" : " Default: " + initial + ".");
        List<String> paragraphs = new ArrayList<>(List.of(option.help() + " " + rules.strip()));
        OptionText.choices(option).forEach(choice -> paragraphs.add("- " + choice));
        return paragraphs;
    }
}
