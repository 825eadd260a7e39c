package org.wavelets.core.memory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.Confidence;
import org.wavelets.core.kernel.CosineTransform;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.memory.MemoryEstimate.Outcome;
import org.wavelets.core.memory.robust.Model;
import org.wavelets.core.memory.robust.Model.NoiseTerm;
import org.wavelets.core.memory.robust.RobustFit;

/**
 * Estimates the memory parameter d of a series that may also have short-run dynamics, noise, cycles, outliers, shifts
 * in level, a trend and gaps. Immutable, and safe to share.
 *
 * <p>What is left after the cycles, outliers and proven shifts is given the spectrum
 * σ<sub>E</sub>² (4 sin² πf)<sup>−d</sup> |θ(f)|² / |φ(f)|² + σ<sub>Z</sub>². Whittle's likelihood (Fox and Taqqu 1986,
 * <a href="https://doi.org/10.1214/aos/1176349936">doi:10.1214/aos/1176349936</a>) gives a posterior of d under each of
 * a few choices of the AR part φ, the MA part θ and the noise Z, and these are averaged by their evidence.
 *
 * <pre>{@code
 * RobustEstimate estimate = RobustMemory.of().estimate(series);
 * }</pre>
 */
public final class RobustMemory {
    /** With normal data, about one value in a million lies this many robust deviations from its neighbours. */
    private static final double OUTLIER_DEVIATIONS = 4;

    private static final int SHORTEST = 7;

    /** A longer series is transformed at the next fast length below, which leaves out under 3% of it at the end. */
    private static final int LONGEST_AT_ANY_LENGTH = 1 << 19;

    /** Groups and windows mostly have one length, so the last plan is kept if it is small. */
    private static final int LONGEST_KEPT = 1 << 14;

    private static volatile CosineTransform lastTransform = CosineTransform.of(1);

    private final Noise noise;
    private final List<Model> models;
    private final int minLevel;
    private final int maxLevel;
    private final double confidence;

    private RobustMemory(Noise noise, List<Model> models, int minLevel, int maxLevel, double confidence) {
        this.noise = noise;
        this.models = models;
        this.minLevel = minLevel;
        this.maxLevel = maxLevel;
        this.confidence = confidence;
    }

    /** {@return an estimator for a series that may or may not have noise, with automatic levels and 95% intervals} */
    public static RobustMemory of() {
        return of(Noise.NONE, NoiseTerm.ABSENT, true);
    }

    /**
     * An estimator for a series whose noise is known to be there or not, with automatic levels and 95% intervals.
     *
     * @param noise what is known about Z. A known variance is believed unless the data speak against it.
     * @return the estimator
     */
    public static RobustMemory of(Noise noise) {
        if (noise.isEstimated()) {
            return of(noise, NoiseTerm.FITTED, false);
        }
        return noise.variance() > 0 ? of(noise, NoiseTerm.KNOWN, true) : of(noise, NoiseTerm.ABSENT, false);
    }

    private static RobustMemory of(Noise noise, NoiseTerm term, boolean doubted) {
        List<Model> models = new ArrayList<>(Model.assuming(term));
        if (doubted) {
            models.add(Model.doubtingTheNoise(term));
        }
        return new RobustMemory(noise, models, MemoryEstimator.AUTOMATIC, MemoryEstimator.AUTOMATIC, 0.95);
    }

    /**
     * Changes the levels that are fitted. Level j holds the periods from 2<sup>j</sup> to 2<sup>j+1</sup> points.
     *
     * @param finest the first level; {@link MemoryEstimator#AUTOMATIC} is the first from which on a model fits
     * @param coarsest the last level; {@link MemoryEstimator#AUTOMATIC} is the last that the series has
     * @return the changed estimator
     * @throws IllegalArgumentException if a level is out of range, or the two are in the wrong order
     */
    public RobustMemory withLevels(int finest, int coarsest) {
        MemoryEstimator.checkLevels(finest, coarsest);
        return new RobustMemory(noise, models, finest, coarsest, confidence);
    }

    /**
     * Changes the intervals' confidence level.
     *
     * @param confidence above 0 and below 1
     * @return the changed estimator
     * @throws IllegalArgumentException if it is out of range
     */
    public RobustMemory withConfidence(double confidence) {
        return new RobustMemory(noise, models, minLevel, maxLevel, Confidence.checked(confidence));
    }

    /** {@return the fewest values, gaps aside, that give an estimate} */
    public long minimumLength() {
        return (long) SHORTEST << Math.max(0, minLevel - 1);
    }

    /**
     * Estimates d from a whole series, in O(n log n) time.
     *
     * @param series the values, with NaN for a gap
     * @return the estimate, whose {@link RobustEstimate#outcome()} says why if there is none
     * @throws IllegalArgumentException if a value is infinite
     */
    public RobustEstimate estimate(double[] series) {
        Standardised values = Standardised.of(series);
        if (values.observed() < minimumLength()) {
            return RobustEstimate.missing(Outcome.TOO_FEW_LEVELS);
        }
        if (values.unit() == 0) {
            return RobustEstimate.missing(Outcome.NO_VARIATION);
        }
        RobustFit.Settings settings = new RobustFit.Settings(
                models,
                noise.variance() / values.unit() / values.unit(),
                // The long tail of log squared returns is part of their known variance.
                OUTLIER_DEVIATIONS + noise.excessKurtosis(),
                minLevel,
                maxLevel == MemoryEstimator.AUTOMATIC ? Wavelet.MAX_LEVEL : maxLevel,
                confidence,
                RobustMemory::transform);
        return RobustFit.of(values.values(), settings)
                .map(result -> new RobustEstimate(result, values.unit(), values.first(), confidence))
                .orElseGet(() -> RobustEstimate.missing(Outcome.NO_VARIATION));
    }

    /**
     * Estimates d from the window centred on each point. Windows an eighth of their length apart are fitted, and joined
     * by straight lines. A window that is more than half gaps has no estimate.
     *
     * @param series the values, with NaN for a gap
     * @param window the number of points in a window, from 1 to the length of the series
     * @param progress told the share of the work that is done, from any thread
     * @return the estimates
     * @throws IllegalArgumentException if a value is infinite, or the window is out of range
     */
    public RunningMemory running(double[] series, int window, DoubleConsumer progress) {
        return new HoppingWindows(this, window, false).over(series, progress);
    }

    /**
     * Estimates d from the window that ends at each point, so that added points change no earlier result. Windows an
     * eighth of their length apart are fitted, and each result holds until the next.
     *
     * @param series the values, with NaN for a gap
     * @param window the number of points in a window, at least 1
     * @param progress told the share of the work that is done, from any thread
     * @return the estimates
     * @throws IllegalArgumentException if a value is infinite, or the window is out of range
     */
    public RunningMemory trailing(double[] series, int window, DoubleConsumer progress) {
        return new HoppingWindows(this, window, true).over(series, progress);
    }

    private static CosineTransform transform(int points) {
        int length = points;
        for (int tried = points; length > LONGEST_AT_ANY_LENGTH; tried -= points / 1000) {
            length = RealFft.nextFastLength(tried);
            if (length <= points) {
                break;
            }
        }
        CosineTransform transform = lastTransform;
        if (transform.length() != length) {
            transform = CosineTransform.of(length);
            if (length <= LONGEST_KEPT) {
                lastTransform = transform;
            }
        }
        return transform;
    }
}
