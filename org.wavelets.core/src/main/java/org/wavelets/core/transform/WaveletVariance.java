package org.wavelets.core.transform;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.Autocorrelations;
import org.wavelets.core.kernel.Confidence;
import org.wavelets.core.kernel.LevelNumber;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.transform.gap.Bridged;
import org.wavelets.core.transform.gap.FilterBank;

/**
 * The wavelet variance: at each level, the mean square of the {@link Modwt} coefficients. Over all levels it adds up to
 * the variance of the series. It needs memory for a few copies of the series, however many levels there are.
 *
 * <p>Intervals treat an estimate as a scaled chi-square variable; see {@link #degreesOfFreedom(int)}. A level without
 * coefficients has NaN for every result.
 *
 * <p>See Percival (1995), On estimation of the wavelet variance, doi:10.1093/biomet/82.3.619.
 */
public final class WaveletVariance {
    /**
     * A stretch that happens to miss the largest bursts understates both the variance and its own scatter, so the upper
     * bound counts the excess scatter so many times more. Four gives about 95% for t3 and GARCH series of 1,000 rows.
     */
    private static final double UPPER_EXCESS_FACTOR = 4;

    /** The most relative variance that this adds: a stretch with a larger excess has not missed the bursts. */
    private static final double MOST_UNSEEN_SCATTER = 0.1;

    /** The relative variance of a count of one event. It holds a 95% bound for bursts to 7.2 times the estimate. */
    private static final double ONE_BURST_SCATTER = 1;

    /** A level inherits no more excess than would double its standard error, as finer bursts may not reach it. */
    private static final double MOST_INHERITED_VARIANCE = 4;

    private final Wavelet wavelet;
    private final LevelPower[] powers;
    private final double total;

    /** By level; null until it is needed, since a caller that wants no interval should not pay for it. */
    private final AtomicReferenceArray<Double> whiteFreedoms;

    private WaveletVariance(double[] series, Wavelet wavelet, LevelPower[] powers) {
        this.wavelet = wavelet;
        this.powers = powers;
        whiteFreedoms = new AtomicReferenceArray<>(powers.length);
        double sum = 0;
        for (LevelPower power : powers) {
            sum += Double.isNaN(power.meanSquare()) ? 0 : power.meanSquare();
        }
        total = Math.max(sum, sampleVariance(series));
    }

    /**
     * Estimates the variance from the {@link Interior} coefficients alone.
     *
     * @param series at least one value, all finite
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @return the estimates; levels beyond {@link Wavelet#maxLevel(int)} have no coefficients
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static WaveletVariance unbiased(double[] series, Wavelet wavelet, int levels) {
        return new WaveletVariance(series, wavelet, interiorPowers(series, level -> null, wavelet, levels));
    }

    /**
     * Estimates as {@link #unbiased} does from a series whose NaN values are gaps, which count as no evidence. They are
     * filled with their expected values under an autoregression, and each level's sum of squares is divided by the
     * number of coefficients that the data are then worth. Without gaps the result is that of {@link #unbiased}.
     *
     * @param series at least one value that is not NaN, and no infinite one
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @return the estimates; NaN at a level of which the gaps leave less than a tenth
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static WaveletVariance unbiasedWithGaps(double[] series, Wavelet wavelet, int levels) {
        Bridged bridged = Bridged.of(series, FilterBank.of(wavelet), LevelNumber.checked(levels, Wavelet.MAX_LEVEL));
        return new WaveletVariance(
                observed(series), wavelet, interiorPowers(bridged.values(), weights(bridged), wavelet, levels));
    }

    /**
     * Estimates the variance from all coefficients. These estimates split the sample variance exactly; under
     * reflection that takes the coefficients of the mirror image too, which add nothing to the {@link #count(int)}.
     *
     * @param series at least one value, all finite
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param boundary how the series continues beyond its ends
     * @return the estimates
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static WaveletVariance biased(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        return new WaveletVariance(series, wavelet, allPowers(series, level -> null, wavelet, levels, boundary));
    }

    /**
     * Estimates as {@link #biased} does, and treats NaN as {@link #unbiasedWithGaps} does.
     *
     * @param series at least one value that is not NaN, and no infinite one
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param boundary how the series continues beyond its ends
     * @return the estimates
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static WaveletVariance biasedWithGaps(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        Bridged bridged = Bridged.of(series, FilterBank.of(wavelet), LevelNumber.checked(levels, Wavelet.MAX_LEVEL));
        return new WaveletVariance(
                observed(series), wavelet, allPowers(bridged.values(), weights(bridged), wavelet, levels, boundary));
    }

    /**
     * Gives the variance of one level over a moving window, at a cost that does not depend on the window.
     *
     * @param coefficients the level's aligned coefficients, from a {@link Pyramid} or a {@link Modwt}
     * @param window the number of rows, at least 1. It is centred, with the extra row of an even window before its
     *     own, and is cut short at the ends of the series.
     * @return the mean square of the window at each row
     */
    public static double[] running(double[] coefficients, int window) {
        checkWindow(window);
        double[] squares = new double[coefficients.length];
        for (int t = 0; t < squares.length; t++) {
            squares[t] = coefficients[t] * coefficients[t];
        }
        return MovingSum.means(squares, window / 2, (window - 1) / 2);
    }

