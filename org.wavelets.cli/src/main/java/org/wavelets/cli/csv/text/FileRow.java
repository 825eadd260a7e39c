package org.wavelets.cli.csv.text;

/**
 * One record of a file.
 *
 * @param line the line on which it starts, from 1
 * @param cells its trimmed cells
 * @param blank whether it holds nothing and is no row of the table
 * @param places where each cell starts and ends in its line, if spaces separate the cells; otherwise empty
 */
public record FileRow(long line, String[] cells, boolean blank, int[] places) {
    static final int[] NO_PLACES = {};

    public FileRow(long line, String[] cells) {
        this(line, cells, false, NO_PLACES);
    }

    public int start(int cell) {
        return places[2 * cell];
    }

    public int end(int cell) {
        return places[2 * cell + 1];
    }

    /** A short row ends in empty cells. */
    public String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** The number of cells that are not empty. */
    public int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** The number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    /** The first cell that is not empty. */
    public String label() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }
}
