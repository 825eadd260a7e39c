package org.wavelets.core.transform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavelets.core.PeerValues;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.Wavelet;

class WaveletVarianceTest {
    /** The values are waveslim 1.8.4's {@code wave.variance(brick.wall(modwt(nile)))}. */
    @ParameterizedTest
    @CsvSource({
        "HAAR, 1672.894259819, 1285.223484848, 968.475300114, 759.389021508",
        "D4, 1590.019200906, 1250.491249706, 976.080929171, 786.525476433",
        "LA8, 1542.598344699, 1238.699765233, 990.522099265, 834.423004753"
    })
    void nileVariancesEqualWaveslims(Wavelet wavelet, double first, double second, double third, double fourth)
            throws IOException {
        double[] nile = Files.readAllLines(Path.of("../examples/data/nile.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .toArray();
        WaveletVariance variance = WaveletVariance.unbiased(nile, wavelet, 4);
        double[] expected = {first, second, third, fourth};
        for (int level = 1; level <= 4; level++) {
            assertEquals(1, variance.variance(level) / expected[level - 1], 1e-11);
            assertEquals(663 - wavelet.width(level) + 1, variance.count(level));
        }
    }

    @ParameterizedTest
    @CsvSource({"HAAR, PERIODIC", "HAAR, REFLECT", "LA8, PERIODIC", "LA8, REFLECT"})
    void biasedVariancesEqualWaveslims(Wavelet wavelet, Boundary boundary) {
        WaveletVariance variance = WaveletVariance.biased(PeerValues.of("series"), wavelet, 3, boundary);
        assertArrayEquals(
                PeerValues.of("biased", wavelet.id(), boundary.id()),
                IntStream.rangeClosed(1, 3).mapToDouble(variance::variance).toArray(),
                1e-9);
    }

    @ParameterizedTest
    @EnumSource
    void biasedSharesOfAllLevelsAddUpToOne(Boundary boundary) {
        // At 2^7 points, mirrored to 2^8, nothing but the mean is left after 8 levels.
        double[] series = Samples.affine(Samples.noise(128, 1), 3, 50);
        WaveletVariance variance = WaveletVariance.biased(series, Wavelet.D4, 8, boundary);
        double sampleVariance = Samples.energy(Samples.affine(series, 1, -Samples.mean(series))) / 128;
        assertEquals(
                sampleVariance,
                IntStream.rangeClosed(1, 8).mapToDouble(variance::variance).sum(),
                1e-12);
        assertEquals(variance.variance(2) / sampleVariance, variance.share(2), 1e-13);
    }

    @Property(tries = 40, seed = "1")
    void unbiasedSharesNeverExceedOne(@ForAll long seed) {
        WaveletVariance variance = WaveletVariance.unbiased(Samples.noise(120, seed), Wavelet.LA8, 4);
        assertTrue(IntStream.rangeClosed(1, 4).mapToDouble(variance::share).sum() <= 1 + 1e-15);
    }

    @Test
    void aShortSeriesHasTheDegreesOfFreedomOfWhiteNoise() {
        // Haar's coefficients at level 1 have correlation -1/2 at lag 1 and none beyond.
        WaveletVariance variance = WaveletVariance.unbiased(Samples.noise(17, 2), Wavelet.HAAR, 1);
        double freedom = 16 / (1 + 2 * (1 - 1 / 16.0) * 0.25);
        ChiSquaredDistribution chiSquare = new ChiSquaredDistribution(freedom);
        assertEquals(freedom, variance.degreesOfFreedom(1), 1e-12);
        assertEquals(
                0.95, chiSquare.cumulativeProbability(freedom * variance.variance(1) / variance.lower(1, 0.9)), 1e-9);
        assertEquals(
                0.05, chiSquare.cumulativeProbability(freedom * variance.variance(1) / variance.upper(1, 0.9)), 1e-9);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void intervalsCoverAtTheirRateEvenWithHeavyTails(boolean heavy) {
        int paths = 600;
        int[] covered = new int[4];
        for (int path = 0; path < paths; path++) {
            Random random = new Random(31L * path + 7);
            double[] series = new double[1024];
            // A Laplace variable with unit variance has twice the kurtosis of a Gaussian one.
            Arrays.setAll(series, t -> random.nextGaussian() * (heavy ? Math.sqrt(random.nextExponential()) : 1));
            WaveletVariance variance = WaveletVariance.unbiased(series, Wavelet.LA8, 4);
            for (int level = 1; level <= 4; level++) {
                double truth = Math.scalb(1.0, -level);
                covered[level - 1] +=
                        variance.lower(level, 0.95) < truth && truth < variance.upper(level, 0.95) ? 1 : 0;
            }
        }
        for (int count : covered) {
            assertEquals(0.95, (double) count / paths, 0.03);
        }
    }

    /** The exact 95% bound for the rate of an event that was seen twice is 3.6 times the estimate. */
    @Test
    void twoBurstsDoNotMakeTheIntervalUseless() {
        double[] series = Samples.noise(1000, 5);
        series[300] = 25;
        series[700] = -25;
        WaveletVariance variance = WaveletVariance.unbiased(series, Wavelet.LA8, 3);
        for (int level = 1; level <= 3; level++) {
            assertEquals(3.6, variance.upper(level, 0.95) / variance.variance(level), 1.2);
        }
    }

    @ParameterizedTest
    @CsvSource({"1e-100, 0, 1e-12", "1e100, 0, 1e-12", "1, 1e9, 1e-6"})
    void followsScaleAndIgnoresAnOffset(double scale, double offset, double tolerance) {
        double[] series = Samples.noise(1001, 3);
        WaveletVariance plain = WaveletVariance.unbiased(series, Wavelet.LA8, 5);
        WaveletVariance moved = WaveletVariance.unbiased(Samples.affine(series, scale, offset), Wavelet.LA8, 5);
        for (int level = 1; level <= 5; level++) {
            assertEquals(plain.upper(level, 0.95), moved.upper(level, 0.95) / scale / scale, tolerance);
            assertEquals(plain.share(level), moved.share(level), tolerance);
        }
    }

    @Test
    void whatIsUndefinedIsNaN() {
        WaveletVariance variance = WaveletVariance.unbiased(Samples.affine(new double[50], 0, 0.1), Wavelet.LA8, 4);
        assertEquals(0, variance.upper(1, 0.95));
        assertEquals(Double.NaN, variance.share(1));
        assertEquals(1, variance.count(3));
        assertEquals(1, variance.degreesOfFreedom(3));
        assertEquals(0, variance.count(4));
        assertEquals(Double.NaN, variance.variance(4));
        assertEquals(Double.NaN, variance.lower(4, 0.95));
        assertThrows(IllegalArgumentException.class, () -> variance.lower(1, 95));
    }

    @Test
    void theRunningWindowIsCentredAndCutShortAtTheEnds() {
        double[] coefficients = {1, -2, 3, 4};
        assertArrayEquals(
                new double[] {2.5, 14 / 3.0, 29 / 3.0, 12.5}, WaveletVariance.running(coefficients, 3), 1e-14);
        assertArrayEquals(new double[] {1, 2.5, 6.5, 12.5}, WaveletVariance.running(coefficients, 2));
        assertThrows(IllegalArgumentException.class, () -> WaveletVariance.running(coefficients, 0));
    }
}
