package org.wavelets.core.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HilbertPairTest {
    @ParameterizedTest
    @EnumSource(HilbertPair.class)
    void bothTreesAreOrthonormal(HilbertPair pair) {
        for (double[] filter : List.of(pair.realScalingFilter(), pair.imaginaryScalingFilter())) {
            assertEquals(Math.sqrt(2), Arrays.stream(filter).sum(), 1e-14);
            for (int shift = 0; shift < pair.length(); shift += 2) {
                double product = 0;
                for (int l = 0; l + shift < filter.length; l++) {
                    product += filter[l] * filter[l + shift];
                }
                assertEquals(shift == 0 ? 1 : 0, product, 1e-14);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(HilbertPair.class)
    void hasExactlyItsVanishingMoments(HilbertPair pair) {
        for (double[] filter : List.of(pair.realWaveletFilter(), pair.imaginaryWaveletFilter())) {
            for (int degree = 0; degree < pair.vanishingMoments(); degree++) {
                assertEquals(0, moment(filter, degree), 1e-10);
            }
            assertTrue(Math.abs(moment(filter, pair.vanishingMoments())) > 0.01);
        }
    }

    private static double moment(double[] filter, int degree) {
        return IntStream.range(0, filter.length)
                .mapToDouble(l -> filter[l] * Math.pow(l, degree))
                .sum();
    }
}
