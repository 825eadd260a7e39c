package org.wavelets.analysis.run;

import java.util.List;
import org.wavelets.analysis.table.OutputColumn;

/**
 * One table of an analysis, as a single series sees it.
 *
 * @param name the table's name
 * @param shape how its rows come about
 * @param columns the analysis' own columns
 * @param durations the columns that count rows and are repeated in the units of time; see {@link #inTime}
 */
public record TableLayout(String name, Shape shape, List<OutputColumn> columns, List<String> durations) {
    public static final String SERIES = "series";
    public static final String RUNNING = "running";
    public static final String LEVELS = "levels";

    /** How a table's rows come about. */
    public enum Shape {
        /** The input's rows. Each series gets the columns, named with its own name and a space in front. */
        APPENDED,
        /** Rows for each series after the group columns, Series and Reference. An unusable one gets an empty row. */
        SUMMARY,
        /** As a summary, but for findings: an unusable series gets no row. */
        FINDINGS
    }

    public TableLayout {
        columns = List.copyOf(columns);
        durations = List.copyOf(durations);
    }

    /** A table without durations of its own. */
    public TableLayout(String name, Shape shape, List<OutputColumn> columns) {
        this(name, shape, columns, List.of());
    }

    /**
     * Declares columns that count rows, such as a delay, in a table that stands alone. The run adds "Delay in time"
     * (with "Delay in time lower" and "upper" if there is an interval) and "Time unit" at the end, and fills them. "Min
     * period" and "Max period" need no declaration, and bring "Band" too: "4 to 8 quarters".
     */
    public TableLayout inTime(String... columnsInRows) {
        return new TableLayout(name, shape, columns, List.of(columnsInRows));
    }

    /** Numeric columns beside the input's, such as "periodogram 1". */
    public static TableLayout appended(String name, List<String> columns) {
        return new TableLayout(
                name, Shape.APPENDED, columns.stream().map(OutputColumn::number).toList());
    }

    public static TableLayout summary(String name, List<OutputColumn> columns) {
        return new TableLayout(name, Shape.SUMMARY, columns);
    }

    public static TableLayout findings(String name, List<OutputColumn> columns) {
        return new TableLayout(name, Shape.FINDINGS, columns);
    }
}
