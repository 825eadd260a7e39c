package org.wavelets.knime.adapter;

import java.util.Arrays;
import java.util.function.Supplier;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnDomainCreator;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.BlobSupportDataRow;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.wavelets.analysis.table.ResultTable;
import org.wavelets.analysis.table.RowCursor;
import org.wavelets.analysis.table.TableSpec;

/**
 * Appends columns of numbers as a table of their own, joined to the input. Unlike a column rearranger, this lets KNIME
 * skip its search for repeated RowIDs and for each column's range. But the join reads the new table back to compare
 * RowIDs, so it pays only while that table stays in memory.
 */
final class ColumnJoiner {
    private static final int BYTES_PER_CELL = 28;

    /** The row, its array and its RowID. */
    private static final int BYTES_PER_ROW = 120;

    private static final int SHARE_OF_HEAP = 3;

    private final BufferedDataTable input;
    private final String[] rowIds;
    private final ExecutionContext context;

    ColumnJoiner(BufferedDataTable input, String[] rowIds, ExecutionContext context) {
        this.input = input;
        this.rowIds = rowIds;
        this.context = context;
    }

    /** Whether a result table is best joined to an input of so many rows. */
    static boolean suits(TableSpec table, long rowCount) {
        long bytes = rowCount
                * (BYTES_PER_ROW + (long) BYTES_PER_CELL * table.columns().size());
        return table.appended()
                && !table.columns().isEmpty()
                && bytes <= Runtime.getRuntime().maxMemory() / SHARE_OF_HEAP;
    }

    BufferedDataTable join(
            ResultTable table, DataColumnSpec[] columns, Supplier<DataCell[]> nextRow, ExecutionMonitor monitor)
            throws CanceledExecutionException {
        BufferedDataContainer container = context.createDataContainer(
                new DataTableSpec(withRanges(table, columns, monitor.createSubProgress(0))),
                DataContainerSettings.builder()
                        .withCheckDuplicateRowKeys(false)
                        .withDomainUpdate(false)
                        .build());
        RowProgress progress = new RowProgress(monitor, rowIds.length, columns.length);
        try {
            for (int row = 0; row < rowIds.length; row++) {
                progress.reach(row);
                // KNIME stores this kind of row as it is, and would copy any other.
                container.addRowToTable(new BlobSupportDataRow(new RowKey(rowIds[row]), nextRow.get()));
            }
        } finally {
            container.close();
        }
        return context.createJoinedTable(input, container.getTable(), cancellationOf(monitor));
    }

    /** The join reports progress for every row, which takes longer than its comparing does. */
    private static ExecutionMonitor cancellationOf(ExecutionMonitor monitor) {
        return new ExecutionMonitor() {
            @Override
            public void checkCanceled() throws CanceledExecutionException {
                monitor.checkCanceled();
            }

            @Override
            public void setProgress(double progress, Supplier<String> message) {
                // The writing has filled the bar.
            }
        };
    }

    /** Gives each column the domain that KNIME would have found, which views and normalisers rely on. */
    private static DataColumnSpec[] withRanges(ResultTable table, DataColumnSpec[] columns, ExecutionMonitor monitor)
            throws CanceledExecutionException {
        double[] lowest = new double[columns.length];
        double[] highest = new double[columns.length];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
        Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        RowProgress progress = new RowProgress(monitor, table.rowCount(), columns.length);
        long row = 0;
        for (RowCursor rows = table.rows(); rows.next(); ) {
            progress.reach(row++);
            for (int column = 0; column < columns.length; column++) {
                double value = rows.number(column);
                // A missing value fails both tests. Math.min and Math.max order the two zeros as KNIME does.
                if (value <= lowest[column] || value >= highest[column]) {
                    lowest[column] = Math.min(lowest[column], value);
                    highest[column] = Math.max(highest[column], value);
                }
            }
        }
        DataColumnSpec[] ranged = new DataColumnSpec[columns.length];
        Arrays.setAll(ranged, column -> withRange(columns[column], lowest[column], highest[column]));
        return ranged;
    }

    private static DataColumnSpec withRange(DataColumnSpec column, double lowest, double highest) {
        DataColumnSpecCreator creator = new DataColumnSpecCreator(column);
        if (lowest <= highest) {
            creator.setDomain(
                    new DataColumnDomainCreator(bound(column, lowest), bound(column, highest)).createDomain());
        }
        return creator.createSpec();
    }

    private static DataCell bound(DataColumnSpec column, double value) {
        return IntCell.TYPE.equals(column.getType()) ? new IntCell((int) value) : new DoubleCell(value);
    }
}
