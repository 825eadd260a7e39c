package org.wavelets.core.memory;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.Confidence;
import org.wavelets.core.memory.MemoryEstimate.Outcome;
import org.wavelets.core.memory.classic.ExactFit;
import org.wavelets.core.memory.classic.Fit;
import org.wavelets.core.memory.classic.LevelPlan;
import org.wavelets.core.memory.classic.RegressionFit;
import org.wavelets.core.transform.WaveletVariance;

/**
 * Estimates the memory parameter d of P<sub>t</sub> = H<sub>t</sub> + Z<sub>t</sub>, where (1 − B)<sup>d</sup>
 * H<sub>t</sub> = E<sub>t</sub>, and E and Z are independent white noises. Immutable, and safe to share.
 *
 * <pre>{@code
 * MemoryEstimate estimate = MemoryEstimator.of(MemoryMethod.EXACT, Wavelet.HAAR, Noise.GARMAN_KLASS).estimate(series);
 * }</pre>
 */
public final class MemoryEstimator {
    /** In place of a level: let the method and the length of the series decide. */
    public static final int AUTOMATIC = 0;

    private final MemoryMethod method;
    private final Wavelet wavelet;
    private final Noise noise;
    private final int minLevel;
    private final int maxLevel;
    private final double confidence;
    private final double quantile;

    private MemoryEstimator(
            MemoryMethod method, Wavelet wavelet, Noise noise, int minLevel, int maxLevel, double confidence) {
        this.method = Objects.requireNonNull(method, "method");
        this.wavelet = Objects.requireNonNull(wavelet, "wavelet");
        this.noise = noise;
        this.minLevel = minLevel;
        this.maxLevel = maxLevel;
        this.confidence = confidence;
        quantile = Confidence.normalQuantile(confidence);
    }

    /**
     * An estimator with automatic levels and 95% intervals.
     *
     * @param method the method
     * @param wavelet the filter
     * @param noise what is known about Z; {@link MemoryMethod#PERCIVAL_WALDEN} ignores it
     * @return the estimator
     * @throws IllegalArgumentException if one of Bašta's corrections is to estimate the noise
     */
    public static MemoryEstimator of(MemoryMethod method, Wavelet wavelet, Noise noise) {
        Noise used = method == MemoryMethod.PERCIVAL_WALDEN ? Noise.NONE : noise;
        if (used.isEstimated() && method != MemoryMethod.EXACT) {
            throw new IllegalArgumentException("Only the exact method can estimate the noise variance.");
        }
        return new MemoryEstimator(method, wavelet, used, AUTOMATIC, AUTOMATIC, 0.95);
    }

    /**
     * Changes the levels that are fitted. Those that a series is too short for are left out.
     *
     * @param finest the first level; {@link #AUTOMATIC} is {@link MemoryMethod#defaultMinLevel()}
     * @param coarsest the last level; {@link #AUTOMATIC} is the last with at least 2<sup>j</sup> coefficients clear of
     *     the boundary for the exact method, and the last with any for the others
     * @return the changed estimator
     * @throws IllegalArgumentException if a level is out of range, or the two are in the wrong order
     */
    public MemoryEstimator withLevels(int finest, int coarsest) {
        checkLevels(finest, coarsest);
        return new MemoryEstimator(method, wavelet, noise, finest, coarsest, confidence);
    }

    /**
     * Changes the intervals' confidence level.
     *
     * @param confidence above 0 and below 1
     * @return the changed estimator
     * @throws IllegalArgumentException if it is out of range
     */
    public MemoryEstimator withConfidence(double confidence) {
        return new MemoryEstimator(method, wavelet, noise, minLevel, maxLevel, Confidence.checked(confidence));
    }

    /** {@return the fewest points that give as many levels as there are parameters to fit} */
    public long minimumLength() {
        int level = Math.min(Wavelet.MAX_LEVEL, firstLevel() + parameters() - 1);
        boolean needsWholeDegree = method == MemoryMethod.EXACT && maxLevel == AUTOMATIC;
        return wavelet.width(level) + (needsWholeDegree ? (1L << level) - 1 : 0);
    }

