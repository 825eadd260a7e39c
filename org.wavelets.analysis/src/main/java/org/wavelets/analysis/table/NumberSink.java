package org.wavelets.analysis.table;

import java.util.Arrays;

/** A numeric column. Missing, NaN and infinite cells are all held as NaN. */
public final class NumberSink extends ColumnSink {
    private double[] values;
    private int size;

    NumberSink(int column, int capacity) {
        super(column, Role.VALUE);
        values = new double[capacity];
    }

    @Override
    public void addNumber(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, Growth.next(size, Double.BYTES));
        }
        values[size++] = Double.isFinite(value) ? value : Double.NaN;
    }

    @Override
    public void addMissing() {
        addNumber(Double.NaN);
    }

    @Override
    public int size() {
        return size;
    }

    /** A new array with the values of the given rows. */
    public double[] at(int[] rows) {
        double[] picked = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            picked[i] = values[rows[i]];
        }
        return picked;
    }

    public double at(int row) {
        return values[row];
    }
}
