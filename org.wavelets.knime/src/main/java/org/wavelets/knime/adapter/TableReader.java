package org.wavelets.knime.adapter;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.knime.core.data.DataCell;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.data.v2.RowCursor;
import org.knime.core.data.v2.RowRead;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.table.ColumnSink;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.KeySink;

/** Reads the columns that a job needs in one pass, and later finds the input cells that its results refer to. */
final class TableReader {
    private final BufferedDataTable table;
    private final Map<Integer, IntFunction<DataCell>> groupCells = new HashMap<>();

    /** They only save time, so they give way to a computation that needs the room. */
    private SoftReference<String[]> rowIds = new SoftReference<>(null);

    /** The table is null where the port is not connected. */
    TableReader(BufferedDataTable table) {
        this.table = table;
    }

    InputTable read(Job job, ExecutionMonitor monitor) throws CanceledExecutionException {
        InputTable input = job.newInput(table == null ? 0 : table.size());
        List<ColumnSink> sinks = input.sinks();
        if (sinks.isEmpty()) {
            return input;
        }
        List<Consumer<RowRead>> columns = sinks.stream().map(this::readerOf).toList();
        boolean joins = job.tables().stream().anyMatch(result -> ColumnJoiner.suits(result, table.size()));
        String[] ids = joins ? new String[(int) table.size()] : null;
        RowProgress progress = progress(monitor, table.size());
        try (RowCursor cursor = open(sinks.stream().mapToInt(ColumnSink::column).toArray())) {
            int index = 0;
            for (RowRead row = cursor.forward(); row != null; row = cursor.forward()) {
                if (joins) {
                    ids[index] = row.getRowKey().getString();
                }
                progress.reach(index++);
                for (Consumer<RowRead> column : columns) {
                    column.accept(row);
                }
            }
        }
        rowIds = new SoftReference<>(ids);
        return input;
    }

    /** The RowIDs of the table that was read, if they were worth keeping for a {@link ColumnJoiner}. */
    Optional<String[]> rowIds() {
        return Optional.ofNullable(rowIds.get());
    }

    /** A column's cell by its row. Only the given rows may be asked for. */
    IntFunction<DataCell> cellsOf(int column, Supplier<BitSet> rows, ExecutionMonitor monitor)
            throws CanceledExecutionException {
        if (groupCells.containsKey(column)) {
            return groupCells.get(column);
        }
        int[] needed = rows.get().stream().toArray();
        DataCell[] cells = new DataCell[needed.length];
        RowProgress progress = progress(monitor, table.size());
        try (RowCursor cursor = open(column)) {
            int found = 0;
            for (int index = 0; found < needed.length; index++) {
                progress.reach(index);
                RowRead row = cursor.forward();
                if (index == needed[found]) {
                    cells[found++] = row.getAsDataCell(column);
                }
            }
        }
        return row -> cells[Arrays.binarySearch(needed, row)];
    }

    private RowCursor open(int... columns) {
        return table.cursor(TableFilter.materializeCols(columns));
    }

    // Skipping a column costs time too, so the table's whole width counts.
    private RowProgress progress(ExecutionMonitor monitor, long rowCount) {
        return new RowProgress(monitor, rowCount, table.getDataTableSpec().getNumColumns());
    }

    private Consumer<RowRead> readerOf(ColumnSink sink) {
        if (sink instanceof KeySink keys) {
            return groupReaderOf(keys);
        }
        int column = sink.column();
        CellFormat format = CellFormat.of(table.getDataTableSpec().getColumnSpec(column));
        return row -> {
            if (row.isMissing(column)) {
                sink.addMissing();
            } else {
                format.add(row.getValue(column), sink);
            }
        };
    }

    /** Keeps one cell for each key, so that the result tables hold the input's own group cells. */
    private Consumer<RowRead> groupReaderOf(KeySink keys) {
        int column = keys.column();
        List<DataCell> cellOfKey = new ArrayList<>();
        groupCells.put(column, row -> cellOfKey.get(keys.code(row)));
        return row -> {
            DataCell cell = row.getAsDataCell(column);
            if (row.isMissing(column)) {
                keys.addMissing();
            } else {
                keys.addText(cell.toString());
            }
            if (keys.keyCount() > cellOfKey.size()) {
                cellOfKey.add(cell);
            }
        };
    }
}
