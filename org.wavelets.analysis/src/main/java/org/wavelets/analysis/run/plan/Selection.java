package org.wavelets.analysis.run.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.series.ColumnGuess;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.table.ColumnContent;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.NumberSink;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.Schema;

/** The input columns that an analysis reads: those that the settings name, and guesses for the rest. */
final class Selection {
    private final Schema schema;
    private final List<Integer> groups;
    private final List<Integer> numbers = new ArrayList<>();
    private final List<Subject> subjects = new ArrayList<>();
    private final List<String> guesses = new ArrayList<>();
    private final Set<Integer> taken = new HashSet<>();
    private final List<Integer> guessed = new ArrayList<>();
    private final List<Integer> times;
    private final boolean joinsTimes;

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
        if (groups.isEmpty() && !settings.referenceGroup().isEmpty()) {
            throw new SettingException(
                    "group", "The reference group is a value of a group column, so choose that column.");
        }
        List<Integer> chosenTimes =
                settings.times().stream().map(this::chooseTime).toList();
        if (chosenTimes.isEmpty() && settings.ordersByTime()) {
            chosenTimes = guessTimesForPanel(settings);
        }
        if (analysis instanceof Analysis.OfColumns joining) {
            joining.columns().forEach(column -> requireFree("column", column));
            joining.guess().ifPresent(guesses::add);
            addSubject(joining.columns());
        } else if (analysis instanceof Analysis.OfAllPairs) {
            addSubject(chooseAll(settings));
        } else {
            chooseSeries(analysis, settings);
        }
        taken.addAll(numbers);
        times = chosenTimes.isEmpty() ? ColumnGuess.times(schema, taken) : chosenTimes;
        joinsTimes = chosenTimes.size() > 1;
    }

    List<Subject> subjects() {
        return subjects;
    }

    List<Integer> groups() {
        return groups;
    }

    /** A column for moments: the time column's cells, the text of a joined time, or else row numbers. */
    OutputColumn momentColumn(String name) {
        if (times.isEmpty()) {
            return OutputColumn.integer(name);
        }
        return joinsTimes ? OutputColumn.text(name) : OutputColumn.copy(name, times.get(0));
    }

    /** Warns if the rows show a guessed series to be none, which a host cannot always know beforehand. */
    void checkGuesses(InputTable input, Warner warner) {
        Set<Integer> unused = new HashSet<>(ColumnGuess.series(schema, taken));
        unused.removeAll(times);
        for (int column : unused.isEmpty() ? List.<Integer>of() : guessed) {
            NumberSink values = input.numbers().get(numbers.indexOf(column));
            ColumnContent.Tally tally = new ColumnContent.Tally();
            for (int row = 0; row < values.size() && tally.isOpen(); row++) {
                tally.add(values.at(row));
            }
            if (!ColumnGuess.isPlausible(schema.column(column).name(), tally.verdict())) {
                warner.warn(
                        "column %s was only guessed to be a series, and holds %s. Choose the column to analyse.",
                        quote(column), tally.verdict().words());
            }
        }
    }

    List<String> guesses() {
        return List.copyOf(guesses);
    }

    InputTable.Request request(InputSettings settings) {
        return new InputTable.Request(
                numbers,
                groups,
                times,
                settings.dateOrder(),
                Set.copyOf(settings.missing().named()));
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

    private List<Integer> guessTimesForPanel(InputSettings settings) {
        Set<Integer> named = new HashSet<>(taken);
        settings.columns().forEach(name -> named.add(schema.find("column", name)));
        List<Integer> found = ColumnGuess.times(schema, named);
        if (found.isEmpty()) {
            throw new SettingException("time", "Groups are compared at the same times, so choose the time column.");
        }
        taken.addAll(found);
        guesses.add("No time column was chosen, so the groups are matched by "
                + found.stream().map(this::quote).collect(Collectors.joining(" and ")) + ".");
        return found;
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
        if (!settings.referenceGroup().isEmpty()) {
            Optional<Integer> other = Optional.of(settings.reference())
                    .filter(name -> !name.isEmpty())
                    .map(name -> requireFree("reference", schema.findNumbers("reference", name)));
            (series.isEmpty() ? List.of(guessSeries(analysis)) : series)
                    .forEach(column -> addSubject(List.of(column, other.orElse(column))));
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

    /** The reference and the chosen columns; if those make no pair, also every other column that measures something. */
    private List<Integer> chooseAll(InputSettings settings) {
        Set<Integer> columns = new LinkedHashSet<>();
        if (!settings.reference().isEmpty()) {
            columns.add(requireFree("reference", schema.findNumbers("reference", settings.reference())));
        }
        settings.columns().forEach(name -> columns.add(requireFree("column", schema.findNumbers("column", name))));
        if (columns.size() < 2) {
            ColumnGuess.series(schema, taken).stream()
                    .filter(column -> ColumnGuess.isMeasured(schema.column(column)))
                    .sorted()
                    .forEach(columns::add);
            guesses.add(Messages.format(
                    "No two columns were chosen, so all %,d that look like series are compared.", columns.size()));
        }
        if (columns.size() < 2) {
            throw noPair("column");
        }
        return List.copyOf(columns);
    }

    private DataException noPair(String setting) {
        return new DataException(
                setting,
                "Two numeric columns are needed, a series and its reference, but no two could be found"
                        + listOfColumns() + ". Choose them, or join the other series to the table first.");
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
                .or(() -> ColumnGuess.likeliest(schema, candidates))
                .orElseThrow(() -> new DataException(
                        "column",
                        "No column looks like a series: the numeric ones hold times, identifiers, flags or constants"
                                + listOfColumns() + ". Choose the column to analyse."));
        guessed.add(column);
        guesses.add("No column was chosen, so " + quote(column) + " is analysed.");
        return column;
    }

    private int guessForPair(String setting, String report) {
        int column = ColumnGuess.series(schema, taken).stream()
                .filter(candidate -> ColumnGuess.isMeasured(schema.column(candidate)))
                .findFirst()
                .orElseThrow(() -> noPair(setting));
        guessed.add(column);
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
