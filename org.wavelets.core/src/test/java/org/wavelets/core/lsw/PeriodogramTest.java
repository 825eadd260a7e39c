package org.wavelets.core.lsw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

class PeriodogramTest {
    @Test
    void isTheSquaredCoefficientOfTheUnitEnergyWavelet() {
        Periodogram periodogram = Periodogram.of(new double[] {1, 1, 4, 8}, Wavelet.HAAR, 2, Boundary.REFLECT);
        assertArrayEquals(new double[] {0, 0, 4.5, 8}, periodogram.level(1));
        assertArrayEquals(new double[] {0, 2.25, 25, 30.25}, periodogram.level(2));
    }

    @Test
    void averagesOneAtEveryLevelForWhiteNoise() {
        Periodogram periodogram = Periodogram.of(Samples.noise(88_373, 1), Wavelet.LA8, 6, Boundary.REFLECT);
        for (int level = 1; level <= 6; level++) {
            assertEquals(1, Samples.mean(periodogram.level(level)), 4 * Math.sqrt(Math.scalb(2.0, level) / 88_373));
        }
    }
}
