package org.wavelets.core.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChiSquareTest {
    @ParameterizedTest
    @ValueSource(doubles = {1, 1.3, 2, 7.5, 100, 54_321, 2e6})
    void quantilesEqualCommonsMaths(double degrees) {
        ChiSquaredDistribution distribution = new ChiSquaredDistribution(degrees, 1e-24);
        for (double probability : new double[] {1e-6, 0.025, 0.4, 0.5, 0.975, 1 - 1e-6}) {
            double expected = distribution.inverseCumulativeProbability(probability);
            assertEquals(expected, ChiSquare.quantile(degrees, probability), 1e-8 * expected);
        }
    }
}
