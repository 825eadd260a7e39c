package org.wavelets.core.transform;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.Cascade;
import org.wavelets.core.kernel.CircularSeries;
import org.wavelets.core.kernel.FilterStage;
import org.wavelets.core.kernel.LevelNumber;

/**
 * The maximal overlap discrete wavelet transform of a series of any length. With V<sub>0</sub> the series,
 *
 * <pre>
 * W[j][t] = sum over l of h[l] V[j-1][t - 2^(j-1) l] / sqrt(2)
 * V[j][t] = sum over l of g[l] V[j-1][t - 2^(j-1) l] / sqrt(2)
 * </pre>
 *
 * <p>Coefficients are <i>aligned</i>: row t holds W[j][t + {@link Wavelet#delay(int) delay}], so that an event shows at
 * its own row at every level. This class holds all levels and can be inverted; {@link Pyramid} gives the same
 * coefficients one level at a time in less memory.
 */
public final class Modwt {
    private final Wavelet wavelet;
    private final int length;
    private final double offset;

    /** Unaligned and circular. Under reflection they run on beyond the series, as the inverse needs. */
    private final double[][] details;

    private final double[] smooth;

    private Modwt(Wavelet wavelet, int length, double offset, double[][] details, double[] smooth) {
        this.wavelet = wavelet;
        this.length = length;
        this.offset = offset;
        this.details = details;
        this.smooth = smooth;
    }

    /**
     * Transforms a series.
     *
     * @param series at least one value, all finite
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param boundary how the series continues beyond its ends
     * @return the transform
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static Modwt of(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        CircularSeries extended = boundary.extend(series, wavelet.width(levels));
        Cascade cascade = new Cascade(Pyramid.stageOf(wavelet), extended.values());
        int period = extended.values().length;
        double[][] details = new double[levels][period];
        for (int j = 0; j < levels; j++) {
            cascade.descend(details[j], 0);
        }
        double[] smooth = cascade.smooth(0, 0, period);
        return new Modwt(wavelet, series.length, extended.offset(), details, smooth);
    }

    /**
     * Assembles a periodic transform from aligned coefficients, so that it can be inverted.
     *
     * @param coefficients the wavelet coefficients, by level from the finest and then by row
     * @param scaling the scaling coefficients of the last level
     * @param wavelet the filter
     * @return the transform
     * @throws IllegalArgumentException if there is no level or no row, or if the arrays differ in length
     */
    public static Modwt ofPeriodicCoefficients(double[][] coefficients, double[] scaling, Wavelet wavelet) {
        int length = scaling.length;
        if (length == 0 || Arrays.stream(coefficients).anyMatch(level -> level.length != length)) {
            throw new IllegalArgumentException("All levels must have the same number of coefficients, at least one.");
        }
        double[] smooth = CircularSeries.rows(scaling, -wavelet.scalingDelay(coefficients.length), 0, length);
        double[][] details = new double[coefficients.length][];
        Arrays.setAll(details, j -> CircularSeries.rows(coefficients[j], -wavelet.delay(j + 1), 0, length));
        return new Modwt(wavelet, length, 0, details, smooth);
    }

    /**
     * Gives the coarsest level worth computing. Coarser ones are defined, but describe only the continuation.
     *
     * @param length the number of observations
     * @return the last level whose shortest period, 2<sup>j</sup>, is at most {@code length}, or 0 if there is none
     */
    public static int maxLevel(int length) {
        return Wavelet.HAAR.maxLevel(length);
    }

    /** {@return the number of levels} */
    public int levels() {
        return details.length;
    }

    /**
     * Gives one level's aligned wavelet coefficients.
     *
     * @param level from 1 to {@link #levels()}
     * @return one coefficient for each row, in a new array
     */
    public double[] coefficients(int level) {
        return CircularSeries.rows(details[checked(level) - 1], wavelet.delay(level), 0, length);
    }

    /** {@return the last level's aligned scaling coefficients, one for each row, in a new array} */
    public double[] scaling() {
        return CircularSeries.rows(smooth, wavelet.scalingDelay(levels()), offset, length);
    }

    /**
     * Tells the boundary coefficients from the others.
     *
     * @param level from 1 to {@link #levels()}
     * @return the rows whose wavelet coefficients do not depend on the boundary
     */
    public Interior interior(int level) {
        return Interior.of(wavelet, checked(level), length);
    }

    /**
     * Changes one level's wavelet coefficients, for example to threshold them before inverting.
     *
     * @param level from 1 to {@link #levels()}
     * @param change applied to each coefficient, including those of a reflected continuation
     * @return the changed transform
     */
    public Modwt map(int level, DoubleUnaryOperator change) {
        double[][] changed = details.clone();
        changed[checked(level) - 1] =
                Arrays.stream(details[level - 1]).map(change).toArray();
        return new Modwt(wavelet, length, offset, changed, smooth);
    }

    /** {@return the series that these coefficients describe} */
    public double[] inverse() {
        FilterStage stage = Pyramid.stageOf(wavelet);
        double[] series = smooth.clone();
        double[] spare = new double[series.length];
        for (int j = levels() - 1; j >= 0; j--) {
            double[] input = series;
            stage.synthesise(input, details[j], 1L << j, spare);
            series = spare;
            spare = input;
        }
        return CircularSeries.rows(series, 0, offset, length);
    }

    private int checked(int level) {
        return LevelNumber.checked(level, levels());
    }
}
