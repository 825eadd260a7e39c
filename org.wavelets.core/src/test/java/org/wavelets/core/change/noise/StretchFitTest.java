package org.wavelets.core.change.noise;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StretchFitTest {
    @Test
    void runningSumsGiveTheErrorsOfTheFittedFilter() {
        Random random = new Random(2);
        double[] values = new double[4000];
        double[] shocks = new double[values.length];
        for (int t = 2; t < values.length; t++) {
            shocks[t] = random.nextGaussian();
            values[t] = 0.9 * values[t - 1] - 0.5 * values[t - 2] + shocks[t];
        }
        LagSums sums = new LagSums(values, 0);
        StretchFit whole = new StretchFit(sums).fit(0, values.length);
        assertEquals(2, whole.order());
        assertEquals(shocks[100], whole.error(100), 0.1);

        double direct = IntStream.range(50, 70)
                .mapToDouble(t -> Math.pow(whole.error(t), 2))
                .average()
                .orElseThrow();
        assertEquals(direct, new StretchFit(sums).fit(50, 70).varianceUnder(whole), 1e-12);
    }
}
