package org.wavelets.analysis.table;

/** Walks through the rows of a result table. */
public interface RowCursor {
    /** Moves to the next row, and tells whether there is one. */
    boolean next();

    /**
     * The cell of any column but text: NaN if it is missing, 0 or 1 for a flag, and for a copied column the zero-based
     * index of the input row to copy from. It is never infinite.
     */
    double number(int column);

    /** The cell of a text column, or null if it is missing. */
    default String text(int column) {
        throw new IllegalArgumentException("Column " + column + " holds no text");
    }

    default boolean isMissing(int column) {
        return Double.isNaN(number(column));
    }
}
