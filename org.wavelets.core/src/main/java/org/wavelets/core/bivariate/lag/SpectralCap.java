package org.wavelets.core.bivariate.lag;

import java.util.Arrays;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.kernel.RealFft.HalfSpectrum;

/**
 * Levels the peaks that whitening has left in a spectrum, such as a drifting season, so that no few frequencies can
 * make a link. It changes amplitudes only, and so moves no delay.
 */
final class SpectralCap {
    /** Peaks are sought in windows of 1, 4, 16, … ordinates. */
    private static final int WIDTH_RATIO = 4;

    /** White noise has one window in a thousand so many deviations above its mean. */
    private static final double DEVIATIONS = 3.1;

    private SpectralCap() {}

    /** Returns a centred series without gaps, with its peaks brought down to the mean power. */
    static double[] apply(double[] values) {
        RealFft fft = RealFft.of(RealFft.nextFastLength(values.length));
        HalfSpectrum spectrum = fft.forward(values);
        double[] real = spectrum.real();
        double[] imaginary = spectrum.imaginary();
        double[] power = new double[real.length];
        Arrays.setAll(power, k -> real[k] * real[k] + imaginary[k] * imaginary[k]);
        boolean changed = false;
        for (int width = 1; width * WIDTH_RATIO <= power.length; width *= WIDTH_RATIO) {
            changed |= level(spectrum, power, width);
        }
        // A strong peak raises the mean, and hides weaker ones from the first look.
        if (changed) {
            level(spectrum, power, 1);
        }
        return changed ? Arrays.copyOf(fft.inverse(real, imaginary), values.length) : values;
    }

    private static boolean level(HalfSpectrum spectrum, double[] power, int width) {
        double mean = 0;
        for (double ordinate : power) {
            mean += ordinate;
        }
        mean /= power.length;
        // Wilson and Hilferty's quantile of a mean of exponential variables
        double limit = mean * Math.pow(1 - 1.0 / (9 * width) + DEVIATIONS / Math.sqrt(9.0 * width), 3);
        boolean changed = false;
        for (int from = 0; from + width <= power.length; from += Math.max(1, width / 2)) {
            double sum = 0;
            for (int k = from; k < from + width; k++) {
                sum += power[k];
            }
            if (sum > limit * width) {
                double factor = Math.sqrt(mean * width / sum);
                for (int k = from; k < from + width; k++) {
                    power[k] *= factor * factor;
                    spectrum.real()[k] *= factor;
                    spectrum.imaginary()[k] *= factor;
                }
                changed = true;
            }
        }
        return changed;
    }
}
