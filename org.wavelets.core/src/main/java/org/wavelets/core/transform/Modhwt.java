package org.wavelets.core.transform;

import java.util.NoSuchElementException;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.CircularSeries;
import org.wavelets.core.kernel.LevelNumber;

/**
 * The maximal overlap discrete Hilbert wavelet transform of a series of any length: two {@link Modwt}s side by side,
 * whose coefficients are the real and the imaginary part of a nearly analytic signal in each octave. A cosine of
 * frequency f gives coefficients that turn like exp(2&pi;ift).
 *
 * <p>Both parts are aligned by the same {@link HilbertFilters#delay(int) delay}, so that an event shows at its own row.
 * Like a {@link Pyramid}, it gives one level at a time from the finest, has state, and belongs to one thread. It holds
 * three working arrays however many levels there are.
 *
 * <pre>{@code
 * Modhwt transform = Modhwt.of(series, HilbertFilters.modified(HilbertPair.K4L2, Wavelet.LA12), 6, Boundary.REFLECT);
 * while (transform.hasNext()) {
 *     transform.next(real, imaginary);
 * }
 * }</pre>
 */
public final class Modhwt {
    private final HilbertFilters filters;
    private final int levels;
    private final int length;
    private final double offset;
    private final boolean causal;

    private double[] realSmooth;
    private double[] imaginarySmooth;
    private double[] spare;
    private int level;

    private Modhwt(CircularSeries series, int length, HilbertFilters filters, int levels, boolean causal) {
        this.causal = causal;
        this.filters = filters;
        this.levels = levels;
        this.length = length;
        offset = series.offset();
        realSmooth = series.values();
        imaginarySmooth = realSmooth.clone();
        spare = new double[realSmooth.length];
    }

    /**
     * Prepares a transform.
     *
     * @param series at least one value, all finite; it is copied
     * @param filters the filters
     * @param levels the number of levels, from 1 to 30
     * @param boundary how the series continues beyond its ends
     * @return a transform that stands before level 1
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static Modhwt of(double[] series, HilbertFilters filters, int levels, Boundary boundary) {
        return new Modhwt(boundary.extend(series, filters.width(levels)), series.length, filters, levels, false);
    }

    /**
     * Prepares a transform that never looks ahead, as {@link Pyramid#causal} does. Its coefficients trail the series by
     * the level's {@link HilbertFilters#delay(int) delay}.
     *
     * @param series at least one value, all finite; it is copied
     * @param filters the filters
     * @param levels the number of levels, from 1 to 30
     * @return a transform that stands before level 1
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static Modhwt causal(double[] series, HilbertFilters filters, int levels) {
        LevelNumber.checked(levels, Wavelet.MAX_LEVEL);
        return new Modhwt(CircularSeries.aboutFirst(series), series.length, filters, levels, true);
    }

    /** {@return whether a level is left} */
    public boolean hasNext() {
        return level < levels;
    }

    /**
     * Moves to the next level.
     *
     * @param real receives the real parts of the aligned wavelet coefficients; as long as the series
     * @param imaginary receives their imaginary parts; another array of that length
     * @throws NoSuchElementException if no level is left
     */
    public void next(double[] real, double[] imaginary) {
        checkTargets(real, imaginary);
        if (!hasNext()) {
            throw new NoSuchElementException("All " + levels + " levels have been computed.");
        }
        level++;
        realSmooth = advance(filters.real(), realSmooth, real);
        imaginarySmooth = advance(filters.imaginary(), imaginarySmooth, imaginary);
    }

    /** {@return the level that {@link #next} gave last, or 0 before the first} */
    public int level() {
        return level;
    }

    /** {@return the rows whose coefficients at the current level do not depend on the boundary} */
    public Interior interior() {
        return Interior.of(filters.width(level), shift(), length);
    }

    /**
     * Gives the current level's scaling coefficients. They are shifted like its wavelet coefficients, and so have the
     * same {@link #interior()}.
     *
     * @param real receives the real parts; as long as the series
     * @param imaginary receives the imaginary parts; another array of that length
     */
    public void scaling(double[] real, double[] imaginary) {
        checkTargets(real, imaginary);
        CircularSeries.copy(realSmooth, shift(), real, length);
        CircularSeries.copy(imaginarySmooth, shift(), imaginary, length);
        for (int t = 0; t < length; t++) {
            real[t] += offset;
            imaginary[t] += offset;
        }
    }

    private double[] advance(HilbertTree tree, double[] smooth, double[] target) {
        double[] smoother = spare;
        if (causal) {
            tree.stage(level).analyseCausally(smooth, 1L << (level - 1), smoother, target);
        } else {
            tree.stage(level).analyse(smooth, 1L << (level - 1), smoother, target, shift());
        }
        spare = smooth;
        return smoother;
    }

    private long shift() {
        return causal ? 0 : filters.delay(level);
    }

    private void checkTargets(double[] real, double[] imaginary) {
        if (real.length != length || imaginary.length != length || real == imaginary) {
            throw new IllegalArgumentException("The targets must be two arrays of " + length + " values each.");
        }
    }
}
