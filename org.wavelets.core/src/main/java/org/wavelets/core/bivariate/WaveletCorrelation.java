package org.wavelets.core.bivariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntUnaryOperator;
import org.wavelets.core.bivariate.inference.FilterRedundancy;
import org.wavelets.core.bivariate.paired.PairedTransform;
import org.wavelets.core.bivariate.window.MovingMoments;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;

/**
 * Covariance, correlation and delay by level, from the products of the {@link Modwt} coefficients of a series Y and a
 * reference X. Memory does not grow with the levels.
 *
 * <p>Under {@link Boundary#REFLECT} a linear trend is continued, not mirrored, for every filter but Haar's. All methods
 * want two finite series of one length and from 1 to 30 levels, and throw IllegalArgumentException otherwise.
 */
public final class WaveletCorrelation {
    private final Wavelet wavelet;
    private final Intervals intervals;
    private final FilterRedundancy redundancy;
    private final DoubleConsumer progress;

    private WaveletCorrelation(
            Wavelet wavelet, Intervals intervals, FilterRedundancy redundancy, DoubleConsumer progress) {
        this.wavelet = wavelet;
        this.intervals = Objects.requireNonNull(intervals, "intervals");
        this.redundancy = redundancy;
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /**
     * Makes an estimator, which any number of threads may share.
     *
     * @param wavelet the filter
     * @param intervals how intervals are made
     * @return the estimator
     */
    public static WaveletCorrelation of(Wavelet wavelet, Intervals intervals) {
        FilterRedundancy redundancy = new FilterRedundancy(
                wavelet::width,
                (impulse, levels) -> PairedTransform.real(impulse, impulse, wavelet, levels, Boundary.PERIODIC));
        return new WaveletCorrelation(wavelet, intervals, redundancy, done -> {});
    }

    /**
     * Makes the biased and unbiased estimates report their progress.
     *
     * @param listener told the share of the levels that is done, after each, on the calling thread
     * @return the changed estimator
     */
    public WaveletCorrelation withProgress(DoubleConsumer listener) {
        return new WaveletCorrelation(wavelet, intervals, redundancy, listener);
    }

    /**
     * Estimates each level from the coefficients that no boundary touches.
     *
     * @param series the series Y
     * @param reference the reference X
     * @param levels the number of levels
     * @param maxLag gives each level's largest lag, zero or more
     * @return the levels, from the finest
     */
    public List<CorrelationLevel> unbiased(double[] series, double[] reference, int levels, IntUnaryOperator maxLag) {
        return estimate(PairedTransform.real(series, reference, wavelet, levels, null), levels, maxLag);
    }

    /**
     * Estimates each level from one coefficient for each row.
     *
     * @param series the series Y
     * @param reference the reference X
     * @param levels the number of levels
     * @param maxLag gives each level's largest lag, zero or more
     * @param boundary how both continue beyond their ends
     * @return the levels, from the finest
     */
    public List<CorrelationLevel> biased(
            double[] series, double[] reference, int levels, IntUnaryOperator maxLag, Boundary boundary) {
        Objects.requireNonNull(boundary);
        return estimate(PairedTransform.real(series, reference, wavelet, levels, boundary), levels, maxLag);
    }

    /**
     * Estimates each level over a moving window, at a cost that does not depend on the window.
     *
     * @param series the series Y
     * @param reference the reference X
     * @param plan the levels and their windows
     * @param action receives each level in turn, from the finest; memory stays small if it keeps none
     */
    public void running(double[] series, double[] reference, RunningPlan plan, Consumer<RunningCorrelation> action) {
        PairedTransform transform = PairedTransform.real(series, reference, wavelet, plan.levels(), plan.boundary());
        for (int level = 1; level <= plan.levels(); level++) {
            action.accept(new RunningCorrelation(
                    new MovingMoments(transform.next(), plan.window(level), plan.step(), false)));
        }
    }

    static int checkedLag(int maxLag) {
        if (maxLag < 0) {
            throw new IllegalArgumentException("The largest lag must be 0 or more, but is " + maxLag + ".");
        }
        return maxLag;
    }

    private List<CorrelationLevel> estimate(PairedTransform transform, int levels, IntUnaryOperator maxLag) {
        List<CorrelationLevel> results = new ArrayList<>();
        for (int level = 1; level <= levels; level++) {
            int reach = checkedLag(maxLag.applyAsInt(level));
            results.add(new CorrelationLevel(transform.next(), redundancy, intervals, reach));
            progress.accept((double) level / levels);
        }
        return List.copyOf(results);
    }
}
