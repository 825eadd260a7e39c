package org.wavelets.core.continuous;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;

/** The definitions, summed in time with no Fourier transform. They hold from a period of about 4 rows on. */
final class DirectMorlet {
    static final double PERIOD_PER_SCALE = 1.0330436477;

    private DirectMorlet() {}

    static double[] noise(long seed, int length) {
        Random random = new Random(seed);
        return series(length, t -> random.nextGaussian());
    }

    static double[] series(int length, IntToDoubleFunction value) {
        double[] values = new double[length];
        Arrays.setAll(values, value);
        return values;
    }

    static double[] centred(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        return series(values.length, t -> values[t] - mean);
    }

    static Complex coefficient(double[] centred, int row, double period) {
        double scale = period / PERIOD_PER_SCALE;
        double real = 0;
        double imaginary = 0;
        for (int t = (int) Math.max(0, row - 8 * scale); t < Math.min(centred.length, row + 8 * scale); t++) {
            double u = (t - row) / scale;
            double weight = centred[t] * Math.exp(-u * u / 2) / Math.sqrt(scale * Math.sqrt(Math.PI));
            real += weight * Math.cos(6 * u);
            imaginary -= weight * Math.sin(6 * u);
        }
        return new Complex(real, imaginary);
    }

    /** The smoothed cross-spectrum, with Grinsted's weights for 12 voices: 0.6, seven ones and 0.6. */
    static Complex smoothed(double[] first, double[] second, int row, double period) {
        Complex sum = Complex.ZERO;
        for (int voice = -4; voice <= 4; voice++) {
            double neighbour = period * Math.pow(2, voice / 12.0);
            double scale = neighbour / PERIOD_PER_SCALE;
            for (int t = (int) Math.max(0, row - 7 * scale); t < Math.min(first.length, row + 7 * scale); t++) {
                double weight = Math.exp(-Math.pow((t - row) / scale, 2) / 2) / (scale * scale);
                sum = sum.add(coefficient(first, t, neighbour)
                        .multiply(coefficient(second, t, neighbour).conjugate())
                        .multiply(Math.abs(voice) == 4 ? 0.6 * weight : weight));
            }
        }
        return sum;
    }
}
