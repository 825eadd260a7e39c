package org.wavelets.core.memory;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.wavelets.core.work.Workers;

/** {@link RobustMemory}'s fit of windows an eighth of their length apart, and what stands in for those between. */
record HoppingWindows(RobustMemory estimator, int window, boolean trailing) {
    private static final int HOPS_PER_WINDOW = 8;

    /** Bounds the heap: the windows being fitted at once hold no more points than this, unless one does. */
    private static final int POINTS_IN_HAND = 1 << 20;

    RunningMemory over(double[] series, DoubleConsumer progress) {
        double[][] results = RunningMemory.emptyResults(series.length, window, trailing);
        int last = series.length - window;
        int hop = Math.max(1, window / HOPS_PER_WINDOW);
        // A centred estimate also fits the last window. A trailing one must not, as added points would move it.
        int fits = last < 0 ? 0 : (trailing ? last : last + hop - 1) / hop + 1;
        int lanes = Math.min(fits, Math.max(1, POINTS_IN_HAND / window));
        AtomicInteger done = new AtomicInteger();
        Workers.forEach(lanes, lane -> {
            for (int index = lane; index < fits; index += lanes) {
                fit(series, Math.min(last, index * hop), results);
                progress.accept((double) done.incrementAndGet() / fits);
            }
        });
        for (double[] result : results) {
            for (int start = 0; start < last; start += hop) {
                fillBetween(result, start, Math.min(last, start + hop), start + hop > last);
            }
        }
        return new RunningMemory(series.length, window, trailing, results);
    }

    private void fit(double[] series, int start, double[][] results) {
        double[] part = Arrays.copyOfRange(series, start, start + window);
        if (2 * Arrays.stream(part).filter(Double::isNaN).count() <= window) {
            RobustEstimate estimate = estimator.estimate(part);
            results[0][start] = estimate.d();
            results[1][start] = estimate.lower();
            results[2][start] = estimate.upper();
        }
    }

    private void fillBetween(double[] result, int from, int to, boolean shortHop) {
        if (trailing) {
            Arrays.fill(result, from, shortHop ? to + 1 : to, result[from]);
            return;
        }
        for (int start = from + 1; start < to; start++) {
            result[start] = result[from] + (result[to] - result[from]) * (start - from) / (to - from);
        }
    }
}
