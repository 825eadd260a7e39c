package org.wavelets.core.transform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.Wavelet;

class GapsAndCausalityTest {
    private static final int LEVELS = 4;

    @ParameterizedTest
    @CsvSource({"0, 0, false", "1, 0, false", "-0.8, 0, false", "0, 20, false", "0, 0, true", "0, 20, true"})
    void aQuarterMissingLeavesTheVarianceWhereItWas(double persistence, double season, boolean outage) {
        double[] series = Samples.noise(20_000, 1);
        for (int t = 1; t < series.length; t++) {
            series[t] += persistence * series[t - 1];
        }
        Arrays.setAll(series, t -> series[t] + season * Math.sin(Math.PI * t / 6));
        double[] gappy = withGaps(series, outage ? 0 : 0.24, 2);
        Arrays.fill(gappy, 7000, outage ? 11_800 : 7000, Double.NaN);
        WaveletVariance whole = WaveletVariance.unbiased(series, Wavelet.LA8, LEVELS);
        WaveletVariance unbiased = WaveletVariance.unbiasedWithGaps(gappy, Wavelet.LA8, LEVELS);
        WaveletVariance biased = WaveletVariance.biasedWithGaps(gappy, Wavelet.LA8, LEVELS, Boundary.REFLECT);
        RunningVariance running = RunningVariance.centred(gappy, Wavelet.LA8, LEVELS, Boundary.REFLECT);
        for (int level = 1; level <= LEVELS; level++) {
            assertEquals(1, unbiased.variance(level) / whole.variance(level), 0.05);
            assertEquals(1, biased.variance(level) / whole.variance(level), 0.05);
            double[] moving = running.next(128);
            double mean =
                    Arrays.stream(moving).filter(Double::isFinite).average().orElseThrow();
            assertEquals(1, mean / whole.variance(level), 0.05);
            assertTrue(
                    IntStream.range(0, gappy.length).allMatch(t -> gappy[t] == series[t] || Double.isNaN(moving[t])));
        }
    }

    @Test
    void anOutageMayCrossThePartsOfALongSeries() {
        double[] gappy = withGaps(Samples.noise(400_000, 1), 0.1, 2);
        Arrays.fill(gappy, 120_000, 280_000, Double.NaN);
        WaveletVariance variance = WaveletVariance.unbiasedWithGaps(gappy, Wavelet.HAAR, 2);
        assertEquals(0.5, variance.variance(1), 0.01);
        assertEquals(0.25, variance.variance(2), 0.005);
    }

    @Test
    void anOutageIsWorthNoDegreesOfFreedom() {
        double[] series = Samples.noise(33, 1);
        double[] gappy = series.clone();
        Arrays.fill(gappy, 10, 24, Double.NaN);
        // With its margins the outage takes 16 of the 32 coefficients, and neighbours repeat each other.
        WaveletVariance whole = WaveletVariance.unbiasedWithGaps(series, Wavelet.HAAR, 1);
        double freedom =
                WaveletVariance.unbiasedWithGaps(gappy, Wavelet.HAAR, 1).degreesOfFreedom(1);
        assertTrue(freedom <= 16 / 1.48);
        assertEquals(WaveletVariance.unbiased(series, Wavelet.HAAR, 1).upper(1, 0.95), whole.upper(1, 0.95));
    }

    @ParameterizedTest
    @CsvSource({"1e-150, 0, 1e-9", "1e150, 0, 1e-9", "1, 1e9, 1e-5"})
    void gapsFollowScaleAndIgnoreAnOffset(double scale, double offset, double tolerance) {
        double[] series = withGaps(Samples.noise(500, 3), 0.1, 4);
        WaveletVariance plain = WaveletVariance.unbiasedWithGaps(series, Wavelet.LA8, 3);
        WaveletVariance moved = WaveletVariance.unbiasedWithGaps(Samples.affine(series, scale, offset), Wavelet.LA8, 3);
        assertEquals(plain.upper(3, 0.95), moved.upper(3, 0.95) / scale / scale, tolerance);
    }

    @Test
    void aConstantWithGapsHasNoVarianceAndOnlyGapsAreRefused() {
        double[] constant = withGaps(Samples.affine(new double[80], 0, 0.1), 0.3, 1);
        assertEquals(
                0, WaveletVariance.unbiasedWithGaps(constant, Wavelet.D4, 2).variance(2));
        double[] empty = {Double.NaN, Double.NaN};
        assertThrows(IllegalArgumentException.class, () -> WaveletVariance.unbiasedWithGaps(empty, Wavelet.HAAR, 1));
    }

    @Test
    void causalCoefficientsAreTheAlignedOnesLater() {
        double[] series = Samples.noise(700, 5);
        Pyramid causal = Pyramid.causal(series, Wavelet.LA8, LEVELS);
        Modwt aligned = Modwt.of(series, Wavelet.LA8, LEVELS, Boundary.PERIODIC);
        for (int level = 1; level <= LEVELS; level++) {
            double[] trailing = causal.next();
            Interior rows = aligned.interior(level);
            assertArrayEquals(
                    Arrays.copyOfRange(aligned.coefficients(level), rows.from(), rows.to()),
                    Arrays.copyOfRange(trailing, causal.interior().from(), series.length),
                    1e-13);
        }
    }

    @Property(tries = 40, seed = "3")
    void addedRowsChangeNoCausalVariance(@ForAll @IntRange(min = 5, max = 1500) int rows, @ForAll Wavelet wavelet) {
        double[] series = withGaps(Samples.noise(1500, rows), 0.1, rows);
        Arrays.fill(series, 600, 700, Double.NaN);
        RunningVariance all = RunningVariance.causal(series, wavelet, LEVELS);
        RunningVariance some = RunningVariance.causal(Arrays.copyOf(series, rows), wavelet, LEVELS);
        for (int level = 1; level <= LEVELS; level++) {
            double[] moving = all.next(20);
            assertArrayEquals(Arrays.copyOf(moving, rows), some.next(20));
            assertTrue(Arrays.stream(moving).filter(Double::isFinite).count() > 700);
        }
    }

    private static double[] withGaps(double[] series, double share, long seed) {
        Random random = new Random(seed);
        return Arrays.stream(series)
                .map(value -> random.nextDouble() < share ? Double.NaN : value)
                .toArray();
    }
}
