package org.wavelets.cli.csv;

/**
 * One record of a file.
 *
 * @param line the line on which it starts, from 1
 * @param cells its trimmed cells
 * @param blank whether it holds nothing and is no row of the table
 */
record Row(long line, String[] cells, boolean blank) {
    /** A short row ends in empty cells. */
    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    /** The number of cells that are not empty. */
    int filled() {
        int count = 0;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
        }
        return count;
    }

    /** The number of cells up to the last that is not empty. */
    int width() {
        int width = cells.length;
        while (width > 0 && cells[width - 1].isEmpty()) {
            width--;
        }
        return width;
    }

    /** The first cell that is not empty. */
    String label() {
        for (String cell : cells) {
            if (!cell.isEmpty()) {
                return cell;
            }
        }
        return "";
    }
}
