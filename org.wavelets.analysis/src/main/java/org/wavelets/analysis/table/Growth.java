package org.wavelets.analysis.table;

import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;

/** How a column grows when the host could not tell the number of rows in advance. */
final class Growth {
    private static final int FIRST_CAPACITY = 256;

    private Growth() {}

    /** The next capacity for a full column, once the limits and the heap allow it. */
    static int next(int size, int bytesPerRow) {
        Limits.requireAtMost(size + 1L, Limits.MAX_ROWS, "rows");
        int capacity = Math.min(Limits.MAX_ROWS, Math.max(FIRST_CAPACITY, size + size / 2));
        Limits.requireMemory((long) capacity * bytesPerRow, "Reading more than " + Messages.count(size, "row"));
        return capacity;
    }
}
