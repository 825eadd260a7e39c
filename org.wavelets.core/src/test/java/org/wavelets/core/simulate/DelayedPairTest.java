package org.wavelets.core.simulate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelayedPairTest {
    @ParameterizedTest
    @ValueSource(ints = {-3, 0, 2})
    void withoutNoiseTheSeriesIsTheDelayedReference(int delay) {
        DelayedPair.SamplePath path =
                DelayedPair.of(20, 2, delay).withNoise(0, 0).sample(1, 0);
        for (int t = 3; t < 17; t++) {
            assertEquals(2 * path.reference()[t - delay], path.series()[t]);
        }
    }

    @Test
    void halfOfTheSeriesIsSignalInThePapersModel() {
        DelayedPair.SamplePath path = DelayedPair.of(100_000, 1, 1).sample(2, 0);
        assertEquals(Math.sqrt(0.5), new PearsonsCorrelation().correlation(path.signal(), path.series()), 0.015);
    }

    @Test
    void theFirstPointHasTheStationaryVariance() {
        DelayedPair pair = DelayedPair.of(1, 1, 0).withReference(0.9, 2);
        double[] first = new double[5000];
        for (int path = 0; path < first.length; path++) {
            first[path] = pair.sample(3, path).reference()[0];
        }
        assertEquals(2 / (1 - 0.81), StatUtils.variance(first), 0.7);
    }

    @Test
    void anExplosiveProcessIsRefused() {
        assertThrows(
                IllegalArgumentException.class, () -> DelayedPair.of(9, 1, 1).withNoise(1.01, 1));
    }
}
