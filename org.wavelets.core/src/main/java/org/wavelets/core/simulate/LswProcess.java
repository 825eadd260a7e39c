package org.wavelets.core.simulate;

import java.util.Arrays;
import java.util.Objects;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.work.Cancellation;

/**
 * A locally stationary wavelet process: X<sub>t</sub> = Σ<sub>j</sub> Σ<sub>k</sub> √S<sub>j</sub>(k)
 * ψ<sub>j,k</sub>(t) ξ<sub>j,k</sub>, where ξ is standard Gaussian white noise and ψ<sub>j,k</sub> is the level's
 * wavelet of unit energy, centred on row k. So power shows at its own row, and where the spectrum is constant the
 * variance is Σ<sub>j</sub> S<sub>j</sub>.
 *
 * <p>Beyond either end the spectrum keeps its last value, unless the process is made {@link #periodic()}.
 */
public final class LswProcess {
    private static final int QUARTERS = 4;
    private static final int BLOCK = 4096;

    private final Wavelet wavelet;
    private final int length;
    /** Square roots of the spectrum, up to the coarsest level with any power. */
    private final double[][] amplitudes;

    private final boolean periodic;

    private LswProcess(Wavelet wavelet, int length, double[][] amplitudes, boolean periodic) {
        this.wavelet = wavelet;
        this.length = length;
        this.amplitudes = amplitudes;
        this.periodic = periodic;
    }

    /**
     * The process with a given spectrum.
     *
     * @param wavelet the filter
     * @param spectrum S<sub>j</sub>(t) as {@code spectrum[j - 1][t]}; the rows' common length is that of a path
     * @return the process
     * @throws IllegalArgumentException if the spectrum is empty or ragged, has a negative or non-finite value, or has
     *     power at a level whose filter is too wide for an array
     */
    public static LswProcess of(Wavelet wavelet, double[][] spectrum) {
        Objects.requireNonNull(wavelet, "wavelet");
        Arguments.requireBetween("number of levels", spectrum.length, 1, Wavelet.MAX_LEVEL);
        int length = spectrum[0].length;
        Arguments.requireLength(length);
        double[][] amplitudes = new double[spectrum.length][length];
        int coarsest = 0;
        for (int j = 0; j < spectrum.length; j++) {
            Cancellation.check();
            if (spectrum[j].length != length) {
                throw new IllegalArgumentException(
                        "Level " + (j + 1) + " has " + spectrum[j].length + " values, but level 1 has " + length + ".");
            }
            for (int t = 0; t < length; t++) {
                Arguments.requireVariance("spectrum", spectrum[j][t]);
                amplitudes[j][t] = Math.sqrt(spectrum[j][t]);
                coarsest = spectrum[j][t] > 0 ? j + 1 : coarsest;
            }
        }
        if (coarsest > 0 && wavelet.width(coarsest) > Arguments.MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "Level " + coarsest + " of " + wavelet.id() + " is too wide to simulate.");
        }
        return new LswProcess(wavelet, length, Arrays.copyOf(amplitudes, coarsest), false);
    }

    /**
     * The spectrum of the concatenated Haar process: S<sub>j</sub> is 1 on the j-th quarter of the time and 0
     * elsewhere, for j = 1 to 4.
     *
     * @param length the number of points
     * @return the spectrum as {@code [j - 1][t]}
     * @throws IllegalArgumentException if the length is out of range
     */
    public static double[][] concatenatedHaarSpectrum(int length) {
        Arguments.requireLength(length);
        double[][] spectrum = new double[QUARTERS][length];
        for (int t = 0; t < length; t++) {
            spectrum[(int) ((long) QUARTERS * t / length)][t] = 1;
        }
        return spectrum;
    }

    /** {@return the same process on a circle, where a wavelet that passes one end comes back in at the other} */
    public LswProcess periodic() {
        return new LswProcess(wavelet, length, amplitudes, true);
    }

    /**
     * Draws one path.
     *
     * @param seed the seed of the experiment
     * @param path the path's number within the experiment
     * @return the series
     */
    public double[] sample(long seed, int path) {
        NormalStream normals = new NormalStream(seed, path);
        double[] waveletTaps = wavelet.waveletFilter();
        double[] scalingTaps = wavelet.scalingFilter();
        double[] coarser = null;
        for (int level = amplitudes.length; level >= 1; level--) {
            double[] finer = new double[level == 1 ? length : span(level - 1)];
            int stride = 1 << (level - 1);
            addFiltered(coefficients(level, normals), waveletTaps, stride, finer);
            if (coarser != null) {
                addFiltered(coarser, scalingTaps, stride, finer);
            }
            coarser = finer;
        }
        return coarser == null ? new double[length] : coarser;
    }

    /** The number of a level's wavelets that touch the series. */
    private int span(int level) {
        return length + (int) wavelet.width(level) - 1;
    }

    private double[] coefficients(int level, NormalStream normals) {
        double[] amplitude = amplitudes[level - 1];
        int delay = (int) wavelet.delay(level);
        double[] coefficients = new double[span(level)];
        for (int k = 0; k < coefficients.length; k++) {
            if (periodic && k >= length) {
                coefficients[k] = coefficients[k - length];
            } else {
                int row = periodic ? Math.floorMod(k - delay, length) : Math.max(0, Math.min(length - 1, k - delay));
                coefficients[k] = amplitude[row] * normals.next();
            }
        }
        return coefficients;
    }

    private static void addFiltered(double[] input, double[] taps, int stride, double[] output) {
        for (int start = 0; start < output.length; start += BLOCK) {
            Cancellation.check();
            int end = Math.min(output.length, start + BLOCK);
            for (int l = 0; l < taps.length; l++) {
                double tap = taps[l];
                int offset = l * stride;
                for (int t = start; t < end; t++) {
                    output[t] += tap * input[t + offset];
                }
            }
        }
    }
}
