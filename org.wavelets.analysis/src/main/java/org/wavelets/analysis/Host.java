package org.wavelets.analysis;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;

/** What a run needs from KNIME or from the command line. Any thread may call it. */
public interface Host {
    /** How the user finds the input row with this zero-based index: "row 12" or "line 13". */
    default String rowName(int row) {
        return Messages.format("row %d", row + 1L);
    }

    /** Whether the user has asked to stop. The run then ends with a CancellationException. */
    default boolean isCancelled() {
        return false;
    }

    /** Reports the share of the computation that is done, from 0 to 1. */
    default void progress(double fraction) {}

    /** Opens empty storage for results that are too large for the heap. Closing it must delete it. */
    SeekableByteChannel openScratch() throws IOException;
}
