package org.wavelets.core.bivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Interior;
import org.wavelets.core.transform.Modwt;

class WaveletCorrelationTest {
    @ParameterizedTest
    @ValueSource(ints = {1, -1, 0, 13})
    void findsAnExactDelayAtEveryLevel(int delay) {
        Pairs data = Pairs.exact(1500, delay, 0);
        for (CorrelationLevel level : data.correlation(7, 16)) {
            assertEquals(delay, level.lags().delay().value());
            assertEquals(1, level.lags().correlation(delay).value(), 1e-12);
        }
        data.swapped()
                .correlation(7, 16)
                .forEach(level -> assertEquals(-delay, level.lags().delay().value()));
        data.correlation(4, 16)
                .forEach(level -> assertEquals(delay, level.lags().covarianceDelay()));
    }

    @Property(tries = 20, seed = "7")
    void lagsEqualTheDirectSums(
            @ForAll @IntRange(min = 60, max = 6000) int length, @ForAll @IntRange(min = 0, max = 700) int maxLag) {
        Pairs data = Pairs.noisy(length, 1, 2, length);
        double[] y = Modwt.of(data.series(), Wavelet.LA8, 3, Boundary.PERIODIC).coefficients(3);
        double[] x =
                Modwt.of(data.reference(), Wavelet.LA8, 3, Boundary.PERIODIC).coefficients(3);
        Interior interior = Interior.of(Wavelet.LA8, 3, length);
        CrossCorrelation lags = data.correlation(3, maxLag).get(2).lags();
        assertEquals(Math.min(maxLag, interior.count() / 2), lags.maxLag());
        for (int lag = -lags.maxLag(); lag <= lags.maxLag(); lag++) {
            double xy = 0;
            double xx = 0;
            double yy = 0;
            for (int t = interior.from() + Math.max(0, -lag); t < interior.to() - Math.max(0, lag); t++) {
                xy += x[t] * y[t + lag];
                xx += x[t] * x[t];
                yy += y[t + lag] * y[t + lag];
            }
            assertEquals(xy / (interior.count() - Math.abs(lag)), lags.covariance(lag), 1e-12);
            assertEquals(xy / Math.sqrt(xx * yy), lags.correlation(lag).value(), 1e-12);
        }
    }

    @Test
    void periodicCovariancesAddUpToTheSampleCovariance() {
        Pairs data = Pairs.noisy(256, 1, 0, 0);
        double expected = -Samples.mean(data.series()) * Samples.mean(data.reference());
        for (int t = 0; t < 256; t++) {
            expected += data.series()[t] * data.reference()[t] / 256;
        }
        double sum = Pairs.REAL.biased(data.series(), data.reference(), 8, level -> 0, Boundary.PERIODIC).stream()
                .mapToDouble(level -> level.covariance().value())
                .sum();
        assertEquals(expected, sum, 1e-12);
    }

    @Test
    void aTrendLeaksThroughHaarAlone() {
        Pairs data = Pairs.noisy(500, 0, 0, 0).trending();
        List<CorrelationLevel> haar = WaveletCorrelation.of(Wavelet.HAAR, Intervals.DEFAULT)
                .unbiased(data.series(), data.reference(), 2, level -> 0);
        assertTrue(haar.get(1).trendShare() > 0.9);
        assertTrue(data.correlation(2, 0).get(1).trendShare() < 0.01);
    }

    @Test
    void aChancePeakGetsTheWholeRange() {
        CrossCorrelation unrelated =
                Pairs.noisy(1000, 0, 0, 0).correlation(2, 16).get(1).lags();
        assertTrue(unrelated.peakPValue() > 0.05);
        assertEquals(32, unrelated.delay().upper() - unrelated.delay().lower());
        assertEquals(
                new Estimate(3, 3, 3),
                Pairs.noisy(1000, 1, 3, 0).correlation(2, 16).get(1).lags().delay());
    }

    @Test
    void aConstantHasNoCovarianceAndNoCorrelation() {
        CorrelationLevel level = new Pairs(new double[50], Samples.noise(50, 1))
                .correlation(1, 5)
                .get(0);
        assertEquals(0, level.covariance().value());
        assertEquals(Estimate.UNDEFINED, level.correlation());
        assertEquals(Estimate.UNDEFINED, level.lags().delay());
    }
}
