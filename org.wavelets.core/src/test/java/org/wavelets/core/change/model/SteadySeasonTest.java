package org.wavelets.core.change.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;

class SteadySeasonTest {
    @Test
    void agreesWithARegressionOnTheTrueStepAndOutlier() {
        Random random = new Random(1);
        double[] values = IntStream.range(0, 30)
                .mapToDouble(t -> t == 7
                        ? Double.NaN
                        : 5 * (t % 4) + (t < 17 ? 0 : 60) + (t == 9 ? 25 : 0) + random.nextGaussian())
                .toArray();
        int[] rows = IntStream.range(0, 30).filter(t -> t != 7).toArray();
        OLSMultipleLinearRegression regression = new OLSMultipleLinearRegression();
        regression.newSampleData(
                IntStream.of(rows).mapToDouble(t -> values[t]).toArray(),
                IntStream.of(rows)
                        .mapToObj(t -> new double[] {
                            is(t % 4 == 1), is(t % 4 == 2), is(t % 4 == 3), t, t * t, t * t * t, is(t >= 17), is(t == 9)
                        })
                        .toArray(double[][]::new));

        SteadySeason season = new SteadySeason(values, 4);
        double[] adjusted = season.adjusted();
        assertEquals(regression.estimateErrorVariance(), season.variance(), 1e-8);
        for (int phase = 1; phase < 4; phase++) {
            double effect = values[phase] - adjusted[phase] - (values[0] - adjusted[0]);
            assertEquals(regression.estimateRegressionParameters()[phase], effect, 1e-8);
        }
    }

    private static double is(boolean condition) {
        return condition ? 1 : 0;
    }
}
