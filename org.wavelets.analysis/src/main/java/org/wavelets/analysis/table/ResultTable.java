package org.wavelets.analysis.table;

/** The cells of one result table. */
public interface ResultTable extends AutoCloseable {
    TableSpec spec();

    /** For an appended table, the number of input rows. */
    int rowCount();

    /** A new cursor that stands before the first row. */
    RowCursor rows();

    /** Frees any scratch storage. */
    @Override
    default void close() {}
}
