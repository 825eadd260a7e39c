package org.wavelets.core.transform;

import java.util.Arrays;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.kernel.FilterStage;
import org.wavelets.core.kernel.LevelNumber;

/**
 * The filters of a {@link Modhwt}: a first stage, and a {@link HilbertPair} for all later ones.
 *
 * <p>With the pair at every stage, the complex filter is analytic only in the limit of coarse levels. Bruzda's modified
 * first stage, a real filter in one tree and the same filter one sample later in the other, makes it nearly analytic
 * from level 2. Level 1 is never analytic.
 */
public final class HilbertFilters {
    /** Beyond this level a filter only stretches, so the steps between centres double. */
    private static final int SETTLED_LEVEL = 8;

    private final HilbertTree real;
    private final HilbertTree imaginary;
    private final int firstLength;
    private final int laterLength;
    private final int vanishingMoments;
    private final long[] delays;

    private HilbertFilters(
            HilbertPair pair, FilterStage realFirst, FilterStage imaginaryFirst, int firstLength, int moments) {
        real = new HilbertTree(realFirst, realStage(pair));
        imaginary = new HilbertTree(imaginaryFirst, imaginaryStage(pair));
        this.firstLength = firstLength;
        laterLength = pair.length();
        vanishingMoments = moments;
        delays = centres();
    }

    /**
     * Gives the filters with the modified first stage.
     *
     * @param pair the filters of level 2 and beyond
     * @param firstStage the real filter of level 1; the paper uses {@link Wavelet#LA12}
     * @return the filters
     */
    public static HilbertFilters modified(HilbertPair pair, Wavelet firstStage) {
        double[] low = firstStage.scalingFilter();
        double[] high = firstStage.waveletFilter();
        int length = low.length + 1;
        return new HilbertFilters(
                pair,
                FilterStage.ofOrthonormal(low, high),
                FilterStage.ofOrthonormal(delayed(low), delayed(high)),
                length,
                Math.min(pair.vanishingMoments(), firstStage.length() / 2));
    }

    /**
     * Gives the filters of the simplified transform.
     *
     * @param pair the filters of every level
     * @return the filters
     */
    public static HilbertFilters simplified(HilbertPair pair) {
        return new HilbertFilters(pair, realStage(pair), imaginaryStage(pair), pair.length(), pair.vanishingMoments());
    }

    /** {@return the least number of vanishing moments at any level; two or more remove a linear trend} */
    public int vanishingMoments() {
        return vanishingMoments;
    }

    /**
     * Gives the number of observations that one coefficient depends on.
     *
     * @param level the level j, from 1 to {@link Wavelet#MAX_LEVEL}
     * @return L<sub>1</sub> + (2<sup>j</sup> - 2)(L - 1), where L<sub>1</sub> counts the first stage's taps, with one
     *     more for the modified stage's delay, and L counts the pair's
     */
    public long width(int level) {
        return firstLength + ((1L << LevelNumber.checked(level, Wavelet.MAX_LEVEL)) - 2) * (laterLength - 1);
    }

    /**
     * Gives the number of rows by which a level's coefficients trail the series before they are aligned.
     *
     * @param level the level, from 1 to {@link Wavelet#MAX_LEVEL}
     * @return the centre of energy of the level's complex wavelet filter, to the nearest row
     */
    public long delay(int level) {
        return delays[LevelNumber.checked(level, Wavelet.MAX_LEVEL) - 1];
    }

    HilbertTree real() {
        return real;
    }

    HilbertTree imaginary() {
        return imaginary;
    }

    private long[] centres() {
        double[] centres = new double[Wavelet.MAX_LEVEL];
        for (int j = 1; j <= centres.length; j++) {
            centres[j - 1] = j <= SETTLED_LEVEL
                    ? (real.centre(j, (int) width(j)) + imaginary.centre(j, (int) width(j))) / 2
                    : 3 * centres[j - 2] - 2 * centres[j - 3];
        }
        return Arrays.stream(centres).mapToLong(Math::round).toArray();
    }

    private static FilterStage realStage(HilbertPair pair) {
        return FilterStage.ofOrthonormal(pair.realScalingFilter(), pair.realWaveletFilter());
    }

    private static FilterStage imaginaryStage(HilbertPair pair) {
        return FilterStage.ofOrthonormal(pair.imaginaryScalingFilter(), pair.imaginaryWaveletFilter());
    }

    private static double[] delayed(double[] taps) {
        double[] later = new double[taps.length + 1];
        System.arraycopy(taps, 0, later, 1, taps.length);
        return later;
    }
}