    /** {@return the number of levels} */
    public int levels() {
        return powers.length;
    }

    /**
     * Gives one level's estimate.
     *
     * @param level from 1 to {@link #levels()}
     * @return the mean square of its coefficients
     */
    public double variance(int level) {
        return power(level).meanSquare();
    }

    /**
     * Counts the coefficients behind one level's estimate.
     *
     * @param level from 1 to {@link #levels()}
     * @return their number, M
     */
    public int count(int level) {
        return power(level).count();
    }

    /**
     * Gives one level's share of the series' variance. The whole is the sample variance (divided by N), or the sum of
     * the estimates if that is larger, so shares never add up to more than 1.
     *
     * @param level from 1 to {@link #levels()}
     * @return a fraction; NaN for a constant series
     */
    public double share(int level) {
        return variance(level) / total;
    }

    /**
     * Gives the equivalent degrees of freedom of one level's estimate, the lesser of two figures. One holds for
     * Gaussian white noise: M / &Sigma; (1 - |&tau;|/M) &Psi;<sub>j</sub>(&tau;)&sup2;. The other comes from the
     * scatter of the estimate between batches of several lengths, at this level and the finer ones, and so
     * allows for heavy tails, bursts and narrow spectral peaks.
     *
     * @param level from 1 to {@link #levels()}
     * @return at least 1
     */
    public double degreesOfFreedom(int level) {
        return Math.max(1, 2 / relativeVariance(level));
    }

    /**
     * Tells how far heavy tails, bursts or a narrow spectral peak widen one level's interval.
     *
     * @param level from 1 to {@link #levels()}
     * @return the variance of the estimate as a multiple of that for Gaussian white noise; at least 1
     */
    public double inflation(int level) {
        return relativeVariance(level) / gaussian(level);
    }

    /**
     * Gives the lower end of one level's interval.
     *
     * @param level from 1 to {@link #levels()}
     * @param confidence the interval's coverage, between 0 and 1
     * @return &eta; variance / Q<sub>&eta;</sub>((1 + confidence) / 2), with &eta; the degrees of freedom
     */
    public double lower(int level, double confidence) {
        return Confidence.varianceLower(variance(level), degreesOfFreedom(level), confidence);
    }

    /**
     * Gives the upper end of one level's interval.
     *
     * @param level from 1 to {@link #levels()}
     * @param confidence the interval's coverage, between 0 and 1
     * @return the larger of the chi-square bound for Gaussian white noise, and the bound of a lognormal estimate with
     *     the observed scatter. A chi-square with the few degrees of freedom that bursts leave would be far too wide.
     */
    public double upper(int level, double confidence) {
        double steady = Confidence.varianceUpper(variance(level), Math.max(1, 2 / gaussian(level)), confidence);
        double scatter = relativeVariance(level) + Math.min(MOST_UNSEEN_SCATTER, UPPER_EXCESS_FACTOR * excess(level));
        double logVariance = Math.log1p(Math.min(ONE_BURST_SCATTER, scatter));
        double reach = logVariance / 2 + Confidence.normalQuantile(confidence) * Math.sqrt(logVariance);
        return Math.max(steady, variance(level) * Math.exp(reach));
    }

