package org.wavelets.analysis.table;

import java.util.Arrays;

/** Appended columns in plain arrays. */
final class HeapColumns implements AppendedTable {
    private final TableSpec spec;
    private final int rowCount;
    private final double[][] columns;

    HeapColumns(TableSpec spec, int rowCount) {
        this.spec = spec;
        this.rowCount = rowCount;
        this.columns = new double[spec.columns().size()][rowCount];
        for (double[] column : columns) {
            Arrays.fill(column, Double.NaN);
        }
    }

    @Override
    public void put(int column, int[] rows, double[] values) {
        double[] cells = columns[column];
        for (int i = 0; i < rows.length; i++) {
            if (rows[i] >= 0 && Double.isFinite(values[i])) {
                cells[rows[i]] = values[i];
            }
        }
    }

    @Override
    public TableSpec spec() {
        return spec;
    }

    @Override
    public int rowCount() {
        return rowCount;
    }

    @Override
    public RowCursor rows() {
        return new RowCursor() {
            private int row = -1;

            @Override
            public boolean next() {
                return ++row < rowCount;
            }

            @Override
            public double number(int column) {
                return columns[column][row];
            }
        };
    }
}
