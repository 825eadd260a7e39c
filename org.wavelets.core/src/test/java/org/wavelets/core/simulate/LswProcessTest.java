package org.wavelets.core.simulate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.filter.Wavelet;

class LswProcessTest {
    @ParameterizedTest
    @EnumSource(Wavelet.class)
    void powerAtOneRowIsCentredOnThatRow(Wavelet wavelet) {
        for (int level = 1; level <= 5; level++) {
            double[][] spectrum = new double[level][1301];
            spectrum[level - 1][650] = 1;
            for (LswProcess process : new LswProcess[] {
                LswProcess.of(wavelet, spectrum),
                LswProcess.of(wavelet, spectrum).periodic()
            }) {
                double[] x = process.sample(1, 0);
                double energy = 0;
                double moment = 0;
                for (int t = 0; t < x.length; t++) {
                    energy += x[t] * x[t];
                    moment += t * x[t] * x[t];
                }
                assertEquals(650, moment / energy, 0.5 + 1e-9);
            }
        }
    }

    @Test
    void varianceIsTheSumOfTheSpectrumUpToBothEnds() {
        double[][] spectrum = new double[4][21];
        Arrays.fill(spectrum[0], 1);
        Arrays.fill(spectrum[3], 2);
        LswProcess process = LswProcess.of(Wavelet.LA8, spectrum);
        double[] variance = new double[21];
        for (int path = 0; path < 4000; path++) {
            double[] x = process.sample(2, path);
            Arrays.setAll(variance, t -> variance[t] + x[t] * x[t] / 4000);
        }
        for (double value : variance) {
            assertEquals(3, value, 0.25);
        }
    }

    @Test
    void concatenatedHaarHasEachLevelsAutocorrelationInItsQuarter() {
        int quarter = 20_000;
        double[] x = LswProcess.of(Wavelet.HAAR, LswProcess.concatenatedHaarSpectrum(4 * quarter))
                .sample(3, 0);
        for (int level = 1; level <= 4; level++) {
            double product = 0;
            for (int t = (level - 1) * quarter + 1; t < level * quarter; t++) {
                product += x[t] * x[t - 1] / quarter;
            }
            assertEquals(1 - 3.0 / (1 << level), product, 0.08);
        }
    }

    @Test
    void periodicPathsHaveNoMean() {
        double[] x = LswProcess.of(Wavelet.D6, LswProcess.concatenatedHaarSpectrum(37))
                .periodic()
                .sample(4, 0);
        assertEquals(0, Arrays.stream(x).sum(), 1e-12);
    }

    @Test
    void noPowerGivesZerosAndBadSpectraAreRefused() {
        assertArrayEquals(
                new double[3], LswProcess.of(Wavelet.HAAR, new double[2][3]).sample(1, 1));
        assertThrows(IllegalArgumentException.class, () -> LswProcess.of(Wavelet.HAAR, new double[][] {{1, -1}}));
        assertThrows(IllegalArgumentException.class, () -> LswProcess.of(Wavelet.HAAR, new double[][] {{1, 1}, {1}}));
    }
}
