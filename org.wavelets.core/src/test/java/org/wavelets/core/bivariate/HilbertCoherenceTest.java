package org.wavelets.core.bivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.HilbertFilters;

class HilbertCoherenceTest {
    @ParameterizedTest
    @EnumSource(HilbertPair.class)
    void aSeriesOneRowBehindHasADelayOfPlusOne(HilbertPair pair) {
        Pairs data = Pairs.exact(2000, 1, 0);
        HilbertCoherence estimator =
                HilbertCoherence.of(HilbertFilters.modified(pair, Wavelet.LA12), Intervals.DEFAULT);
        for (CoherenceLevel level :
                estimator.unbiased(data.series(), data.reference(), 5).levels()) {
            assertEquals(1, level.delay().value(), 0.2);
            assertEquals(1, level.refinedDelay().value(), 1e-12);
            assertTrue(level.phase().value() < 0 && level.spectrum().quadrature() > 0);
        }
    }

    @Test
    void aDelayBeyondTheLargestWrapsRound() {
        List<CoherenceLevel> levels = Pairs.exact(4000, 4, 0).coherence(5);
        assertEquals(8.0 / 3, levels.get(1).maxDelay(), 1e-12);
        assertTrue(levels.get(1).delay().value() < 0);
        levels.subList(2, 5)
                .forEach(level -> assertEquals(4, level.refinedDelay().value(), 1e-12));
    }

    /** The expected values come from a separate NumPy simulation of 400,000 points. */
    @Test
    void reproducesModel68WithBothFirstStages() {
        Pairs data = Pairs.noisy(400_000, 1, 1, 0);
        List<CoherenceLevel> modified = data.coherence(4);
        List<CoherenceLevel> simplified = HilbertCoherence.of(
                        HilbertFilters.simplified(HilbertPair.K4L2), Intervals.DEFAULT)
                .unbiased(data.series(), data.reference(), 4)
                .levels();
        double[][] expected = {{0.453, 0.343, 0.90, 0.83}, {0.487, 0.475, 0.90, 0.87}, {0.496, 0.495, 0.94, 0.93}};
        for (int i = 1; i <= 3; i++) {
            assertEquals(expected[i - 1][0], modified.get(i).coherence().value(), 0.008);
            assertEquals(expected[i - 1][1], simplified.get(i).coherence().value(), 0.008);
            assertEquals(expected[i - 1][2], modified.get(i).delay().value(), 0.04);
            assertEquals(expected[i - 1][3], simplified.get(i).delay().value(), 0.04);
            assertEquals(1, modified.get(i).refinedDelay().value(), 0.03);
        }
    }

    @Property(tries = 30, seed = "5")
    void swappingFlipsTheSignAndBoundsAreInOrder(
            @ForAll @IntRange(min = 170, max = 900) int length,
            @ForAll @IntRange(min = -6, max = 6) int delay,
            @ForAll @IntRange(min = -2, max = 2) int gain) {
        Pairs data = Pairs.noisy(length, gain, delay, length);
        List<CoherenceLevel> swapped = data.swapped().coherence(4);
        for (CoherenceLevel level : data.coherence(4)) {
            CoherenceLevel other = swapped.get(level.level() - 1);
            assertEquals(level.coherence().upper(), other.coherence().upper(), 1e-9);
            assertEquals(level.delay().lower(), -other.delay().upper(), 1e-9);
            assertEquals(level.refinedDelay().lower(), -other.refinedDelay().upper(), 1e-9);
            assertTrue(level.coherence().lower() >= 0 && level.coherence().upper() <= 1);
            assertEquals(level.coherence().value() > level.threshold(level.count()), level.pValue() < 0.05);
            for (Estimate estimate : List.of(level.coherence(), level.delay(), level.refinedDelay(), level.gain())) {
                assertTrue(estimate.lower() <= estimate.value() && estimate.value() <= estimate.upper());
            }
        }
    }

