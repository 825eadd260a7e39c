package org.wavelets.analysis.node.simulate;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.series.ColumnGuess;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.NumberSink;
import org.wavelets.analysis.table.Schema;

/** An input table with a row for each time and a column for each level of a spectrum. */
final class SpectrumTable {
    static final String SETTING = "spectrum-column";

    private static final Pattern LEVEL_NAME = Pattern.compile("(?:.*spectrum|level|s)[ _.-]?0?([1-9]\\d?)");

    private final Schema schema;
    private final SortedMap<Integer, Integer> columnOfLevel = new TreeMap<>();
    private final boolean guessed;

    /** With no names, the columns named for a level are used, and failing that all numeric ones in their order. */
    SpectrumTable(Schema schema, List<String> names) {
        this.schema = schema;
        guessed = names.isEmpty();
        names.forEach(name -> append(schema.findNumbers(SETTING, name)));
        if (guessed) {
            schema.indicesOf(Schema.Kind.NUMBER).forEach(this::addIfNamedForLevel);
        }
        if (columnOfLevel.isEmpty()) {
            schema.indicesOf(Schema.Kind.NUMBER)
                    .filter(column -> !ColumnGuess.isIndex(schema.column(column)))
                    .forEach(this::append);
        }
        if (columnOfLevel.isEmpty()) {
            throw new DataException("The spectrum table has no numeric column. Give it one for each level.");
        }
        if (levels() > Levels.MAX) {
            throw new SettingException(
                    SETTING,
                    Messages.format(
                            "The spectrum has %d levels, and the limit is %d. Choose its columns.",
                            levels(), Levels.MAX));
        }
    }

    int levels() {
        return columnOfLevel.lastKey();
    }

    List<Integer> columns() {
        return columnOfLevel.values().stream().distinct().toList();
    }

    Optional<String> guess() {
        String found = columnOfLevel.entrySet().stream()
                .map(entry -> quote(entry.getValue()) + " as level " + entry.getKey())
                .collect(Collectors.joining(", "));
        return guessed
                ? Optional.of("No spectrum columns were chosen, so these are used: " + found + ".")
                : Optional.empty();
    }

    /** The spectrum by level and time, with the rows stretched or thinned evenly over the length. */
    double[][] read(InputTable input, int length, Host host, Warner warner) {
        int rows = input.rowCount();
        if (rows == 0) {
            throw new DataException("The spectrum table has no rows. Give it at least one, or leave the table out.");
        }
        long missing = 0;
        for (NumberSink sink : input.numbers()) {
            missing += check(sink, host);
        }
        if (missing > 0) {
            warner.warn("The spectrum has %s, taken as no power.", Messages.count(missing, "missing value"));
        }
        double[][] spectrum = new double[levels()][length];
        for (Map.Entry<Integer, Integer> entry : columnOfLevel.entrySet()) {
            NumberSink sink = input.numbers().get(columns().indexOf(entry.getValue()));
            Arrays.setAll(spectrum[entry.getKey() - 1], t -> {
                double value = sink.at((int) ((long) t * rows / length));
                return Double.isNaN(value) ? 0 : value;
            });
        }
        return spectrum;
    }

    /** Refuses negative power, and counts the missing values. */
    private int check(NumberSink sink, Host host) {
        int missing = 0;
        for (int row = 0; row < sink.size(); row++) {
            if (sink.at(row) < 0) {
                throw new DataException(Messages.format(
                        "Column %s has the value %s in %s, but a spectrum cannot be negative. Set such values to 0,"
                                + " or choose other columns.",
                        quote(sink.column()), Messages.number(sink.at(row)), host.rowName(row)));
            }
            missing += Double.isNaN(sink.at(row)) ? 1 : 0;
        }
        return missing;
    }

    private void append(int column) {
        columnOfLevel.put(columnOfLevel.size() + 1, column);
    }

    private void addIfNamedForLevel(int column) {
        Matcher name = LEVEL_NAME.matcher(Names.fold(schema.column(column).name()));
        Integer rival = name.matches() ? columnOfLevel.put(Integer.valueOf(name.group(1)), column) : null;
        if (rival != null) {
            throw new SettingException(
                    SETTING,
                    Messages.format(
                            "Columns %s and %s are both named for level %s. Choose the spectrum's columns.",
                            quote(rival), quote(column), name.group(1)));
        }
    }

    private String quote(int column) {
        return Messages.quote(schema.column(column).name());
    }
}