    /**
     * Estimates d from a whole series, in time linear in its length.
     *
     * @param series finite values
     * @return the estimate, whose {@link MemoryEstimate#outcome()} says why if there is none
     * @throws IllegalArgumentException if a value is not finite
     */
    public MemoryEstimate estimate(double[] series) {
        LevelPlan plan = plan(series.length);
        double[] observed = new double[plan.size()];
        if (plan.size() < parameters()) {
            return new MemoryEstimate(Outcome.TOO_FEW_LEVELS, plan, observed, 1, null, confidence);
        }
        WaveletVariance variances = WaveletVariance.unbiased(series, wavelet, plan.last());
        Arrays.setAll(observed, j -> variances.variance(plan.first() + j));
        return fit(plan, observed, series[0], series[series.length - 1]);
    }

    /**
     * Estimates d from the window centred on each point, at a cost that does not depend on the window.
     *
     * @param series finite values
     * @param window the number of points in a window, from 1 to the length of the series
     * @param progress told the share of the work that is done, from any thread
     * @return for each point, what {@link #estimate} gives for its window, to five decimals where d is identified
     * @throws IllegalArgumentException if a value is not finite, or the window is out of range
     */
    public RunningMemory running(double[] series, int window, DoubleConsumer progress) {
        return new SlidingWindows(this, wavelet, window, false).over(series, progress);
    }

    /**
     * Estimates d from the window that ends at each point, so that added points change no earlier result.
     *
     * @param series finite values
     * @param window the number of points in a window, at least 1
     * @param progress told the share of the work that is done, from any thread
     * @return for each point, what {@link #estimate} gives for its window
     * @throws IllegalArgumentException if a value is not finite, or the window is out of range
     */
    public RunningMemory trailing(double[] series, int window, DoubleConsumer progress) {
        return new SlidingWindows(this, wavelet, window, true).over(series, progress);
    }

    static void checkLevels(int finest, int coarsest) {
        if (Math.min(finest, coarsest) < 0
                || Math.max(finest, coarsest) > Wavelet.MAX_LEVEL
                || coarsest != AUTOMATIC && coarsest < finest) {
            throw new IllegalArgumentException("Levels must rise from 1 to at most " + Wavelet.MAX_LEVEL + ", not from "
                    + finest + " to " + coarsest + ".");
        }
    }

    LevelPlan plan(int length) {
        int last = wavelet.maxLevel(length);
        if (maxLevel != AUTOMATIC) {
            last = Math.min(last, maxLevel);
        } else if (method == MemoryMethod.EXACT) {
            last = LevelPlan.coarsestInformative(wavelet, length);
        }
        return new LevelPlan(wavelet, length, firstLevel(), last);
    }

    MemoryMethod method() {
        return method;
    }

    int parameters() {
        return noise.isEstimated() ? 3 : 2;
    }

    /** The first and last values tell what is mere rounding, as is all that a filter leaves of a straight line. */
    MemoryEstimate fit(LevelPlan plan, double[] observed, double firstValue, double lastValue) {
        double largest = 0;
        double smallest = Double.POSITIVE_INFINITY;
        for (double variance : observed) {
            largest = Math.max(largest, variance);
            smallest = Math.min(smallest, variance);
        }
        double rounding = 2 * Math.ulp(Math.max(Math.abs(firstValue), Math.abs(lastValue)));
        if (!(Math.sqrt(largest) > rounding && Double.isFinite(largest))
                || smallest == 0 && method != MemoryMethod.EXACT) {
            return new MemoryEstimate(Outcome.NO_VARIATION, plan, observed, 1, null, confidence);
        }
        double[] scaled = observed.clone();
        for (int j = 0; j < scaled.length; j++) {
            scaled[j] /= largest;
        }
        double noiseVariance = noise.variance() / largest;
        Optional<Fit> fit = method == MemoryMethod.EXACT
                ? ExactFit.of(plan, scaled, noiseVariance, noise.excessKurtosis(), quantile)
                : RegressionFit.of(method, plan, scaled, noiseVariance, noise.excessKurtosis(), quantile);
        Outcome outcome = fit.isPresent() ? Outcome.FITTED : Outcome.NO_SIGNAL;
        return new MemoryEstimate(outcome, plan, observed, largest, fit.orElse(null), confidence);
    }

    private int firstLevel() {
        return minLevel == AUTOMATIC ? method.defaultMinLevel() : minLevel;
    }
}
