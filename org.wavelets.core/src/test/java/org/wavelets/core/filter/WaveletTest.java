package org.wavelets.core.filter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.PeerValues;

class WaveletTest {
    @ParameterizedTest
    @EnumSource
    void isOrthonormal(Wavelet wavelet) {
        double[] g = wavelet.scalingFilter();
        double[] h = wavelet.waveletFilter();
        assertEquals(Math.sqrt(2), Arrays.stream(g).sum(), 1e-15);
        for (int shift = 0; shift < g.length; shift += 2) {
            assertEquals(shift == 0 ? 1 : 0, product(g, g, shift), 1e-15);
            assertEquals(shift == 0 ? 1 : 0, product(h, h, shift), 1e-15);
            assertEquals(0, product(g, h, shift), 1e-15);
            assertEquals(0, product(h, g, shift), 1e-15);
        }
    }

    @ParameterizedTest
    @EnumSource
    void hasAVanishingMomentForEveryTwoTaps(Wavelet wavelet) {
        double[] h = wavelet.waveletFilter();
        for (int power = 0; power < h.length / 2; power++) {
            double moment = 0;
            for (int l = 0; l < h.length; l++) {
                moment += h[l] * Math.pow((double) l / h.length, power);
            }
            assertEquals(0, moment, 1e-15);
        }
    }

    @ParameterizedTest
    @EnumSource
    void hasTheTapsOfWavethresh(Wavelet wavelet) {
        double[] taps = PeerValues.of("taps", wavelet.id());
        boolean reversed = Set.of(Wavelet.LA10, Wavelet.LA14, Wavelet.LA16).contains(wavelet);
        for (int l = 0; l < taps.length; l++) {
            assertEquals(taps[reversed ? taps.length - 1 - l : l], wavelet.scalingFilter()[l], 1e-9);
        }
    }

    @ParameterizedTest
    @EnumSource
    void delaysFollowTheClosedFormUpToTheCoarsestLevel(Wavelet wavelet) {
        // The centre of energy of a wavelet is the middle of its support, less a few rows that settle to a constant.
        long settled = (wavelet.length() - 1L << 9) - wavelet.delay(10);
        for (int level = 10; level <= Wavelet.MAX_LEVEL; level++) {
            assertEquals((wavelet.length() - 1L << level - 1) - settled, wavelet.delay(level));
        }
    }

    @Test
    void theLastLevelIsTheLastThatFits() {
        assertEquals(442, Wavelet.LA8.width(6));
        assertEquals(6, Wavelet.LA8.maxLevel(442));
        assertEquals(5, Wavelet.LA8.maxLevel(441));
        assertEquals(0, Wavelet.LA8.maxLevel(7));
        assertEquals(30, Wavelet.HAAR.maxLevel(Integer.MAX_VALUE));
        assertThrows(IllegalArgumentException.class, () -> Wavelet.HAAR.width(0));
    }

    @Test
    void isFoundByItsName() {
        assertEquals(Wavelet.LA8, Wavelet.fromId("La8"));
        assertTrue(assertThrows(IllegalArgumentException.class, () -> Wavelet.fromId("db4"))
                .getMessage()
                .contains("haar, d4"));
    }

    private static double product(double[] a, double[] b, int shift) {
        return IntStream.range(0, a.length - shift)
                .mapToDouble(l -> a[l] * b[l + shift])
                .sum();
    }
}
