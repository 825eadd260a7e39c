package org.wavelets.core.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavelets.core.Samples;

class MovingSumTest {
    @Property(tries = 300, seed = "1")
    void equalsTheDirectSum(
            @ForAll @IntRange(max = 60) int length,
            @ForAll @IntRange(max = 70) int before,
            @ForAll @IntRange(max = 70) int after) {
        double[] values = Samples.noise(length, length);
        double[] sums = MovingSum.sums(values, before, after);
        double[] means = MovingSum.means(values, before, after);
        for (int t = 0; t < length; t++) {
            double[] window = Arrays.copyOfRange(values, Math.max(0, t - before), Math.min(length, t + after + 1));
            assertEquals(Arrays.stream(window).sum(), sums[t], 1e-13);
            assertEquals(Samples.mean(window), means[t], 1e-13);
        }
    }

    @Property(tries = 300, seed = "2")
    void wholeWindowsEqualTheDirectMean(
            @ForAll @IntRange(max = 9) int from,
            @ForAll @IntRange(min = 1, max = 30) int width,
            @ForAll @IntRange(min = 1, max = 70) int count) {
        double[] values = Samples.noise(from + width + count - 1, count);
        double[] means = MovingSum.wholeMeans(values, from, width, count);
        for (int t = 0; t < count; t++) {
            assertEquals(Samples.mean(Arrays.copyOfRange(values, from + t, from + t + width)), means[t], 1e-13);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e200, Double.NaN})
    void aWildValueAffectsOnlyTheWindowsThatHoldIt(double wild) {
        double[] values = Samples.affine(new double[100], 0, 1);
        values[40] = wild;
        double[] means = MovingSum.means(values, 5, 3);
        for (int t = 0; t < 100; t++) {
            assertEquals(t >= 37 && t <= 45 ? wild / 9 : 1, means[t]);
        }
    }

    @Test
    void theLargestWindowHoldsEverything() {
        assertArrayEquals(
                new double[] {2, 2, 2}, MovingSum.means(new double[] {1, 2, 3}, Integer.MAX_VALUE, Integer.MAX_VALUE));
    }
}
