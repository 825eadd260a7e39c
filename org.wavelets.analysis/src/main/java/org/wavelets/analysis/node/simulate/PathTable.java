package org.wavelets.analysis.node.simulate;

import java.util.function.IntFunction;
import org.wavelets.analysis.table.ResultTable;
import org.wavelets.analysis.table.RowCursor;
import org.wavelets.analysis.table.TableSpec;

/** Paths one after another, after the columns Path and Time. Each is drawn when it is read, so memory follows one. */
record PathTable(TableSpec spec, int paths, int length, IntFunction<double[][]> draw) implements ResultTable {
    private static final int INDEX_COLUMNS = 2;

    @Override
    public int rowCount() {
        return paths * length;
    }

    @Override
    public RowCursor rows() {
        return new RowCursor() {
            private int path = -1;
            private int time = length - 1;
            private double[][] columns;

            @Override
            public boolean next() {
                if (time + 1 < length) {
                    time++;
                    return true;
                }
                if (path + 1 == paths) {
                    return false;
                }
                time = 0;
                columns = draw.apply(++path);
                return true;
            }

            @Override
            public double number(int column) {
                if (column < INDEX_COLUMNS) {
                    return (column == 0 ? path : time) + 1;
                }
                double[] values = columns[column - INDEX_COLUMNS];
                double value = values[Math.min(time, values.length - 1)];
                return Double.isFinite(value) ? value : Double.NaN;
            }
        };
    }
}
