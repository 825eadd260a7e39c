package org.wavelets.core.filter;

import java.util.Arrays;
import java.util.Locale;

/**
 * Pairs of orthonormal filters whose wavelets are nearly Hilbert transforms of each other, because the imaginary
 * scaling filter is nearly the real one delayed by half a sample.
 *
 * <p>{@code kKlL} is the mid-phase solution of Selesnick's (2002) common-factor design, with K vanishing moments, a
 * delay approximated to degree L, and 2(K + L) taps. Signs and scaling are as in {@link Wavelet}.
 */
public enum HilbertPair {
    /** Three vanishing moments, 12 taps. */
    K3L3(HilbertTaps.K3L3, 3),
    /** Three vanishing moments, 16 taps. */
    K3L5(HilbertTaps.K3L5, 3),
    /** Four vanishing moments, 12 taps. */
    K4L2(HilbertTaps.K4L2, 4),
    /** Four vanishing moments, 16 taps. */
    K4L4(HilbertTaps.K4L4, 4),
    /** Kingsbury's (2001) Q-shift pair, with one vanishing moment and 6 taps other than zero among 10. */
    QSHIFT6(HilbertTaps.QSHIFT6, 1),
    /** A Q-shift pair with five vanishing moments and 12 taps; not checked against that of Tay and others (2006). */
    QSHIFT12(HilbertTaps.QSHIFT12, 5);

    private final double[][] taps;
    private final int vanishingMoments;

    HilbertPair(double[][] taps, int vanishingMoments) {
        this.taps = taps;
        this.vanishingMoments = vanishingMoments;
    }

    /** {@return the pair's permanent name, such as {@code k4l2}} */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** {@return the number of taps of each filter, L} */
    public int length() {
        return taps.length;
    }

    /** {@return the number of vanishing moments: polynomials of a lower degree give no wavelet coefficients} */
    public int vanishingMoments() {
        return vanishingMoments;
    }

    /** {@return the real tree's low-pass filter, with unit energy} */
    public double[] realScalingFilter() {
        return Arrays.stream(taps).mapToDouble(tap -> tap[0]).toArray();
    }

    /** {@return the imaginary tree's low-pass filter, with unit energy} */
    public double[] imaginaryScalingFilter() {
        return Arrays.stream(taps).mapToDouble(tap -> tap[1]).toArray();
    }

    /** {@return the real tree's high-pass filter, with unit energy} */
    public double[] realWaveletFilter() {
        return Wavelet.mirror(realScalingFilter());
    }

    /** {@return the imaginary tree's high-pass filter, with unit energy} */
    public double[] imaginaryWaveletFilter() {
        return Wavelet.mirror(imaginaryScalingFilter());
    }
}
