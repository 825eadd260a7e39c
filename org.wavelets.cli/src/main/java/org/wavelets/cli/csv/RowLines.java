package org.wavelets.cli.csv;

import java.util.Arrays;

/** The line of each row, stored only where a row does not stand on the line after the one before. */
final class RowLines {
    private int[] rows = new int[4];
    private long[] lines = new long[4];
    private int size;

    /** Takes the rows in order. */
    void add(int row, long line) {
        if (size > 0 && lines[size - 1] + row - rows[size - 1] == line) {
            return;
        }
        if (size == rows.length) {
            rows = Arrays.copyOf(rows, size + size / 2);
            lines = Arrays.copyOf(lines, rows.length);
        }
        rows[size] = row;
        lines[size++] = line;
    }

    long lineOf(int row) {
        int found = Arrays.binarySearch(rows, 0, size, row);
        int index = found >= 0 ? found : -found - 2;
        return lines[index] + row - rows[index];
    }
}
