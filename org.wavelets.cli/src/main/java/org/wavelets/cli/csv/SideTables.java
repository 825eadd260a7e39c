package org.wavelets.cli.csv;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.table.ColumnSink;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.Remarks;

/** Watches tables that stand side by side, each with its own dates, since a row need not be one time in all of them. */
final class SideTables {
    private final List<CsvColumn> dates = new ArrayList<>();
    private FileRow firstMismatch;

    /** Finds the dates of each table that the input uses. */
    SideTables(List<CsvColumn> columns, InputTable input) {
        List<Integer> starts = new ArrayList<>();
        for (int index = 1; index < columns.size() && holdsDates(columns.get(0)); index++) {
            if (holdsDates(columns.get(index)) && startsATable(columns, index)) {
                starts.add(index);
            }
        }
        input.sinks().stream()
                .filter(sink -> sink.role() != ColumnSink.Role.GROUP)
                .map(sink ->
                        starts.stream().filter(start -> start <= sink.column()).reduce(0, Math::max))
                .distinct()
                .sorted()
                .map(columns::get)
                .forEach(dates::add);
    }

    private static boolean holdsDates(CsvColumn column) {
        return column.column().kind() == Schema.Kind.TIME;
    }

    /** It follows an empty column, or repeats the first column's name. */
    private static boolean startsATable(List<CsvColumn> columns, int index) {
        return columns.get(index).position() > columns.get(index - 1).position() + 1
                || columns.get(index)
                        .column()
                        .name()
                        .startsWith(columns.get(0).column().name() + " (#");
    }

    void check(FileRow row) {
        for (int table = 1; table < dates.size() && firstMismatch == null; table++) {
            String first = dates.get(0).text(row);
            String other = dates.get(table).text(row);
            firstMismatch = first.isEmpty() || other.isEmpty() || first.equals(other) ? null : row;
        }
    }

    void report(Remarks remarks) {
        if (firstMismatch != null) {
            remarks.warn(Messages.format(
                    "The file has tables side by side, whose dates in %s differ (first on line %d), but each row was"
                            + " taken as one time. Choose a table's own dates with --time, or join the tables by date.",
                    String.join(
                            " and ",
                            dates.stream()
                                    .map(own -> CellText.quote(own.column().name()))
                                    .toList()),
                    firstMismatch.line()));
        }
    }
}
