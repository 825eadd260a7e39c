package org.wavelets.core;

import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/**
 * The MODWT straight from its definition, which every tuned path is held to: the whole mirror image, one modulo for
 * each tap, and one inverse for each detail.
 */
public final class PlainModwt {
    private final Wavelet wavelet;
    private final int length;
    private final double[][] details;
    private final double[] smooth;

    public PlainModwt(double[] series, Wavelet wavelet, int levels, Boundary boundary) {
        this.wavelet = wavelet;
        length = series.length;
        double[] current = new double[boundary == Boundary.REFLECT ? 2 * length : length];
        for (int t = 0; t < current.length; t++) {
            current[t] = series[t < length ? t : 2 * length - 1 - t];
        }
        details = new double[levels][];
        for (int j = 0; j < levels; j++) {
            details[j] = filter(current, wavelet.waveletFilter(), 1L << j);
            current = filter(current, wavelet.scalingFilter(), 1L << j);
        }
        smooth = current;
    }

    /** Gives the sum of taps[l] input[t - l stride] / sqrt(2), round the circle. */
    public static double[] filter(double[] input, double[] taps, long stride) {
        double[] output = new double[input.length];
        for (int t = 0; t < output.length; t++) {
            for (int l = 0; l < taps.length; l++) {
                output[t] += taps[l] / Math.sqrt(2) * input[Math.floorMod(t - l * stride, input.length)];
            }
        }
        return output;
    }

    /** Gives the first {@code length} values of a circle after turning it by {@code shift}. */
    public static double[] rotate(double[] circle, long shift, int length) {
        double[] rows = new double[length];
        for (int t = 0; t < length; t++) {
            rows[t] = circle[Math.floorMod(t + shift, circle.length)];
        }
        return rows;
    }

    /** Gives a level's whole wavelet filter, with unit energy. */
    public static double[] levelFilter(Wavelet wavelet, int level) {
        double[] impulse = new double[(int) wavelet.width(level)];
        impulse[0] = Math.pow(2, level / 2.0);
        return new PlainModwt(impulse, wavelet, level, Boundary.PERIODIC).details[level - 1];
    }

    public double[] coefficients(int level) {
        return rotate(details[level - 1], wavelet.delay(level), length);
    }

    public double[] scaling() {
        return rotate(smooth, wavelet.scalingDelay(details.length), length);
    }

    public double[] detail(int level) {
        return invert(details[level - 1], wavelet.waveletFilter(), level);
    }

    public double[] smooth() {
        return invert(smooth, wavelet.scalingFilter(), details.length);
    }

    private double[] invert(double[] coefficients, double[] taps, int level) {
        double[] part = filter(coefficients, taps, -(1L << (level - 1)));
        for (int j = level - 2; j >= 0; j--) {
            part = filter(part, wavelet.scalingFilter(), -(1L << j));
        }
        return rotate(part, 0, length);
    }
}
