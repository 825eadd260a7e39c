package org.wavelets.analysis.table;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.SettingException;

/** The columns of an input table, which are known before its rows are read. */
public record Schema(List<Column> columns) {
    private static final Pattern NUMBERED = Pattern.compile("Column \\d+");

    /** What a column's cells hold. */
    public enum Kind {
        NUMBER,
        /** Dates, dates with times, or text that is known to spell them. */
        TIME,
        TEXT,
        /** Anything else. It can still name groups. */
        OTHER
    }

    /**
     * One input column. Properties are notes that an upstream node left on it, and the content is what the host knows
     * of its numbers.
     */
    public record Column(String name, Kind kind, Map<String, String> properties, ColumnContent content) {
        public Column {
            properties = Map.copyOf(properties);
        }

        public Column(String name, Kind kind, Map<String, String> properties) {
            this(name, kind, properties, ColumnContent.VALUES);
        }

        public Column(String name, Kind kind) {
            this(name, kind, Map.of());
        }
    }

    public Schema {
        columns = List.copyOf(columns);
    }

    public Column column(int index) {
        return columns.get(index);
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    /** The indices of the columns of one kind. */
    public IntStream indicesOf(Kind kind) {
        return IntStream.range(0, columns.size()).filter(index -> column(index).kind() == kind);
    }

    /** Finds the column that a setting names: exactly, or else whatever its case and padding. */
    public int find(String setting, String name) {
        return find(setting, name, column -> true);
    }

    private int find(String setting, String name, Predicate<Column> worthSuggesting) {
        List<String> names = names();
        int exact = names.indexOf(name);
        if (exact >= 0) {
            return exact;
        }
        int[] alike = IntStream.range(0, names.size())
                .filter(index -> Names.fold(names.get(index)).equals(Names.fold(name)))
                .toArray();
        if (alike.length == 1) {
            return alike[0];
        }
        List<String> offered =
                columns.stream().filter(worthSuggesting).map(Column::name).toList();
        // No spelling leads from a name to a number, and the nearest would be a column taken at random.
        boolean numbered = names.size() > 1 && names.stream().allMatch(NUMBERED.asMatchPredicate());
        String help = numbered
                ? " Its columns have no names: choose one of \"Column 1\" to "
                        + Messages.quote(names.get(names.size() - 1)) + "."
                : Names.suggestion(name, offered);
        throw new SettingException(setting, "The table has no column " + Messages.quote(name) + "." + help);
    }

    /** As {@link #find}, for a column that must hold numbers. */
    public int findNumbers(String setting, String name) {
        int index = find(setting, name, candidate -> candidate.kind() == Kind.NUMBER);
        Column column = column(index);
        if (column.kind() != Kind.NUMBER) {
            throw new SettingException(
                    setting,
                    Messages.format(
                            "Column \"%s\" holds %s, not numbers. Choose a numeric column, or convert this one first.",
                            column.name(),
                            switch (column.kind()) {
                                case TIME -> "dates";
                                case TEXT -> "text";
                                default -> "other values";
                            }));
        }
        return index;
    }
}