    @Property(tries = 15, seed = "6")
    void scaleChangesOnlyTheGainAndTheSpectra(
            @ForAll @IntRange(min = -100, max = 100) int seriesPower,
            @ForAll @IntRange(min = -100, max = 100) int referencePower) {
        Pairs data = Pairs.noisy(500, 1, 1, 0);
        double a = Math.pow(10, seriesPower);
        double b = Math.pow(10, referencePower);
        CoherenceLevel plain = data.coherence(3).get(2);
        CoherenceLevel scaled = new Pairs(Samples.affine(data.series(), a, 0), Samples.affine(data.reference(), b, 0))
                .coherence(3)
                .get(2);
        assertEquals(plain.coherence().lower(), scaled.coherence().lower(), 1e-10);
        assertEquals(plain.gain().upper(), scaled.gain().upper() * b / a, 1e-10);
        assertEquals(plain.spectrum().amplitude(), scaled.spectrum().amplitude() / a / b, 1e-10);
    }

    @Test
    void ignoresALargeOffsetAndALinearTrend() {
        Pairs data = Pairs.noisy(500, 1, 1, 0);
        Pairs offset = new Pairs(Samples.affine(data.series(), 1e-3, 1e9), Samples.affine(data.reference(), 1, -1e9));
        CoherenceLevel plain = data.coherence(3).get(2);
        assertEquals(
                plain.coherence().value(),
                offset.coherence(3).get(2).coherence().value(),
                1e-4);
        assertEquals(
                plain.delay().upper(),
                data.trending().coherence(3).get(2).delay().upper(),
                1e-9);
    }

    @Test
    void theFourierSpectraOfDelayedWhiteNoiseAreKnown() {
        double[] noise = Samples.noise(200_001, 4);
        CoherenceSpectrum result =
                Pairs.HILBERT.unbiased(Arrays.copyOf(noise, 200_000), Arrays.copyOfRange(noise, 1, 200_001), 3);
        CrossSpectrum third = result.levels().get(2).fourierSpectrum();
        assertEquals(1, third.reference(), 0.02);
        // The filter reaches beyond its band, so these are near the values at the centre and no more.
        assertEquals(Math.cos(2 * Math.PI * 3 / 32), third.cospectrum(), 0.05);
        assertEquals(Math.sin(2 * Math.PI * 3 / 32), third.quadrature(), 0.05);
        assertEquals(1, result.lowestBand().series(), 0.02);
        assertEquals(Math.cos(2 * Math.PI / 32), result.lowestBand().cospectrum(), 0.03);
        // With an ideal filter and Q = 2 pi f, the integral of (45) gives 1/4.
        assertEquals(0.25, result.lowestBand().quadrature(), 0.03);
    }

    @Test
    void withoutPowerOrCoefficientsRatiosAreUndefined() {
        double[] noise = Samples.noise(100, 1);
        double[] line = new double[100];
        Arrays.setAll(line, t -> 1960 + 0.1 * t);
        for (double[] flat : List.of(line, Samples.affine(line, 0, 0.1), new double[100])) {
            List<CoherenceLevel> levels = new Pairs(flat, noise).coherence(4);
            assertEquals(0, levels.get(0).spectrum().series());
            assertTrue(levels.get(0).spectrum().reference() > 0);
            assertEquals(0, levels.get(3).count());
            assertEquals(Double.NaN, levels.get(3).spectrum().reference());
            levels.forEach(level -> assertEquals(Estimate.UNDEFINED, level.coherence()));
        }
    }

    @Test
    void aSeriesIsPerfectlyCoherentWithAMultipleOfItself() {
        double[] noise = Samples.noise(600, 1);
        for (CoherenceLevel level : new Pairs(Samples.affine(noise, -3, 0), noise).coherence(5)) {
            assertEquals(1, level.coherence().lower(), 1e-9);
            assertEquals(Math.PI, Math.abs(level.phase().upper()), 1e-6);
            assertEquals(3, level.gain().lower(), 1e-6);
        }
    }

    @Test
    void refusesBadArguments() {
        double[] ten = new double[10];
        double[] gap = {1, Double.NaN};
        assertThrows(IllegalArgumentException.class, () -> Pairs.HILBERT.unbiased(ten, new double[11], 1));
        assertThrows(IllegalArgumentException.class, () -> Pairs.HILBERT.unbiased(gap, gap, 1));
        assertThrows(IllegalArgumentException.class, () -> Pairs.HILBERT.biased(ten, ten, 0, Boundary.REFLECT));
        assertThrows(IllegalArgumentException.class, () -> Intervals.of(1, Kernel.BARTLETT, 0));
        assertThrows(IllegalArgumentException.class, () -> RunningPlan.of(2, level -> 1, Boundary.REFLECT));
    }
}
