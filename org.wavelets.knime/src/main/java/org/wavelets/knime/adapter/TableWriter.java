package org.wavelets.knime.adapter;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.container.AbstractCellFactory;
import org.knime.core.data.container.ColumnRearranger;
import org.knime.core.data.container.DataContainerSettings;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.ExecutionMonitor;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.ResultTable;
import org.wavelets.analysis.table.RowCursor;

/** Turns result tables into KNIME tables. */
final class TableWriter {
    private final BufferedDataTable input;
    private final TableReader reader;
    private final ExecutionContext context;

    /** The input is null where the port is not connected. */
    TableWriter(BufferedDataTable input, TableReader reader, ExecutionContext context) {
        this.input = input;
        this.reader = reader;
        this.context = context;
    }

    BufferedDataTable write(ResultTable table, ExecutionMonitor monitor) throws CanceledExecutionException {
        DataColumnSpec[] columns = Specs.columnsOf(table.spec(), input == null ? null : input.getDataTableSpec());
        List<Function<RowCursor, DataCell>> makers = new ArrayList<>();
        for (int column = 0; column < columns.length; column++) {
            makers.add(makerOf(table, column, monitor));
        }
        RowCursor rows = table.rows();
        Supplier<DataCell[]> nextRow = () -> {
            rows.next();
            DataCell[] cells = new DataCell[columns.length];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = rows.isMissing(column)
                        ? DataType.getMissingCell()
                        : makers.get(column).apply(rows);
            }
            return cells;
        };
        Optional<String[]> rowIds = reader.rowIds();
        if (rowIds.isPresent() && ColumnJoiner.suits(table.spec(), table.rowCount())) {
            return new ColumnJoiner(input, rowIds.get(), context).join(table, columns, nextRow, monitor);
        }
        return table.spec().appended()
                ? append(columns, nextRow, monitor)
                : create(columns, nextRow, table.rowCount(), monitor);
    }

    /** KNIME stores only the new columns, and refers to the input for the rest. */
    private BufferedDataTable append(DataColumnSpec[] columns, Supplier<DataCell[]> nextRow, ExecutionMonitor monitor)
            throws CanceledExecutionException {
        ColumnRearranger rearranger = new ColumnRearranger(input.getDataTableSpec());
        if (columns.length > 0) {
            rearranger.append(new AbstractCellFactory(columns) {
                // Unless a factory asks for parallel processing, it is given the rows one by one and in order.
                @Override
                public DataCell[] getCells(DataRow row, long rowIndex) {
                    return nextRow.get();
                }
            });
        }
        return context.createColumnRearrangeTable(input, rearranger, monitor);
    }

    private BufferedDataTable create(
            DataColumnSpec[] columns, Supplier<DataCell[]> nextRow, int rowCount, ExecutionMonitor monitor)
            throws CanceledExecutionException {
        BufferedDataContainer container = context.createDataContainer(
                new DataTableSpec(columns),
                DataContainerSettings.builder().withCheckDuplicateRowKeys(false).build());
        RowProgress progress = new RowProgress(monitor, rowCount, columns.length);
        try {
            for (long row = 0; row < rowCount; row++) {
                progress.reach(row);
                container.addRowToTable(new DefaultRow(RowKey.createRowKey(row), nextRow.get()));
            }
        } finally {
            container.close();
        }
        return container.getTable();
    }

    private Function<RowCursor, DataCell> makerOf(ResultTable table, int index, ExecutionMonitor monitor)
            throws CanceledExecutionException {
        OutputColumn column = table.spec().columns().get(index);
        return switch (column.type()) {
            case NUMBER -> row -> new DoubleCell(row.number(index));
            case INTEGER -> row -> new IntCell((int) row.number(index));
            case BOOLEAN -> row -> row.number(index) == 0 ? BooleanCell.FALSE : BooleanCell.TRUE;
            case TEXT -> row -> new StringCell(row.text(index));
            case COPY -> {
                IntFunction<DataCell> cells =
                        reader.cellsOf(column.source(), () -> copiedRows(table, index), monitor.createSubProgress(0));
                yield row -> cells.apply((int) row.number(index));
            }
        };
    }

    private static BitSet copiedRows(ResultTable table, int column) {
        BitSet copied = new BitSet();
        for (RowCursor rows = table.rows(); rows.next(); ) {
            if (!rows.isMissing(column)) {
                copied.set((int) rows.number(column));
            }
        }
        return copied;
    }
}
