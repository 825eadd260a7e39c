package org.wavelets.engine.harness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTable;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.RowKey;
import org.knime.core.data.append.AppendedColumnRow;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.data.time.localdate.LocalDateCellFactory;
import org.knime.core.data.time.localdatetime.LocalDateTimeCellFactory;
import org.knime.core.data.time.zoneddatetime.ZonedDateTimeCellFactory;

/** KNIME's rows and cells held in memory: what a test feeds in, and what it reads from a port. */
public record Table(DataTableSpec spec, List<DataRow> rows) {

    /** A table without columns, to which {@code with} adds them. */
    public static Table ofRows(int count) {
        return new Table(
                new DataTableSpec(),
                IntStream.range(0, count)
                        .<DataRow>mapToObj(row -> new DefaultRow(RowKey.createRowKey((long) row), new DataCell[0]))
                        .toList());
    }

    /** A table of one column of doubles. NaN stays NaN. */
    public static Table of(String name, double... values) {
        return ofRows(values.length).with(name, DoubleCell.TYPE, row -> values[row]);
    }

    static Table copyOf(DataTable table) {
        List<DataRow> rows = new ArrayList<>();
        table.forEach(row -> rows.add(new DefaultRow(row.getKey(), row)));
        return new Table(table.getDataTableSpec(), rows);
    }

    /** Appends a column of the type of its first value. */
    public Table with(String name, IntFunction<?> valueOfRow) {
        List<DataCell> cells = cellsOf(valueOfRow);
        DataCell first =
                cells.stream().filter(cell -> !cell.isMissing()).findFirst().orElse(new DoubleCell(0));
        return with(name, first.getType(), cells::get);
    }

    /** Appends a column. A value is a cell, a number, a boolean, text, a date, a date and time, or null if missing. */
    public Table with(String name, DataType type, IntFunction<?> valueOfRow) {
        List<DataCell> cells = cellsOf(valueOfRow);
        return new Table(
                new DataTableSpec(spec, new DataTableSpec(new DataColumnSpecCreator(name, type).createSpec())),
                IntStream.range(0, size())
                        .<DataRow>mapToObj(row -> new AppendedColumnRow(rows.get(row), cells.get(row)))
                        .toList());
    }

    public Table withRowIds(IntFunction<String> idOfRow) {
        return new Table(
                spec,
                IntStream.range(0, size())
                        .<DataRow>mapToObj(row -> new DefaultRow(new RowKey(idOfRow.apply(row)), rows.get(row)))
                        .toList());
    }

    public int size() {
        return rows.size();
    }

    public List<String> names() {
        return Arrays.asList(spec.getColumnNames());
    }

    public List<String> rowIds() {
        return rows.stream().map(row -> row.getKey().getString()).toList();
    }

    public List<DataCell> cells(String name) {
        assertTrue(spec.containsName(name), () -> "No column '" + name + "' in " + names());
        int column = spec.findColumnIndex(name);
        return rows.stream().map(row -> row.getCell(column)).toList();
    }

    /** A numeric column, with NaN for a missing cell. */
    public double[] numbers(String name) {
        return cells(name).stream()
                .mapToDouble(cell -> cell.isMissing() ? Double.NaN : ((DoubleValue) cell).getDoubleValue())
                .toArray();
    }

    /** A column as text, with an empty string for a missing cell. */
    public List<String> texts(String name) {
        return cells(name).stream()
                .map(cell -> cell.isMissing() ? "" : cell.toString())
                .toList();
    }

    private List<DataCell> cellsOf(IntFunction<?> valueOfRow) {
        return IntStream.range(0, size())
                .mapToObj(row -> cell(valueOfRow.apply(row)))
                .toList();
    }

    private static DataCell cell(Object value) {
        if (value == null) {
            return DataType.getMissingCell();
        } else if (value instanceof Double number) {
            return new DoubleCell(number);
        } else if (value instanceof Integer number) {
            return new IntCell(number);
        } else if (value instanceof Long number) {
            return new LongCell(number);
        } else if (value instanceof Boolean flag) {
            return flag ? BooleanCell.TRUE : BooleanCell.FALSE;
        } else if (value instanceof String text) {
            return new StringCell(text);
        } else if (value instanceof LocalDate date) {
            return LocalDateCellFactory.create(date);
        } else if (value instanceof LocalDateTime time) {
            return LocalDateTimeCellFactory.create(time);
        } else if (value instanceof ZonedDateTime time) {
            return ZonedDateTimeCellFactory.create(time);
        }
        return (DataCell) value;
    }
}
