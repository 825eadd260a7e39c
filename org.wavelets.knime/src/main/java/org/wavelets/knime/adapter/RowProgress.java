package org.wavelets.knime.adapter;

import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.ExecutionMonitor;

/** Reports progress through a table's rows and lets the user cancel, seldom enough to cost nothing. */
final class RowProgress {
    private static final int CELLS_PER_REPORT = 4096;

    private final ExecutionMonitor monitor;
    private final long rowCount;
    private final int rowsPerReport;
    private long nextReport;

    RowProgress(ExecutionMonitor monitor, long rowCount, int columnCount) {
        this.monitor = monitor;
        this.rowCount = rowCount;
        this.rowsPerReport = 1 + CELLS_PER_REPORT / (1 + columnCount);
    }

    void reach(long row) throws CanceledExecutionException {
        if (row >= nextReport) {
            monitor.checkCanceled();
            monitor.setProgress((double) row / rowCount);
            nextReport = row + rowsPerReport;
        }
    }
}
