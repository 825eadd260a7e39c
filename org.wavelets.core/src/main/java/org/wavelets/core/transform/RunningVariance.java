package org.wavelets.core.transform;

import java.util.Arrays;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.MovingSum;
import org.wavelets.core.transform.gap.Bridged;
import org.wavelets.core.transform.gap.FilterBank;

/**
 * The wavelet variance over a moving window, one level at a time from the finest. NaN in the series is a gap, which
 * counts as no evidence, as in {@link WaveletVariance#unbiasedWithGaps}. A result is NaN in a gap, and where gaps take
 * more than two thirds of its window. Like a {@link Pyramid}, it has state and belongs to one thread.
 */
public final class RunningVariance {
    private final double[] series;
    private final Wavelet wavelet;
    private final Bridged bridged;
    private final Pyramid pyramid;
    private final boolean causal;

    private RunningVariance(double[] series, Wavelet wavelet, Bridged bridged, Pyramid pyramid, boolean causal) {
        this.series = series;
        this.wavelet = wavelet;
        this.bridged = bridged;
        this.pyramid = pyramid;
        this.causal = causal;
    }

    /**
     * Prepares for windows that are centred, as in {@link WaveletVariance#running}.
     *
     * @param series at least one value that is not NaN, and no infinite one; it is not copied
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param boundary how the series continues beyond its ends
     * @return an estimator that stands before level 1
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static RunningVariance centred(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        Bridged bridged = Bridged.of(series, FilterBank.of(wavelet), levels);
        Pyramid pyramid = Pyramid.of(bridged.values(), wavelet, levels, boundary);
        return new RunningVariance(series, wavelet, bridged, pyramid, false);
    }

    /**
     * Prepares for windows of {@link Pyramid#causal causal} coefficients that end at their own row, so that adding rows
     * changes no earlier result. A result lags by the level's {@link Wavelet#delay(int) delay} plus (window - 1) / 2
     * rows, and is NaN until the filter and the window are full.
     *
     * @param series at least one value that is not NaN, and no infinite one; it is not copied
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @return an estimator that stands before level 1
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static RunningVariance causal(double[] series, Wavelet wavelet, int levels) {
        Bridged bridged = Bridged.causal(series, FilterBank.of(wavelet), levels);
        return new RunningVariance(series, wavelet, bridged, Pyramid.causal(bridged.values(), wavelet, levels), true);
    }

    /**
     * Moves to the next level.
     *
     * @param window its window in rows, at least 1
     * @return the variance at each row, in a new array
     * @throws java.util.NoSuchElementException if no level is left
     */
    public double[] next(int window) {
        WaveletVariance.checkWindow(window);
        int before = causal ? window - 1 : window / 2;
        double[] squares = pyramid.next();
        int level = pyramid.level();
        int after = window - 1 - before;
        double[] weights = bridged.hasGaps() ? weights(level) : null;
        for (int t = 0; t < squares.length; t++) {
            squares[t] = weights != null && weights[t] == 0 ? 0 : squares[t] * squares[t];
        }
        double[] variances = MovingSum.means(squares, before, after);
        if (weights != null) {
            double[] kept = MovingSum.means(weights, before, after);
            for (int t = 0; t < kept.length; t++) {
                boolean known = kept[t] >= Bridged.LEAST_WEIGHT && !Double.isNaN(series[t]);
                variances[t] = known ? variances[t] / kept[t] : Double.NaN;
            }
        }
        if (causal) {
            Arrays.fill(variances, 0, (int) Math.min(series.length, wavelet.width(level) + window - 2), Double.NaN);
        }
        return variances;
    }

    private double[] weights(int level) {
        double[] loss = bridged.loss(level);
        return causal ? Bridged.trailingWeights(loss, level, wavelet.delay(level)) : Bridged.weights(loss, level);
    }
}
