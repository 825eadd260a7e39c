package org.wavelets.core.transform;

import java.util.NoSuchElementException;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.CircularSeries;
import org.wavelets.core.kernel.FilterStage;

/**
 * The {@link Modwt} one level at a time, from the finest. It holds two working arrays however many levels there are.
 * Unlike the other classes of this package it has state, like an iterator, and belongs to one thread.
 *
 * <pre>{@code
 * Pyramid pyramid = Pyramid.of(series, Wavelet.LA8, 6, Boundary.REFLECT);
 * while (pyramid.hasNext()) {
 *     double[] coefficients = pyramid.next();
 *     Interior interior = pyramid.interior();
 * }
 * }</pre>
 */
public final class Pyramid {
    private final Wavelet wavelet;
    private final FilterStage stage;
    private final int levels;
    private final int length;
    private final double offset;

    private double[] smooth;
    private double[] spare;
    private int level;

    private Pyramid(CircularSeries series, int length, Wavelet wavelet, int levels) {
        this.wavelet = wavelet;
        this.levels = levels;
        this.length = length;
        stage = stageOf(wavelet);
        offset = series.offset();
        smooth = series.values();
        spare = new double[smooth.length];
    }

    /**
     * Prepares a transform.
     *
     * @param series at least one value, all finite; it is copied
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param boundary how the series continues beyond its ends
     * @return a pyramid that stands before level 1
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static Pyramid of(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        return new Pyramid(extend(series, wavelet, levels, boundary), series.length, wavelet, levels);
    }

    /** Transforms a series followed by its whole mirror image, as one periodic series of twice the length. */
    static Pyramid ofMirrored(double[] series, Wavelet wavelet, int levels) {
        return new Pyramid(CircularSeries.reflected(series, series.length), 2 * series.length, wavelet, levels);
    }

    /** {@return whether a level is left} */
    public boolean hasNext() {
        return level < levels;
    }

    /** {@return the next level's aligned wavelet coefficients, one for each row, in a new array} */
    public double[] next() {
        return next(new double[length]);
    }

    /**
     * Moves to the next level without allocating.
     *
     * @param target receives the aligned wavelet coefficients; as long as the series
     * @return the target
     * @throws NoSuchElementException if no level is left
     */
    public double[] next(double[] target) {
        if (target.length != length) {
            throw new IllegalArgumentException(
                    "The target must hold " + length + " values, not " + target.length + ".");
        }
        if (!hasNext()) {
            throw new NoSuchElementException("All " + levels + " levels have been computed.");
        }
        double[] input = smooth;
        stage.analyse(input, 1L << level, spare, target, wavelet.delay(level + 1));
        smooth = spare;
        spare = input;
        level++;
        return target;
    }

    /** {@return the level that {@link #next()} gave last, or 0 before the first} */
    public int level() {
        return level;
    }

    /** {@return the rows whose wavelet coefficients at the current level do not depend on the boundary} */
    public Interior interior() {
        return Interior.of(wavelet, level, length);
    }

    /** {@return the current level's aligned scaling coefficients, one for each row, in a new array} */
    public double[] scaling() {
        return rows(smooth, wavelet.scalingDelay(level), length, offset);
    }

    static FilterStage stageOf(Wavelet wavelet) {
        return FilterStage.ofOrthonormal(wavelet.scalingFilter(), wavelet.waveletFilter());
    }

    static CircularSeries extend(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        long reach = wavelet.width(levels) - 1;
        return switch (boundary) {
            case REFLECT -> CircularSeries.reflected(series, reach);
            case PERIODIC -> CircularSeries.periodic(series);
        };
    }

    /** Copies the rows of the series out of a circular array, and adds an offset. */
    static double[] rows(double[] circle, long start, int length, double offset) {
        double[] rows = new double[length];
        CircularSeries.copy(circle, start, rows, length);
        if (offset != 0) {
            for (int t = 0; t < length; t++) {
                rows[t] += offset;
            }
        }
        return rows;
    }
}
