package org.wavelets.analysis.table;

import org.wavelets.analysis.Host;
import org.wavelets.analysis.Limits;

/** Numeric columns beside the input's rows, which are filled series by series and then read in row order. */
public sealed interface AppendedTable extends ResultTable permits HeapColumns, SpilledColumns {
    /** The most that is held on the heap; more goes to the host's scratch storage. */
    long LARGEST_ON_HEAP = 200L << 20;

    /**
     * Stores {@code values[i]} in row {@code rows[i]}, unless that index is negative. What is not finite stays
     * missing. Threads may call it at once for different cells.
     */
    void put(int column, int[] rows, double[] values);

    /** An empty table: on the heap if it fits well beside the bytes that the computation needs. */
    static AppendedTable create(TableSpec spec, int rowCount, long workingBytes, Host host) {
        long bytes = (long) rowCount * spec.columns().size() * Double.BYTES;
        boolean fits = bytes <= LARGEST_ON_HEAP && bytes <= Math.max(0, Limits.freeMemory() - workingBytes) / 3;
        return fits ? new HeapColumns(spec, rowCount) : new SpilledColumns(spec, rowCount, host);
    }
}
