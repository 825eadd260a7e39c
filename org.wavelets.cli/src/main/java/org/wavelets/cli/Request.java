package org.wavelets.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wavelets.analysis.Choice;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.table.Schema;
import org.wavelets.cli.csv.layout.PeriodColumns;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/**
 * What a command was asked for.
 *
 * @param declaration the analysis
 * @param values its options as typed, and those that they imply
 * @param table the table to write
 * @param inputFile the CSV file to read, if any; {@code -} is standard input
 */
record Request(Declaration declaration, Values values, String table, Optional<Path> inputFile) {
    /** Checks all that does not depend on the file, so that a bad setting fails before a long read. */
    static Request of(Declaration declaration, ParseResult parsed, Optional<String> table, Consumer<String> warnings) {
        Values typed = Values.NONE;
        for (OptionSpec flag : parsed.matchedOptionsSet()) {
            if (flag.userObject() instanceof Option<?> option) {
                typed = Flags.read(option, flag.getValue(), typed);
            }
        }
        List<Option<?>> given = declaration.options().stream()
                .filter(Option::inCommand)
                .filter(typed::has)
                .toList();
        String[] tables = declaration.tables().toArray(String[]::new);
        String name = Choice.parse("--table", table.orElse(tables[0]), tables, Function.identity());
        Values values = withImplications(typed, given, declaration.switchOf(name));
        given.forEach(option -> refuseIfContradicted(option, values));
        declaration.check(values);
        given.forEach(option -> declaration.whyIgnored(option, values).ifPresent(warnings));
        Optional<Path> file = declaration.optionalInput().isPresent()
                ? declaration.optionalInput().filter(values::has).map(option -> pathIn(option, values))
                : Optional.of(parsed.<Path>matchedPositionalValue(0, null));
        return new Request(declaration, values, name, file);
    }

    Job job(Schema schema) {
        return declaration.job(values, schema);
    }

    /** In a file with time across its columns, that is the time and its rows are the groups, by default. */
    Request across(PeriodColumns periods) {
        Values implied = values.has(InputOptions.TIME) ? values : values.with(InputOptions.TIME, periods.timeName());
        return new Request(
                declaration,
                values.has(InputOptions.GROUP) ? implied : implied.with(InputOptions.GROUP, periods.keyNames()),
                table,
                inputFile);
    }

    /** The table whose rows, if it has any, the user wants to learn of by the exit status. */
    Optional<String> failingTable() {
        return declaration.alarm().filter(alarm -> values.get(alarm.failing())).map(Declaration.Alarm::table);
    }

    /** The columns that options name, which help to find the header and are read as numbers if they can be. */
    List<String> namedColumns() {
        return declaration.options().stream()
                .filter(option -> option.type().columns().isPresent())
                .map(values::ifApplicable)
                .flatMap(value -> value instanceof List<?> names ? names.stream() : Stream.of(value))
                .map(String::valueOf)
                .filter(name -> !name.isBlank())
                .toList();
    }

    private static Values withImplications(Values typed, List<Option<?>> given, Optional<Option<Boolean>> tableSwitch) {
        Values values = tableSwitch.map(option -> typed.with(option, true)).orElse(typed);
        for (Option<?> option : given) {
            Option.Implication implied = option.implication().orElse(null);
            if (implied != null && !values.has(implied.option())) {
                values = values.withStored(implied.option().key(), implied.stored());
            }
        }
        return values;
    }

    private static void refuseIfContradicted(Option<?> option, Values values) {
        if (!option.requirement().holds(values)) {
            throw new SettingException(
                    option.key(),
                    Messages.format(
                            "%s can be used only when %s. Leave it out, or change that.",
                            option.flag(), option.requirement().inWords()));
        }
    }

    private static Path pathIn(Option<String> option, Values values) {
        try {
            return Path.of(values.get(option));
        } catch (InvalidPathException e) {
            throw new SettingException(option.key(), Messages.quote(values.get(option)) + " is no file's name.");
        }
    }
}
