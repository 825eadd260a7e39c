package org.wavelets.core.lsw;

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
import org.junit.jupiter.params.provider.ValueSource;
import org.wavelets.core.Samples;

class HaarFiszTest {
    private static final double[] EIGHT = squares(8, 1);

    /** The formulas are those of Fryzlewicz and Nason's Section 6. */
    @Test
    void followsThePapersEightPointFormulas() {
        double mean = Samples.mean(EIGHT);
        double halves = ratio(0, 8);
        double[] expected = {
            mean + halves + ratio(0, 4) + ratio(0, 2),
            mean + halves + ratio(0, 4) - ratio(0, 2),
            mean + halves - ratio(0, 4) + ratio(2, 4),
            mean + halves - ratio(0, 4) - ratio(2, 4),
            mean - halves + ratio(4, 8) + ratio(4, 6),
            mean - halves + ratio(4, 8) - ratio(4, 6),
            mean - halves - ratio(4, 8) + ratio(6, 8),
            mean - halves - ratio(4, 8) - ratio(6, 8)
        };
        assertArrayEquals(expected, HaarFisz.transform(EIGHT), 1e-14);
        assertEquals(mean + halves + ratio(0, 4), HaarFisz.truncated(EIGHT, 2)[0], 1e-14);
    }

    /** Proposition 6.1 (3) for the whole transform, and the variance in (4) for the truncated one. */
    @ParameterizedTest
    @CsvSource({"3, 3", "6, 6", "6, 3"})
    void hasThePapersVarianceAtEveryRow(int depth, int splits) {
        int paths = 20_000;
        double[] variance = new double[1 << depth];
        Random random = new Random(5);
        for (int path = 0; path < paths; path++) {
            double[] transformed = HaarFisz.truncated(squares(1 << depth, random.nextLong()), splits);
            Arrays.setAll(variance, t -> variance[t] + (transformed[t] - 1) * (transformed[t] - 1) / paths);
        }
        double expected = Math.pow(2, 1 - depth)
                + IntStream.range(depth - splits, depth)
                        .mapToDouble(l -> 1 / (Math.pow(2, l) + 1))
                        .sum();
        assertEquals(1, Samples.mean(variance) / expected, 0.01);
        for (double atRow : variance) {
            assertEquals(1, atRow / expected, 0.04);
        }
    }

    @Property(tries = 100, seed = "1")
    void keepsTheMeanAndIsInvertedAtAnyLength(@ForAll @IntRange(min = 1, max = 1100) int length) {
        double[] values = squares(length, length);
        Arrays.fill(values, length / 3, length / 2, 0);
        double[] transformed = HaarFisz.transform(values);
        assertEquals(Samples.mean(values), Samples.mean(transformed), 1e-13);
        assertArrayEquals(values, HaarFisz.inverse(transformed), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-100, 1e100})
    void theCentredFormWorksAtAnyScale(double scale) {
        double[] values = squares(663, 2);
        double[] centred = HaarFisz.centred(Samples.affine(values, scale, 0));
        assertArrayEquals(Samples.affine(HaarFisz.transform(values), 1, -Samples.mean(values)), centred, 1e-13);
        assertArrayEquals(
                values, Samples.affine(HaarFisz.inverse(centred, scale * Samples.mean(values)), 1 / scale, 0), 1e-12);
    }

    @Test
    void theTruncatedFormInvertsToBlockMeans() {
        double[] values = {1, 2, 6, 10, 20};
        assertArrayEquals(new double[] {3, 3, 3, 15, 15}, HaarFisz.inverse(HaarFisz.truncated(values, 1)), 1e-13);
    }

    @Test
    void zerosStayZeros() {
        assertArrayEquals(new double[7], HaarFisz.transform(new double[7]));
        assertArrayEquals(new double[7], HaarFisz.inverse(new double[7]));
    }

    @Property(tries = 50, seed = "2")
    void theInverseOfAnythingKeepsItsMeanAndIsNeverNegative(@ForAll long seed) {
        double[] anything = Samples.affine(Samples.noise(101, seed), 3, 5);
        double[] inverse = HaarFisz.inverse(anything);
        assertTrue(Arrays.stream(inverse).allMatch(value -> value >= 0));
        assertEquals(Samples.mean(anything), Samples.mean(inverse), 1e-12);
    }

    @Test
    void refusesNegativeAndMissingValues() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> HaarFisz.transform(new double[] {1, -1}))
                .getMessage()
                .contains("index 1"));
        assertThrows(IllegalArgumentException.class, () -> HaarFisz.inverse(new double[] {Double.NaN}));
        assertThrows(IllegalArgumentException.class, () -> HaarFisz.centred(new double[0]));
    }

    private static double ratio(int from, int to) {
        double first = Arrays.stream(EIGHT, from, (from + to) / 2).sum();
        double second = Arrays.stream(EIGHT, (from + to) / 2, to).sum();
        return (first - second) / (first + second);
    }

    private static double[] squares(int length, long seed) {
        return Arrays.stream(Samples.noise(length, seed))
                .map(value -> value * value)
                .toArray();
    }
}
