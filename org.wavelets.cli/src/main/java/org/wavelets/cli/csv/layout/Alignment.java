package org.wavelets.cli.csv.layout;

import java.util.Arrays;
import java.util.List;
import org.wavelets.cli.csv.text.FileRow;

/**
 * Where the columns of a file with spaces between its cells lie. Such a file cannot mark an empty cell, so only their
 * places tell which columns the cells of a short row belong to.
 */
public final class Alignment {
    /** For a file whose separators say it all, or whose columns do not line up. */
    static final Alignment NONE = new Alignment(new int[0], new int[0]);

    private final int[] starts;
    private final int[] ends;

    private Alignment(int[] starts, int[] ends) {
        this.starts = starts;
        this.ends = ends;
    }

    /** From the rows that have all their cells: they line up if no column reaches into the next. */
    static Alignment of(List<FileRow> rows, int width) {
        List<FileRow> full = rows.stream()
                .filter(row -> row.cells().length == width && row.places().length > 0)
                .toList();
        int[] starts = new int[width];
        int[] ends = new int[width];
        Arrays.fill(starts, Integer.MAX_VALUE);
        boolean padded = false;
        for (FileRow row : full) {
            for (int column = 0; column < width; column++) {
                starts[column] = Math.min(starts[column], row.start(column));
                ends[column] = Math.max(ends[column], row.end(column));
                padded |= column > 0 && row.start(column) > row.end(column - 1) + 1;
            }
        }
        for (int column = 1; column < width; column++) {
            if (ends[column - 1] >= starts[column]) {
                return NONE;
            }
        }
        // Cells of equal length line up by chance, with one space between them.
        return padded ? new Alignment(starts, ends) : NONE;
    }

    /** A short row with each cell in the column that it stands in. Any other row, or one that fits none, as it is. */
    public FileRow placed(FileRow row) {
        if (row.cells().length >= starts.length) {
            return row;
        }
        String[] cells = new String[starts.length];
        Arrays.fill(cells, "");
        int column = 0;
        for (int cell = 0; cell < row.cells().length; cell++) {
            while (column < starts.length && ends[column] <= row.start(cell)) {
                column++;
            }
            boolean reachesNext = column + 1 < starts.length && row.end(cell) > starts[column + 1];
            if (column == starts.length || row.end(cell) <= starts[column] || reachesNext) {
                return row;
            }
            cells[column++] = row.cell(cell);
        }
        return new FileRow(row.line(), cells);
    }
}
