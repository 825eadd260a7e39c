package org.wavelets.knime.adapter;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knime.core.data.DataColumnProperties;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.StringCell;
import org.wavelets.analysis.table.ColumnContent;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.table.TableSpec;

/** Converts between KNIME's descriptions of columns and those of the analyses. */
final class Specs {
    private Specs() {}

    /** The input's columns; none where the port is not connected and the spec is null. */
    static Schema schemaOf(DataTableSpec input) {
        return new Schema(
                input == null ? List.of() : input.stream().map(Specs::columnOf).toList());
    }

    /** The whole table at an output port. */
    static DataTableSpec specOf(TableSpec table, DataTableSpec input) {
        DataTableSpec own = new DataTableSpec(columnsOf(table, input));
        return table.appended() ? new DataTableSpec(input, own) : own;
    }

    /** The columns that the analysis makes. */
    static DataColumnSpec[] columnsOf(TableSpec table, DataTableSpec input) {
        return table.columns().stream().map(column -> columnOf(column, input)).toArray(DataColumnSpec[]::new);
    }

    private static Schema.Column columnOf(DataColumnSpec column) {
        DataColumnProperties properties = column.getProperties();
        Map<String, String> copy = new HashMap<>();
        for (String key : Collections.list(properties.properties())) {
            copy.put(key, properties.getProperty(key));
        }
        return new Schema.Column(column.getName(), CellFormat.of(column).kind(), copy, contentOf(column));
    }

    /** What the column's domain shows before any row is read. */
    private static ColumnContent contentOf(DataColumnSpec column) {
        if (column.getDomain().getLowerBound() instanceof DoubleValue lower
                && column.getDomain().getUpperBound() instanceof DoubleValue upper) {
            if (lower.getDoubleValue() == upper.getDoubleValue()) {
                return ColumnContent.CONSTANT;
            }
            if (IntCell.TYPE.equals(column.getType()) && lower.getDoubleValue() == 0 && upper.getDoubleValue() == 1) {
                return ColumnContent.FLAG;
            }
        }
        return ColumnContent.VALUES;
    }

    private static DataColumnSpec columnOf(OutputColumn column, DataTableSpec input) {
        DataType type =
                switch (column.type()) {
                    case NUMBER -> DoubleCell.TYPE;
                    case INTEGER -> IntCell.TYPE;
                    case BOOLEAN -> BooleanCell.TYPE;
                    case TEXT -> StringCell.TYPE;
                    case COPY -> input.getColumnSpec(column.source()).getType();
                };
        DataColumnSpecCreator creator = new DataColumnSpecCreator(column.name(), type);
        creator.setProperties(new DataColumnProperties(column.properties()));
        return creator.createSpec();
    }
}
