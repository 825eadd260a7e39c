package org.wavelets.analysis.series.rows;

import org.wavelets.core.work.Cancellation;

/** Lets a long loop over rows be cancelled. */
final class Checkpoint {
    private static final int EVERY = 1 << 16;

    private Checkpoint() {}

    static void at(int step) {
        if (step % EVERY == EVERY - 1) {
            Cancellation.check();
        }
    }
}
