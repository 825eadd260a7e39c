package org.wavelets.analysis.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.series.ColumnGuess;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;

/** The input columns that an analysis reads: those that the settings name, and guesses for the rest. */
final class Selection {
    private final Schema schema;
    private final List<Integer> groups;
    private final List<Integer> numbers = new ArrayList<>();
    private final List<Subject> subjects = new ArrayList<>();
    private final List<String> guesses = new ArrayList<>();
    private final Set<Integer> taken = new HashSet<>();
    private final Optional<Integer> time;

    /**
     * What is analysed together in each group.
     *
     * @param names the columns' names: the series first, then any reference
     * @param numbers their places among the input's numeric columns
     */
    record Subject(List<String> names, List<Integer> numbers) {}

    Selection(Analysis analysis, InputSettings settings, Schema schema) {
        this.schema = schema;
        groups = settings.groups().stream()
                .map(name -> schema.find("group", name))
                .distinct()
                .toList();
        taken.addAll(groups);
        Optional<Integer> chosenTime =
                settings.time().isEmpty() ? Optional.empty() : Optional.of(chooseTime(settings.time()));
        if (analysis instanceof Analysis.OfColumns joining) {
            joining.columns().forEach(column -> requireFree("column", column));
            joining.guess().ifPresent(guesses::add);
            addSubject(joining.columns());
        } else {
            chooseSeries(analysis, settings);
        }
        taken.addAll(numbers);
        time = chosenTime.or(() -> ColumnGuess.time(schema, taken));
    }

    List<Subject> subjects() {
        return subjects;
    }

    List<Integer> groups() {
        return groups;
    }

    /** The time column, chosen or found. */
    Optional<Integer> time() {
        return time;
    }

    List<String> guesses() {
        return List.copyOf(guesses);
    }

    InputTable.Request request(InputSettings settings) {
        return new InputTable.Request(numbers, groups, time.stream().toList(), settings.dateOrder());
    }

    private int chooseTime(String name) {
        int column = requireFree("time", schema.find("time", name));
        if (schema.column(column).kind() == Schema.Kind.OTHER) {
            throw new SettingException(
                    "time", "Column " + quote(column) + " cannot order the rows. Choose numbers, dates or their text.");
        }
        taken.add(column);
        return column;
    }

    private void chooseSeries(Analysis analysis, InputSettings settings) {
        List<Integer> series = settings.columns().stream()
                .map(name -> requireFree("column", schema.findNumbers("column", name)))
                .distinct()
                .toList();
        if (!(analysis instanceof Analysis.OfPair)) {
            (series.isEmpty() ? List.of(guessSeries(analysis)) : series).forEach(column -> addSubject(List.of(column)));
            return;
        }
        int reference;
        if (settings.reference().isEmpty()) {
            taken.addAll(series);
            reference = guessForPair("reference", "No reference was chosen, so %s is the reference.");
        } else {
            reference = requireFree("reference", schema.findNumbers("reference", settings.reference()));
        }
        taken.add(reference);
        if (series.isEmpty()) {
            series = List.of(guessForPair("column", "No column was chosen, so %s is compared with the reference."));
        }
        series.forEach(column -> addSubject(List.of(column, reference)));
    }

    private int guessSeries(Analysis analysis) {
        List<Integer> candidates = ColumnGuess.series(schema, taken);
        if (candidates.isEmpty()) {
            throw new DataException("The table has no numeric column to analyse" + listOfColumns()
                    + ". Convert the column that holds the series to numbers first.");
        }
        int column = candidates.stream()
                .filter(candidate -> analysis.prefers(schema.column(candidate)))
                .findFirst()
                .orElse(candidates.get(0));
        guesses.add("No column was chosen, so " + quote(column) + " is analysed.");
        return column;
    }

    private int guessForPair(String setting, String report) {
        int column = ColumnGuess.series(schema, taken).stream()
                .filter(candidate -> !ColumnGuess.isIndex(schema.column(candidate)))
                .findFirst()
                .orElseThrow(() -> new DataException(
                        setting,
                        "Two numeric columns are needed, a series and its reference, but no two could be found"
                                + listOfColumns() + ". Choose them, or join the other series to the table first."));
        guesses.add(Messages.format(report, quote(column)));
        return column;
    }

    private void addSubject(List<Integer> columns) {
        columns.stream().filter(column -> !numbers.contains(column)).forEach(numbers::add);
        subjects.add(new Subject(
                columns.stream().map(column -> schema.column(column).name()).toList(),
                columns.stream().map(numbers::indexOf).toList()));
    }

    private int requireFree(String setting, int column) {
        if (taken.contains(column)) {
            throw new SettingException(
                    setting,
                    Messages.format(
                            "Column %s is already the %s column, and can serve only one purpose. Choose another.",
                            quote(column), groups.contains(column) ? "group" : "time"));
        }
        return column;
    }

    private String listOfColumns() {
        int shown = Math.min(schema.columns().size(), 8);
        String more = shown < schema.columns().size() ? " and more)" : ")";
        return shown == 0
                ? ""
                : IntStream.range(0, shown).mapToObj(this::quote).collect(Collectors.joining(", ", " (it has ", more));
    }

    private String quote(int column) {
        return Messages.quote(schema.column(column).name());
    }
}
