package org.wavelets.core.memory.classic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.filter.Wavelet;

class FractionalTableTest {
    @ParameterizedTest
    @EnumSource(names = {"HAAR", "D4", "D6", "LA8", "D20"})
    void variancesEqualTheSumsOverFilterTaps(Wavelet wavelet) {
        FractionalTable table = FractionalTable.of(wavelet.length(), 5);
        double[] logs = new double[5];
        for (double d = -0.987; d < table.maxD(); d += 0.243) {
            table.logVariances(d, 1, logs, new double[5]);
            for (int level = 1; level <= 5; level++) {
                assertEquals(
                        Math.log(TimeDomain.covariance(wavelet, level, level, d, 0)), logs[level - 1], 2e-5, "d " + d);
            }
        }
    }

    @Test
    void deepLevelsKeepToTheClosedFormsForWhiteNoiseAndARandomWalk() {
        FractionalTable table = FractionalTable.of(2, 26);
        double[] white = new double[26];
        double[] walk = new double[26];
        table.logVariances(0, 1, white, new double[26]);
        table.logVariances(1, 1, walk, new double[26]);
        for (int level = 1; level <= 26; level++) {
            double scale = Math.scalb(1.0, level - 1);
            assertEquals(-level * Math.log(2), white[level - 1], 1e-9);
            assertEquals(Math.log((scale + 0.5 / scale) / 6), walk[level - 1], 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"HAAR, 0.43, 0", "HAAR, 0.22, 1.5", "HAAR, -0.6, 0.3", "D4, 1.31, 4"})
    void covariancesOfTheEstimatesAreCloseToTheFiniteSampleSums(Wavelet wavelet, double d, double noise) {
        int length = 512;
        LevelPlan plan = new LevelPlan(wavelet, length, 1, 4);
        LevelCovariance covariance = new LevelCovariance(plan, d, 1, noise, 0);
        for (int j = 1; j <= 4; j++) {
            for (int k = 1; k <= j; k++) {
                double[] weights = new double[4];
                weights[j - 1] += 1;
                weights[k - 1] += 1;
                double expected = direct(wavelet, j, j, d, noise, length)
                        + 2 * direct(wavelet, j, k, d, noise, length)
                        + direct(wavelet, k, k, d, noise, length);
                assertEquals(expected, covariance.varianceOf(weights), 0.02 * expected);
            }
        }
    }

    /** By Isserlis' theorem, twice the mean squared covariance over all pairs of coefficients. */
    private static double direct(Wavelet wavelet, int j, int k, double d, double noise, int length) {
        double[] signal = TimeDomain.covariances(wavelet, j, k, d, -length, length);
        double[] white = TimeDomain.covariances(wavelet, j, k, 0, -length, length);
        double sum = 0;
        double pairs = 0;
        for (int t = (int) wavelet.width(j) - 1; t < length; t++) {
            for (int u = (int) wavelet.width(k) - 1; u < length; u++) {
                double value = signal[u - t + length] + noise * white[u - t + length];
                sum += value * value;
                pairs++;
            }
        }
        double first = TimeDomain.covariance(wavelet, j, j, d, 0) + Math.scalb(noise, -j);
        double second = TimeDomain.covariance(wavelet, k, k, d, 0) + Math.scalb(noise, -k);
        return 2 * sum / pairs / (first * second);
    }
}
