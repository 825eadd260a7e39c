package org.wavelets.core.bivariate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.wavelets.core.bivariate.inference.FilterRedundancy;
import org.wavelets.core.bivariate.paired.PairFilters;
import org.wavelets.core.bivariate.paired.PairSource;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.paired.PairedTransform;
import org.wavelets.core.bivariate.unwrap.Guide;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.HilbertFilters;
import org.wavelets.core.transform.Modhwt;

/**
 * Coherence, phase, delay and gain by level, from the means of W<sup>Y</sup> conj W<sup>X</sup> = C - iQ,
 * |W<sup>X</sup>|&sup2; and |W<sup>Y</sup>|&sup2; over the {@link Modhwt} coefficients of a series Y and a reference X.
 * Time is linear in the length for each level, and memory does not grow with the levels.
 *
 * <p>Under {@link Boundary#REFLECT} a linear trend is continued, not mirrored, if the filters remove such a trend. All
 * methods want an {@link ObservedPair} or two finite series of one length, and from 1 to 30 levels, and throw
 * IllegalArgumentException otherwise.
 *
 * <pre>{@code
 * HilbertFilters filters = HilbertFilters.modified(HilbertPair.K4L2, Wavelet.LA12);
 * for (CoherenceLevel level : HilbertCoherence.of(filters, Intervals.DEFAULT).unbiased(y, x, 4).levels()) {
 *     System.out.println(level.coherence() + " " + level.refinedDelay());
 * }
 * }</pre>
 */
public final class HilbertCoherence {
    private final PairFilters filters;
    private final Intervals intervals;
    private final FilterRedundancy redundancy;
    private final DoubleConsumer progress;

    private HilbertCoherence(
            PairFilters filters, Intervals intervals, FilterRedundancy redundancy, DoubleConsumer progress) {
        this.filters = filters;
        this.intervals = Objects.requireNonNull(intervals, "intervals");
        this.redundancy = redundancy;
        this.progress = Objects.requireNonNull(progress, "progress");
    }

    /**
     * Makes an estimator, which any number of threads may share.
     *
     * @param filters the transform's filters
     * @param intervals how intervals and thresholds are made
     * @return the estimator
     */
    public static HilbertCoherence of(HilbertFilters filters, Intervals intervals) {
        PairFilters paired = PairFilters.of(filters);
        return new HilbertCoherence(paired, intervals, new FilterRedundancy(paired), done -> {});
    }

    /**
     * Makes the biased and unbiased estimates report their progress.
     *
     * @param listener told the share of the levels that is done, after each, on the calling thread
     * @return the changed estimator
     */
    public HilbertCoherence withProgress(DoubleConsumer listener) {
        return new HilbertCoherence(filters, intervals, redundancy, listener);
    }

    /**
     * Estimates each level from the coefficients that no boundary touches.
     *
     * @param series the series Y
     * @param reference the reference X
     * @param levels the number of levels
     * @return the estimates
     */
    public CoherenceSpectrum unbiased(double[] series, double[] reference, int levels) {
        return estimate(PairSource.complete(series, reference), Optional.empty(), Guide.ABSENT, levels, null);
    }

    /**
     * Estimates each level from one coefficient for each row.
     *
     * @param series the series Y
     * @param reference the reference X
     * @param levels the number of levels
     * @param boundary how both continue beyond their ends
     * @return the estimates
     */
    public CoherenceSpectrum biased(double[] series, double[] reference, int levels, Boundary boundary) {
        Objects.requireNonNull(boundary);
        return estimate(PairSource.complete(series, reference), Optional.empty(), Guide.ABSENT, levels, boundary);
    }

    /**
     * Estimates each level over a moving window, at a cost that does not depend on the window.
     *
     * @param series the series Y
     * @param reference the reference X
     * @param plan the levels and their windows
     * @param action receives each level in turn, from the finest; memory stays small if it keeps none
     */
    public void running(double[] series, double[] reference, RunningPlan plan, Consumer<RunningCoherence> action) {
        plan.run(PairSource.complete(series, reference), filters, level -> action.accept(new RunningCoherence(level)));
    }

    /**
     * Estimates each level of an observed pair from the coefficients that no boundary touches.
     *
     * @param pair the two series
     * @param levels the number of levels
     * @return the estimates
     */
    public CoherenceSpectrum unbiased(ObservedPair pair, int levels) {
        return estimate(pair.source(false), pair.withoutSeasons(), pair.guide(), levels, null);
    }

    /**
     * Estimates each level of an observed pair from one coefficient for each row.
     *
     * @param pair the two series
     * @param levels the number of levels
     * @param boundary how both continue beyond their ends
     * @return the estimates
     */
    public CoherenceSpectrum biased(ObservedPair pair, int levels, Boundary boundary) {
        Objects.requireNonNull(boundary);
        return estimate(pair.source(false), pair.withoutSeasons(), pair.guide(), levels, boundary);
    }

    /**
     * Estimates each level of an observed pair over a moving window.
     *
     * @param pair the two series
     * @param plan the levels and their windows
     * @param action receives each level in turn, from the finest; memory stays small if it keeps none
     */
    public void running(ObservedPair pair, RunningPlan plan, Consumer<RunningCoherence> action) {
        plan.run(pair.source(plan.isCausal()), filters, level -> action.accept(new RunningCoherence(level)));
    }

    /** The adjusted series go first and alone, so that only one transform is held at a time. */
    private CoherenceSpectrum estimate(
            PairSource source, Optional<PairSource> withoutSeasons, Guide guide, int levels, Boundary boundary) {
        Optional<CoherenceSpectrum> adjusted = withoutSeasons.map(
                rest -> withProgress(done -> {}).estimate(rest, Optional.empty(), guide, levels, boundary));
        PairedTransform transform = PairedTransform.of(source, filters, levels, boundary);
        List<CoherenceLevel> results = new ArrayList<>();
        for (int level = 1; level <= levels; level++) {
            CoherenceLevel rest =
                    adjusted.isEmpty() ? null : adjusted.get().levels().get(level - 1);
            results.add(new CoherenceLevel(transform.next().pooled(), redundancy, intervals, guide, rest));
            progress.accept((double) level / levels);
        }
        PairedLevel scaling = transform.scaling();
        CrossSpectrum lowest = new CrossSpectrum(scaling.inDataUnits(scaling.moments()));
        return new CoherenceSpectrum(
                results, lowest.times(Math.scalb(1.0, levels - 1), Math.scalb(Math.PI, levels - 2)));
    }
}
