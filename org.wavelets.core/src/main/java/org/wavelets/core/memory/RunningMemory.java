package org.wavelets.core.memory;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Pyramid;
import org.wavelets.core.work.Cancellation;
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
        double[][] variances = windowVariances(wavelet, plan, part);
        for (int first = 0; first + window <= part.length; first++) {
            Cancellation.check();
            double[] observed = new double[plan.size()];
            for (int j = 0; j < observed.length; j++) {
                observed[j] = variances[j][first];
            }
            MemoryEstimate estimate = estimator.fit(plan, observed, part[first], part[first + window - 1]);
            estimates[start + first] = estimate.d();
            lowerBounds[start + first] = estimate.lower();
            upperBounds[start + first] = estimate.upper();
        }
    }

    /** By level and by the window's first point: the mean square of the coefficients that lie wholly inside it. */
    private double[][] windowVariances(Wavelet wavelet, LevelPlan plan, double[] part) {
        double[][] variances = new double[plan.size()][];
        Pyramid pyramid = Pyramid.of(part, wavelet, plan.last(), Boundary.PERIODIC);
        double[] squares = new double[part.length];
        while (pyramid.hasNext()) {
            pyramid.next(squares);
            int index = pyramid.level() - plan.first();
            if (index >= 0) {
                Arrays.setAll(squares, t -> squares[t] * squares[t]);
                int from = pyramid.interior().from();
                double[] means = MovingSum.means(squares, 0, plan.count(index) - 1);
                variances[index] = Arrays.copyOfRange(means, from, from + part.length - window + 1);
            }
        }
        return variances;
    }

    private double[] byPoint(double[] byWindow) {
        double[] values = new double[byWindow.length + window - 1];
        Arrays.setAll(values, t -> byWindow[Math.max(0, Math.min(byWindow.length - 1, t - window / 2))]);
        return values;
    }
}
