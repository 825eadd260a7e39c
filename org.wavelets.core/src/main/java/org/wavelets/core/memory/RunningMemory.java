package org.wavelets.core.memory;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.work.Workers;

/**
 * The memory parameter over time. Point t has the estimate from the w points that start at t − ⌊w/2⌋; a point too near
 * an end for that has the first or the last whole window's. A window without an estimate gives NaN.
 */
public final class RunningMemory {
    private static final int MIN_BLOCK = 1024;

    private final int window;
    private final double[] estimates;
    private final double[] lowerBounds;
    private final double[] upperBounds;

    RunningMemory(MemoryEstimator estimator, Wavelet wavelet, double[] series, int window, DoubleConsumer progress) {
        this.window = window;
        int windows = series.length - window + 1;
        estimates = new double[windows];
        Arrays.fill(estimates, Double.NaN);
        lowerBounds = estimates.clone();
        upperBounds = estimates.clone();
        LevelPlan plan = estimator.plan(window);
        if (plan.size() >= estimator.parameters()) {
            int block = Math.max(MIN_BLOCK, window);
            int blocks = (windows - 1) / block + 1;
            AtomicInteger done = new AtomicInteger();
            Workers.forEach(blocks, index -> {
                int start = index * block;
                int end = (int) Math.min(series.length, (long) start + block + window - 1);
                fitBlock(estimator, wavelet, plan, Arrays.copyOfRange(series, start, end), start);
                progress.accept((double) done.incrementAndGet() / blocks);
            });
        }
    }

    /** {@return the number of points in a window, w} */
    public int window() {
        return window;
    }

    /** {@return d at each point} */
    public double[] d() {
        return byPoint(estimates);
    }

    /** {@return the lower end of the pointwise interval at each point} */
    public double[] lower() {
        return byPoint(lowerBounds);
    }

    /** {@return the upper end of the pointwise interval at each point} */
    public double[] upper() {
        return byPoint(upperBounds);
    }

    private void fitBlock(MemoryEstimator estimator, Wavelet wavelet, LevelPlan plan, double[] part, int start) {
        WindowFits fits = new WindowFits(
                windowVariances(wavelet, plan, part, window),
                (first, observed) -> estimator.fit(plan, observed, part[first], part[first + window - 1]));
        // The regressions take logarithms of the variances and drop levels, so they are far from linear.
        double[][] results = estimator.method() == MemoryMethod.EXACT ? fits.bySpans(window) : fits.oneByOne();
        System.arraycopy(results[0], 0, estimates, start, results[0].length);
        System.arraycopy(results[1], 0, lowerBounds, start, results[1].length);
        System.arraycopy(results[2], 0, upperBounds, start, results[2].length);
    }

    /** By level and by the window's first point: the mean square of the coefficients that lie wholly inside it. */
    static double[][] windowVariances(Wavelet wavelet, LevelPlan plan, double[] part, int window) {
        double[][] variances = new double[plan.size()][];
        Pyramid pyramid = Pyramid.of(part, wavelet, plan.last(), Boundary.PERIODIC);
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

    private double[] byPoint(double[] byWindow) {
        double[] values = new double[byWindow.length + window - 1];
        Arrays.fill(values, 0, window / 2, byWindow[0]);
        System.arraycopy(byWindow, 0, values, window / 2, byWindow.length);
        Arrays.fill(values, window / 2 + byWindow.length, values.length, byWindow[byWindow.length - 1]);
        return values;
    }
}
