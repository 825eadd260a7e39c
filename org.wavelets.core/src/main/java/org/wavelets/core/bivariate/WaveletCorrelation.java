package org.wavelets.core.bivariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.wavelets.core.bivariate.inference.FilterRedundancy;
import org.wavelets.core.bivariate.paired.PairFilters;
import org.wavelets.core.bivariate.paired.PairSource;
import org.wavelets.core.bivariate.paired.PairedTransform;
import org.wavelets.core.bivariate.unwrap.Guide;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;

/**
 * Covariance, correlation and delay by level, from the products of the {@link Modwt} coefficients of a series Y and a
 * reference X. Memory does not grow with the levels.
 *
 * <p>Under {@link Boundary#REFLECT} a linear trend is continued, not mirrored, for every filter but Haar's. All methods
 * want an {@link ObservedPair} or two finite series of one length, and from 1 to 30 levels, and throw
 * IllegalArgumentException otherwise.
 */
public final class WaveletCorrelation {
    private final PairFilters filters;
    private final Intervals intervals;
    private final FilterRedundancy redundancy;
    private final DoubleConsumer progress;

    private WaveletCorrelation(
            PairFilters filters, Intervals intervals, FilterRedundancy redundancy, DoubleConsumer progress) {
        this.filters = filters;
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
        PairFilters paired = PairFilters.of(wavelet);
        return new WaveletCorrelation(paired, intervals, new FilterRedundancy(paired), done -> {});
    }

    /**
     * Makes the biased and unbiased estimates report their progress.
     *
     * @param listener told the share of the levels that is done, after each, on the calling thread
     * @return the changed estimator
     */
    public WaveletCorrelation withProgress(DoubleConsumer listener) {
        return new WaveletCorrelation(filters, intervals, redundancy, listener);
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
        return estimate(PairSource.complete(series, reference), Optional.empty(), Guide.ABSENT, levels, maxLag, null);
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
        return estimate(
                PairSource.complete(series, reference), Optional.empty(), Guide.ABSENT, levels, maxLag, boundary);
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
        plan.run(
                PairSource.complete(series, reference),
                filters,
                level -> action.accept(new RunningCorrelation(level, row -> Guide.ABSENT)));
    }

    /**
     * Estimates each level of an observed pair from the coefficients that no boundary touches.
     *
     * @param pair the two series
     * @param levels the number of levels
     * @param maxLag gives each level's largest lag, zero or more
     * @return the levels, from the finest
     */
    public List<CorrelationLevel> unbiased(ObservedPair pair, int levels, IntUnaryOperator maxLag) {
        return estimate(pair.source(false), pair.withoutSeasons(), pair.guide(), levels, maxLag, null);
    }

    /**
     * Estimates each level of an observed pair from one coefficient for each row.
     *
     * @param pair the two series
     * @param levels the number of levels
     * @param maxLag gives each level's largest lag, zero or more
     * @param boundary how both continue beyond their ends
     * @return the levels, from the finest
     */
    public List<CorrelationLevel> biased(ObservedPair pair, int levels, IntUnaryOperator maxLag, Boundary boundary) {
        Objects.requireNonNull(boundary);
        return estimate(pair.source(false), pair.withoutSeasons(), pair.guide(), levels, maxLag, boundary);
    }

    /**
     * Estimates each level of an observed pair over a moving window.
     *
     * @param pair the two series
     * @param plan the levels and their windows
     * @param action receives each level in turn, from the finest; memory stays small if it keeps none
     */
    public void running(ObservedPair pair, RunningPlan plan, Consumer<RunningCorrelation> action) {
        IntFunction<Guide> guideAt = plan.isCausal() ? pair::guideBefore : row -> pair.guide();
        plan.run(pair.source(plan.isCausal()), filters, level -> action.accept(new RunningCorrelation(level, guideAt)));
    }

    static int checkedLag(int maxLag) {
        if (maxLag < 0) {
            throw new IllegalArgumentException("The largest lag must be 0 or more, but is " + maxLag + ".");
        }
        return maxLag;
    }

    /** The adjusted series go first and alone, so that only one transform is held at a time. */
    private List<CorrelationLevel> estimate(
            PairSource source,
            Optional<PairSource> withoutSeasons,
            Guide guide,
            int levels,
            IntUnaryOperator maxLag,
            Boundary boundary) {
        Optional<List<CorrelationLevel>> adjusted = withoutSeasons.map(
                rest -> withProgress(done -> {}).estimate(rest, Optional.empty(), guide, levels, maxLag, boundary));
        PairedTransform transform = PairedTransform.of(source, filters, levels, boundary);
        List<CorrelationLevel> results = new ArrayList<>();
        for (int level = 1; level <= levels; level++) {
            int reach = checkedLag(maxLag.applyAsInt(level));
            CorrelationLevel rest = adjusted.isEmpty() ? null : adjusted.get().get(level - 1);
            results.add(new CorrelationLevel(transform.next().pooled(), redundancy, intervals, reach, guide, rest));
            progress.accept((double) level / levels);
        }
        return List.copyOf(results);
    }
}
