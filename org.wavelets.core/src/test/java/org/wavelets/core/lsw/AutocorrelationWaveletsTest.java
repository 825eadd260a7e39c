package org.wavelets.core.lsw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.PeerValues;
import org.wavelets.core.PlainModwt;
import org.wavelets.core.filter.Wavelet;

class AutocorrelationWaveletsTest {
    @ParameterizedTest
    @EnumSource
    void innerProductsEqualWavethreshs(Wavelet wavelet) {
        double[] expected = PeerValues.of("ipndacw", wavelet.id());
        double[][] products = AutocorrelationWavelets.of(wavelet).innerProducts(6);
        // wavethresh holds la20's taps to ten digits only. The next test has no such limit.
        double tolerance = wavelet == Wavelet.LA20 ? 1e-8 : 1e-9;
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j < 6; j++) {
                assertEquals(
                        expected[6 * i + j], products[i][j], tolerance * Math.sqrt(products[i][i] * products[j][j]));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void innerProductsEqualTheirDefinition(Wavelet wavelet) {
        AutocorrelationWavelets wavelets = AutocorrelationWavelets.of(wavelet);
        double[][] products = wavelets.innerProducts(7);
        int maxLag = (int) wavelet.width(7);
        for (int i = 1; i <= 7; i++) {
            for (int j = 1; j <= 7; j++) {
                double[] a = wavelets.values(i, maxLag);
                double[] b = wavelets.values(j, maxLag);
                double sum = 1
                        + 2
                                * IntStream.rangeClosed(1, maxLag)
                                        .mapToDouble(lag -> a[lag] * b[lag])
                                        .sum();
                assertEquals(sum, products[i - 1][j - 1], 1e-12);
            }
        }
    }

    @Test
    void haarFollowsItsClosedFormAtAllLevels() {
        double[][] products = AutocorrelationWavelets.of(Wavelet.HAAR).innerProducts(30);
        for (int i = 1; i <= 30; i++) {
            assertEquals(1, products[i - 1][i - 1] / ((Math.pow(4, i) + 5) / (3 * Math.pow(2, i))), 1e-13);
            for (int j = i + 1; j <= 30; j++) {
                assertEquals(1, products[j - 1][i - 1] / ((Math.pow(4, i) / 2 + 1) / Math.pow(2, j)), 1e-13);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theSpectrumOfWhiteNoiseGivesAPeriodogramOfOne(Wavelet wavelet) {
        double[][] products = AutocorrelationWavelets.of(wavelet).innerProducts(30);
        for (double[] row : Arrays.copyOf(products, 20)) {
            // The levels beyond 30 that are left out hold less than 4^(20 - 30).
            assertEquals(
                    1,
                    IntStream.range(0, 30)
                            .mapToDouble(j -> Math.scalb(row[j], -j - 1))
                            .sum(),
                    1e-6);
        }
    }

    @ParameterizedTest
    @EnumSource
    void valuesAreTheAutocorrelationOfTheLevelsFilter(Wavelet wavelet) {
        for (int level = 1; level <= 5; level++) {
            double[] taps = PlainModwt.levelFilter(wavelet, level);
            double[] expected = new double[taps.length + 3];
            for (int lag = 0; lag < taps.length; lag++) {
                for (int k = 0; k + lag < taps.length; k++) {
                    expected[lag] += taps[k] * taps[k + lag];
                }
            }
            for (int maxLag : new int[] {0, 1, 4, expected.length - 1}) {
                assertArrayEquals(
                        Arrays.copyOf(expected, maxLag + 1),
                        AutocorrelationWavelets.of(wavelet).values(level, maxLag),
                        1e-14);
            }
        }
    }
}
