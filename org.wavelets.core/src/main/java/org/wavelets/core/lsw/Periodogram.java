package org.wavelets.core.lsw;

import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.LevelNumber;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Pyramid;

/**
 * The wavelet periodogram I[j][t] = 2<sup>j</sup> W[j][t]&sup2;, where W are the aligned MODWT coefficients. White
 * noise of unit variance has an expected periodogram of 1 at every level.
 */
public final class Periodogram {
    private final double[][] power;

    private Periodogram(double[][] power) {
        this.power = power;
    }

    /**
     * Computes the periodogram of a series.
     *
     * @param series at least one value, all finite
     * @param wavelet the filter
     * @param levels the number of levels, from 1 to {@link Wavelet#MAX_LEVEL}
     * @param boundary how the series continues beyond its ends
     * @return the periodogram
     * @throws IllegalArgumentException if the series or the number of levels is not as described
     */
    public static Periodogram of(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        Pyramid pyramid = Pyramid.of(series, wavelet, levels, boundary);
        double[][] power = new double[levels][];
        for (int level = 1; level <= levels; level++) {
            power[level - 1] = fromCoefficients(pyramid.next(), level);
        }
        return new Periodogram(power);
    }

    /**
     * Turns one level of a {@link Pyramid} into its periodogram, in place.
     *
     * @param coefficients the level's wavelet coefficients, which are overwritten
     * @param level their level
     * @return the same array
     */
    public static double[] fromCoefficients(double[] coefficients, int level) {
        double scale = 1L << LevelNumber.checked(level, Wavelet.MAX_LEVEL);
        for (int t = 0; t < coefficients.length; t++) {
            coefficients[t] = scale * coefficients[t] * coefficients[t];
        }
        return coefficients;
    }

    /** {@return the number of levels} */
    public int levels() {
        return power.length;
    }

    /**
     * Gives one level.
     *
     * @param level from 1 to {@link #levels()}
     * @return one value for each row, in a new array
     */
    public double[] level(int level) {
        return power[LevelNumber.checked(level, levels()) - 1].clone();
    }
}