    static void checkWindow(int window) {
        if (window < 1) {
            throw new IllegalArgumentException("The window must be at least 1 row, but is " + window + ".");
        }
    }

    private static LevelPower[] interiorPowers(
            double[] series, IntFunction<double[]> weights, Wavelet wavelet, int levels) {
        Pyramid pyramid = Pyramid.of(series, wavelet, levels, Boundary.PERIODIC);
        double[] coefficients = new double[series.length];
        LevelPower[] powers = new LevelPower[levels];
        for (int level = 1; level <= levels; level++) {
            Interior interior = Interior.of(wavelet, level, series.length);
            if (interior.count() > 0) {
                pyramid.next(coefficients);
            }
            powers[level - 1] =
                    LevelPower.of(coefficients, weights.apply(level), interior.from(), interior.to(), level);
        }
        return powers;
    }

    private static LevelPower[] allPowers(
            double[] series, IntFunction<double[]> weights, Wavelet wavelet, int levels, Boundary boundary) {
        int n = series.length;
        boolean mirrored = boundary == Boundary.REFLECT;
        LevelPower[] powers = new LevelPower[LevelNumber.checked(levels, Wavelet.MAX_LEVEL)];
        Pyramid pyramid =
                mirrored ? Pyramid.ofMirrored(series, wavelet, levels) : Pyramid.of(series, wavelet, levels, boundary);
        double[] coefficients = new double[mirrored ? 2 * n : n];
        for (int level = 1; level <= levels; level++) {
            LevelPower own = LevelPower.of(pyramid.next(coefficients), weights.apply(level), 0, n, level);
            powers[level - 1] = mirrored ? own.withImage(coefficients) : own;
        }
        return powers;
    }

    private static IntFunction<double[]> weights(Bridged bridged) {
        return level -> bridged.hasGaps() ? Bridged.weights(bridged.loss(level), level) : null;
    }

    private static double[] observed(double[] series) {
        return Arrays.stream(series).filter(value -> !Double.isNaN(value)).toArray();
    }

    private double relativeVariance(int level) {
        return Math.max(gaussian(level) + excess(level), power(level).scatter());
    }

    /** Bursts add the same relative variance to every level, and the finer ones show it best. */
    private double excess(int level) {
        double own = power(level).excess(gaussian(level));
        double cap =
                MOST_INHERITED_VARIANCE * Math.max(gaussian(level), power(level).scatter());
        return level == 1 || Double.isNaN(variance(level - 1)) ? own : Math.max(own, Math.min(cap, excess(level - 1)));
    }

    /** The relative variance of the estimate for Gaussian white noise. */
    private double gaussian(int level) {
        LevelPower power = power(level);
        if (Double.isNaN(power.meanSquare())) {
            return Double.NaN;
        }
        if (whiteFreedoms.get(level - 1) == null) {
            int count = power.count();
            int lags = (int) Math.min(count, wavelet.width(level));
            double[] correlation = Autocorrelations.atLevel(
                    Autocorrelations.of(wavelet.waveletFilter()),
                    Autocorrelations.of(wavelet.scalingFilter()),
                    level,
                    lags);
            double redundancy = 1;
            for (int lag = 1; lag < correlation.length; lag++) {
                redundancy += 2 * (1 - (double) lag / count) * correlation[lag] * correlation[lag];
            }
            whiteFreedoms.set(level - 1, count / redundancy);
        }
        return 2 / (whiteFreedoms.get(level - 1) * power.weight());
    }

    private LevelPower power(int level) {
        return powers[LevelNumber.checked(level, levels()) - 1];
    }

    /** Measures from the first value, so that a constant series gives exactly zero. */
    private static double sampleVariance(double[] series) {
        double sum = 0;
        for (double value : series) {
            sum += value - series[0];
        }
        double mean = sum / series.length;
        double squares = 0;
        for (double value : series) {
            double deviation = value - series[0] - mean;
            squares += deviation * deviation;
        }
        return squares / series.length;
    }
}
