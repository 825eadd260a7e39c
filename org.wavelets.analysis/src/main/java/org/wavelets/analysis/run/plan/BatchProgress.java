package org.wavelets.analysis.run.plan;

import org.wavelets.analysis.Host;

/** Turns the progress of a batch's tasks into the run's, which never goes back. */
final class BatchProgress {
    private final Host host;
    private final double start;
    private final double share;
    private final double[] fractions;
    private double sum;

    /** The batch covers the run's progress from {@code start} to {@code start + share}. */
    BatchProgress(Host host, double start, double share, int taskCount) {
        this.host = host;
        this.start = start;
        this.share = share;
        this.fractions = new double[taskCount];
    }

    synchronized void report(int task, double fraction) {
        if (fraction > fractions[task]) {
            sum += fraction - fractions[task];
            fractions[task] = fraction;
            host.progress(Math.min(1, start + share * sum / fractions.length));
        }
    }
}
