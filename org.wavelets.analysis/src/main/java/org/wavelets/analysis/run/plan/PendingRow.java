package org.wavelets.analysis.run.plan;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.series.rows.GroupedRows;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.RowTable;

/** A row that waits until the series before it have added theirs. */
final class PendingRow implements Output.Row {
    private final PlannedTable table;
    private final Timeline timeline;
    /** The place of the analysis' first column, after the groups and the series' names. */
    private final int offset;

    private final double[] cells;
    private final String[] texts;
    private List<String> pair;

    /** The point of the row's first time, or -1. */
    private int firstPoint = -1;

    private boolean timed;

    PendingRow(PlannedTable table, Timeline timeline) {
        this.table = table;
        this.timeline = timeline;
        cells = new double[table.spec().columns().size()];
        texts = new String[cells.length];
        offset = cells.length - table.width();
        Arrays.fill(cells, Double.NaN);
    }

    @Override
    public Output.Row set(String column, double value) {
        cells[offset + table.place(column)] = value;
        return this;
    }

    @Override
    public Output.Row set(String column, boolean value) {
        return set(column, value ? 1 : 0);
    }

    @Override
    public Output.Row set(String column, String value) {
        texts[offset + table.place(column)] = value;
        return this;
    }

    @Override
    public Output.Row about(Series series, Series reference) {
        pair = List.of(series.column().name(), reference.column().name());
        return this;
    }

    @Override
    public Output.Row setTime(String column, int point) {
        firstPoint = firstPoint < 0 ? point : firstPoint;
        OutputColumn planned = table.spec().columns().get(offset + table.place(column));
        return set(column, timeline.row(point) + (planned.type() == OutputColumn.Type.INTEGER ? 1 : 0));
    }

    TableLayout layout() {
        return table.layout();
    }

    int firstPoint() {
        return firstPoint;
    }

    /** Empty if the table has no such column, or the cell is missing. */
    Optional<String> text(String column) {
        fillTimeColumns();
        return table.has(column) ? Optional.ofNullable(texts[offset + table.place(column)]) : Optional.empty();
    }

    boolean has(String column) {
        return table.has(column);
    }

    boolean isTrue(String column) {
        return table.has(column) && cells[offset + table.place(column)] == 1;
    }

    private void fillTimeColumns() {
        if (timeline != null && !timed) {
            timed = true;
            table.timeColumns().fill(this, column -> cells[offset + table.place(column)], timeline.units());
        }
    }

    /** Adds the row to its table if that is wanted, after the group's cells and the series' names. */
    void addTo(ResultTables tables, GroupedRows grouped, int groupRow, List<String> names) {
        if (!tables.isOpen(table.spec().name())) {
            return;
        }
        fillTimeColumns();
        RowTable target = tables.rows(table.spec().name());
        Iterator<String> named = (pair == null ? names : pair).iterator();
        for (int column = 0; column < cells.length; column++) {
            if (column < offset) {
                boolean isGroup = table.spec().columns().get(column).type() == OutputColumn.Type.COPY;
                if (isGroup || named.hasNext()) {
                    cells[column] = isGroup ? groupRow : target.code(named.next());
                }
            } else if (texts[column] != null) {
                cells[column] = target.code(texts[column]);
            } else if (table.spec().columns().get(column).type() == OutputColumn.Type.TEXT
                    && !Double.isNaN(cells[column])) {
                // A time that is joined from several columns has no one cell to copy.
                cells[column] = target.code(grouped.timeText((int) cells[column]));
            }
        }
        target.add(cells);
    }
}
