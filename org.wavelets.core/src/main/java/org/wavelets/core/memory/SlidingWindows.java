package org.wavelets.core.memory;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.memory.classic.LevelPlan;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.work.Workers;

/** A {@link MemoryEstimator}'s fit of every window, from moving sums of the squared wavelet coefficients. */
record SlidingWindows(MemoryEstimator estimator, Wavelet wavelet, int window, boolean trailing) {
    private static final int MIN_BLOCK = 1024;

    RunningMemory over(double[] series, DoubleConsumer progress) {
        double[][] results = RunningMemory.emptyResults(series.length, window, trailing);
        LevelPlan plan = estimator.plan(window);
        if (plan.size() >= estimator.parameters() && window <= series.length) {
            int block = Math.max(MIN_BLOCK, window);
            int blocks = (series.length - window) / block + 1;
            AtomicInteger done = new AtomicInteger();
            Workers.forEach(blocks, index -> {
                int start = index * block;
                int end = (int) Math.min(series.length, (long) start + block + window - 1);
                double[][] found = fitBlock(plan, Arrays.copyOfRange(series, start, end));
                for (int i = 0; i < results.length; i++) {
                    System.arraycopy(found[i], 0, results[i], start, found[i].length);
                }
                progress.accept((double) done.incrementAndGet() / blocks);
            });
        }
        return new RunningMemory(series.length, window, trailing, results);
    }

    private double[][] fitBlock(LevelPlan plan, double[] part) {
        WindowFits fits = new WindowFits(
                windowVariances(wavelet, plan, part, window),
                (first, observed) -> estimator.fit(plan, observed, part[first], part[first + window - 1]));
        // The regressions are far from linear in the variances, and a span's linear form looks at later windows.
        return estimator.method() == MemoryMethod.EXACT && !trailing ? fits.bySpans(window) : fits.oneByOne();
    }

    /** By level and by the window's first point: the mean square of the coefficients that lie wholly inside it. */
    static double[][] windowVariances(Wavelet wavelet, LevelPlan plan, double[] part, int window) {
        double[][] variances = new double[plan.size()][];
        // No coefficient that is used touches an end, and the causal ones do not even round by later rows.
        Pyramid pyramid = Pyramid.causal(part, wavelet, plan.last());
        double[] squares = new double[part.length];
        while (pyramid.hasNext()) {
            pyramid.next(squares);
            int index = pyramid.level() - plan.first();
            if (index >= 0) {
                for (int t = 0; t < squares.length; t++) {
                    squares[t] *= squares[t];
                }
                variances[index] = MovingSum.wholeMeans(
                        squares, pyramid.interior().from(), plan.count(index), part.length - window + 1);
            }
        }
        return variances;
    }
}
