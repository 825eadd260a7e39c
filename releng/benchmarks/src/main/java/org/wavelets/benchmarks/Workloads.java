package org.wavelets.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.LswSpectrum;
import org.wavelets.core.transform.Boundary;

/** What several benchmarks share. */
final class Workloads {
    private Workloads() {}

    /** Gaussian noise whose variance is four times as large in its middle third, so that a fit has work to do. */
    static double[] changingNoise(int length) {
        SplittableRandom random = new SplittableRandom(1);
        double[] series = new double[length];
        Arrays.setAll(series, t -> random.nextGaussian() * (3L * t / length == 1 ? 2 : 1));
        return series;
    }

    /** Sevenfold growth with a season of 24 rows and 5% noise, both in proportion, and one step of a tenth. */
    static double[] growingSeason(int length) {
        SplittableRandom random = new SplittableRandom(1);
        double[] series = new double[length];
        Arrays.setAll(
                series,
                t -> Math.exp(2.0 * t / length
                        + 0.2 * Math.sin(Math.PI * t / 12)
                        + (t > length / 3 ? 0.1 : 0)
                        + 0.05 * random.nextGaussian()));
        return series;
    }

    /** The default LSW spectrum, with every level written out for every row. */
    static double[][] spectrum(double[] series, Wavelet wavelet, int levels) {
        LswSpectrum spectrum = LswSpectrum.of(series, wavelet, levels, Boundary.REFLECT);
        double[][] output = new double[levels][];
        Arrays.setAll(output, j -> spectrum.level(j + 1));
        return output;
    }
}
