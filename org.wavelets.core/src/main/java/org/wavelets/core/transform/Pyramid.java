package org.wavelets.core.transform;

import java.util.NoSuchElementException;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.Cascade;
import org.wavelets.core.kernel.CircularSeries;
import org.wavelets.core.kernel.FilterStage;
import org.wavelets.core.kernel.LevelNumber;

/**
 * The {@link Modwt} one level at a time, from the finest. It holds one or two working arrays for all levels.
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
    private final Cascade cascade;
    private final int levels;
    private final int length;
    private final double offset;
    private final boolean causal;

    private int level;

    private Pyramid(CircularSeries series, int length, Wavelet wavelet, int levels, boolean causal) {
        this.causal = causal;
        this.wavelet = wavelet;
        this.levels = levels;
        this.length = length;
        offset = series.offset();
        cascade = new Cascade(stageOf(wavelet), series.values());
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
        return new Pyramid(boundary.extend(series, wavelet.width(levels)), series.length, wavelet, levels, false);
    }

    /**
     * Prepares a transform that never looks ahead: adding rows changes no earlier coefficient, to the last bit. Its
     * coefficients are not aligned, and so trail the series by the level's {@link Wavelet#delay(int) delay}. Rows
     * before the series count as equal to its first, and the {@link #interior()} starts where none is needed.
     *
     * @param series at least one value, all finite; it is copied
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @return a pyramid that stands before level 1
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static Pyramid causal(double[] series, Wavelet wavelet, int levels) {
        LevelNumber.checked(levels, Wavelet.MAX_LEVEL);
        return new Pyramid(CircularSeries.aboutFirst(series), series.length, wavelet, levels, true);
    }

    /** Transforms a series followed by its whole mirror image, as one periodic series of twice the length. */
    static Pyramid ofMirrored(double[] series, Wavelet wavelet, int levels) {
        return new Pyramid(CircularSeries.reflected(series, series.length), 2 * series.length, wavelet, levels, false);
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
        if (causal) {
            cascade.descendCausally(target);
        } else {
            cascade.descend(target, wavelet.delay(level + 1));
        }
        level++;
        return target;
    }

    /** {@return the level that {@link #next()} gave last, or 0 before the first} */
    public int level() {
        return level;
    }

    /** {@return the rows whose wavelet coefficients at the current level do not depend on the boundary} */
    public Interior interior() {
        return Interior.of(wavelet.width(level), causal ? 0 : wavelet.delay(level), length);
    }

    /** {@return the current level's aligned scaling coefficients, one for each row, in a new array} */
    public double[] scaling() {
        return cascade.smooth(causal ? 0 : wavelet.scalingDelay(level), offset, length);
    }

    static FilterStage stageOf(Wavelet wavelet) {
        return FilterStage.ofOrthonormal(wavelet.scalingFilter(), wavelet.waveletFilter());
    }
}
