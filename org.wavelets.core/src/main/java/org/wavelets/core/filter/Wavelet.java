package org.wavelets.core.filter;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.wavelets.core.kernel.LevelNumber;

/**
 * The orthonormal Daubechies filters, named by their length L: extremal phase ({@code d4} to {@code d20}) and least
 * asymmetric ({@code la8} to {@code la20}). A filter of length L has L/2 vanishing moments.
 *
 * <p>The conventions are those of Percival and Walden, <i>Wavelet Methods for Time Series Analysis</i>: the scaling
 * filter g sums to &radic;2, and the wavelet filter is h[l] = (-1)<sup>l</sup> g[L-1-l]. Level 1 is the finest, and
 * level j covers periods 2<sup>j</sup> to 2<sup>j+1</sup>.
 */
public enum Wavelet {
    /** The Haar filter, of length 2. */
    HAAR(ScalingFilters.HAAR),
    /** Extremal phase, of length 4. */
    D4(ScalingFilters.D4),
    /** Extremal phase, of length 6. */
    D6(ScalingFilters.D6),
    /** Extremal phase, of length 8. */
    D8(ScalingFilters.D8),
    /** Extremal phase, of length 10. */
    D10(ScalingFilters.D10),
    /** Extremal phase, of length 12. */
    D12(ScalingFilters.D12),
    /** Extremal phase, of length 14. */
    D14(ScalingFilters.D14),
    /** Extremal phase, of length 16. */
    D16(ScalingFilters.D16),
    /** Extremal phase, of length 18. */
    D18(ScalingFilters.D18),
    /** Extremal phase, of length 20. */
    D20(ScalingFilters.D20),
    /** Least asymmetric, of length 8. */
    LA8(ScalingFilters.LA8),
    /** Least asymmetric, of length 10. */
    LA10(ScalingFilters.LA10),
    /** Least asymmetric, of length 12. */
    LA12(ScalingFilters.LA12),
    /** Least asymmetric, of length 14. */
    LA14(ScalingFilters.LA14),
    /** Least asymmetric, of length 16. */
    LA16(ScalingFilters.LA16),
    /** Least asymmetric, of length 18. */
    LA18(ScalingFilters.LA18),
    /** Least asymmetric, of length 20. */
    LA20(ScalingFilters.LA20);

    /** The coarsest level that any transform reaches. */
    public static final int MAX_LEVEL = 30;

    private final double[] scaling;

    /** Worked out on first use, as most runs need one filter only. */
    private volatile Delays delays;

    Wavelet(double[] scaling) {
        this.scaling = scaling;
    }

    /**
     * Finds a filter by name.
     *
     * @param id a name such as {@code la8}, in either case
     * @return the filter with that {@link #id()}
     * @throws IllegalArgumentException if there is none
     */
    public static Wavelet fromId(String id) {
        for (Wavelet wavelet : values()) {
            if (wavelet.id().equalsIgnoreCase(id)) {
                return wavelet;
            }
        }
        String known = Arrays.stream(values()).map(Wavelet::id).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("There is no wavelet '" + id + "'. Use one of " + known + ".");
    }

    /** {@return the filter's permanent name, such as {@code la8}} */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@return the number of taps, L} */
    public int length() {
        return scaling.length;
    }

    /** {@return the low-pass filter g, with unit energy} */
    public double[] scalingFilter() {
        return scaling.clone();
    }

    /** {@return the high-pass filter h, with unit energy} */
    public double[] waveletFilter() {
        return mirror(scaling);
    }

    /**
     * Gives the number of observations that one coefficient depends on.
     *
     * @param level the level j, from 1 to {@link #MAX_LEVEL}
     * @return (2<sup>j</sup> - 1)(L - 1) + 1
     */
    public long width(int level) {
        return ((1L << checked(level)) - 1) * (length() - 1) + 1;
    }

    /**
     * Gives the number of rows by which a level's wavelet coefficients trail the series.
     *
     * @param level the level, from 1 to {@link #MAX_LEVEL}
     * @return the centre of energy of the level's wavelet filter, to the nearest row (halves round down)
     */
    public long delay(int level) {
        return delays().wavelet(checked(level));
    }

    /**
     * Gives the number of rows by which a level's scaling coefficients trail the series.
     *
     * @param level the level, from 1 to {@link #MAX_LEVEL}
     * @return the centre of energy of the level's scaling filter, to the nearest row (halves round down)
     */
    public long scalingDelay(int level) {
        return delays().scaling(checked(level));
    }

    /**
     * Gives the coarsest level whose filter fits inside a series.
     *
     * @param length the number of observations
     * @return the last level whose {@link #width(int)} is at most {@code length}, or 0 if there is none
     */
    public int maxLevel(int length) {
        int level = 0;
        while (level < MAX_LEVEL && width(level + 1) <= length) {
            level++;
        }
        return level;
    }

    /** The wavelet filter that belongs to an orthonormal scaling filter. */
    static double[] mirror(double[] scaling) {
        double[] wavelet = new double[scaling.length];
        Arrays.setAll(wavelet, l -> (l % 2 == 0 ? 1 : -1) * scaling[scaling.length - 1 - l]);
        return wavelet;
    }

    private Delays delays() {
        if (delays == null) {
            delays = new Delays(scaling, waveletFilter());
        }
        return delays;
    }

    private static int checked(int level) {
        return LevelNumber.checked(level, MAX_LEVEL);
    }
}
