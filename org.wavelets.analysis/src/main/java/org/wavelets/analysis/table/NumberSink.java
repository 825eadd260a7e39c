package org.wavelets.analysis.table;

import java.util.Arrays;
import java.util.Set;

/** A numeric column. Missing, NaN and infinite cells are all held as NaN. */
public final class NumberSink extends ColumnSink {
    private final Set<String> missingTexts;
    private double[] values;
    private int size;

    NumberSink(int column, int capacity, Set<String> missingTexts) {
        super(column, Role.VALUE);
        this.missingTexts = missingTexts;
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

    @Override
    public boolean meansMissing(String text) {
        return missingTexts.contains(text.strip());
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
