package org.wavelets.core.transform;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;

class ModhwtTest {
    private static final HilbertFilters PAPER = HilbertFilters.modified(HilbertPair.K4L2, Wavelet.LA12);

    @Property(tries = 40, seed = "3")
    void equalsThePlainPyramid(
            @ForAll HilbertPair pair,
            @ForAll Wavelet first,
            @ForAll boolean modified,
            @ForAll Boundary boundary,
            @ForAll @IntRange(min = 1, max = 1500) int length,
            @ForAll @IntRange(min = 1, max = 6) int level) {
        double[] series = Samples.affine(Samples.noise(length, length), 1, 7);
        HilbertFilters filters = modified ? HilbertFilters.modified(pair, first) : HilbertFilters.simplified(pair);
        double[][] actual = coefficients(series, filters, level, boundary);
        double[][][] trees = {
            {pair.realScalingFilter(), pair.realWaveletFilter()},
            {pair.imaginaryScalingFilter(), pair.imaginaryWaveletFilter()}
        };
        for (int tree = 0; tree < 2; tree++) {
            double[] smooth = new double[boundary == Boundary.REFLECT ? 2 * length : length];
            Arrays.setAll(smooth, t -> series[t < length ? t : 2 * length - 1 - t]);
            for (int j = 1; j <= level; j++) {
                boolean special = modified && j == 1;
                double[][] taps = special ? new double[][] {first.scalingFilter(), first.waveletFilter()} : trees[tree];
                smooth = filter(smooth, taps[j == level ? 1 : 0], 1 << (j - 1), special ? tree : 0);
            }
            for (int t = 0; t < length; t++) {
                assertEquals(smooth[(int) ((t + filters.delay(level)) % smooth.length)], actual[tree][t], 1e-12);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(HilbertPair.class)
    void keepsTheEnergyInEachTree(HilbertPair pair) {
        double[] series = Samples.affine(Samples.noise(663, 1), 1, 5);
        Modhwt transform = Modhwt.of(series, HilbertFilters.modified(pair, Wavelet.D4), 7, Boundary.PERIODIC);
        double[][] parts = new double[2][series.length];
        double[] energies = new double[2];
        for (int band = 0; band <= 7; band++) {
            if (transform.hasNext()) {
                transform.next(parts[0], parts[1]);
            } else {
                transform.scaling(parts[0], parts[1]);
            }
            Arrays.setAll(energies, tree -> energies[tree] + Samples.energy(parts[tree]));
        }
        assertArrayEquals(new double[] {Samples.energy(series), Samples.energy(series)}, energies, 1e-8);
    }

    @ParameterizedTest
    @EnumSource(HilbertPair.class)
    void centresAnImpulseOnItsOwnRow(HilbertPair pair) {
        double[] impulse = new double[1 << 16];
        impulse[30_000] = 1;
        for (HilbertFilters filters : List.of(
                HilbertFilters.simplified(pair),
                HilbertFilters.modified(pair, Wavelet.LA12),
                HilbertFilters.modified(pair, Wavelet.D20))) {
            Modhwt transform = Modhwt.of(impulse, filters, 11, Boundary.REFLECT);
            double[][] parts = new double[2][impulse.length];
            while (transform.hasNext()) {
                transform.next(parts[0], parts[1]);
                double moment = 0;
                for (int t = 0; t < impulse.length; t++) {
                    moment += t * (parts[0][t] * parts[0][t] + parts[1][t] * parts[1][t]);
                }
                assertEquals(30_000, moment / (Samples.energy(parts[0]) + Samples.energy(parts[1])), 0.6);
            }
        }
    }

    /** The figures come from the filters' transfer functions, computed separately in NumPy. */
    @Test
    void theModifiedFirstStageLeavesLittleEnergyAtNegativeFrequencies() {
        double[] modified = {0.1818, 0.0001, 0.0003, 0.0003};
        double[] simplified = {0.3102, 0.1032, 0.0300, 0.0089};
        for (int level = 1; level <= 4; level++) {
            assertEquals(modified[level - 1], negativeShare(PAPER, level), 2e-4);
            assertEquals(
                    simplified[level - 1], negativeShare(HilbertFilters.simplified(HilbertPair.K4L2), level), 2e-4);
        }
    }

    @Test
    void theInteriorDoesNotDependOnTheBoundary() {
        double[] series = Samples.noise(202, 2);
        Modhwt transform = Modhwt.of(series, PAPER, 4, Boundary.REFLECT);
        double[][] reflected = new double[2][202];
        while (transform.hasNext()) {
            transform.next(reflected[0], reflected[1]);
        }
        double[][] periodic = coefficients(series, PAPER, 4, Boundary.PERIODIC);
        Interior interior = transform.interior();
        assertEquals(36, interior.count());
        for (int t = interior.from(); t < interior.to(); t++) {
            assertEquals(periodic[0][t], reflected[0][t], 1e-15);
            assertEquals(periodic[1][t], reflected[1][t], 1e-15);
        }
        assertTrue(Math.abs(periodic[0][0] - reflected[0][0]) > 1e-3);
        assertThrows(NoSuchElementException.class, () -> transform.next(reflected[0], reflected[1]));
        assertThrows(IllegalArgumentException.class, () -> transform.scaling(reflected[0], reflected[0]));
    }

    private static double negativeShare(HilbertFilters filters, int level) {
        double[] impulse = new double[8192];
        impulse[0] = 1;
        double[][] parts = coefficients(impulse, filters, level, Boundary.PERIODIC);
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        double negative = Samples.energy(Arrays.copyOfRange(parts[0], 4096, 8192))
                + Samples.energy(Arrays.copyOfRange(parts[1], 4096, 8192));
        return negative / (Samples.energy(parts[0]) + Samples.energy(parts[1]));
    }

    private static double[][] coefficients(double[] series, HilbertFilters filters, int level, Boundary boundary) {
        Modhwt transform = Modhwt.of(series, filters, level, boundary);
        double[][] parts = new double[2][series.length];
        while (transform.hasNext()) {
            transform.next(parts[0], parts[1]);
        }
        return parts;
    }

    private static double[] filter(double[] input, double[] taps, int stride, int later) {
        double[] output = new double[input.length];
        for (int t = 0; t < input.length; t++) {
            for (int l = 0; l < taps.length; l++) {
                output[t] += taps[l] * input[Math.floorMod(t - later - l * stride, input.length)] / Math.sqrt(2);
            }
        }
        return output;
    }
}
