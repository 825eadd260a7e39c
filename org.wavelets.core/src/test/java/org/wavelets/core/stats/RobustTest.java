package org.wavelets.core.stats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RobustTest {
    private static double sortedMedian(double[] values) {
        double[] sorted =
                Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    @Test
    void mediansEqualThoseOfSortedValues() {
        Random random = new Random(3);
        for (int length = 0; length < 60; length++) {
            double[] x = random.ints(length, 0, 12)
                    .mapToDouble(v -> v < 3 ? Double.NaN : v)
                    .toArray();
            assertEquals(sortedMedian(x), Robust.median(x));
            int reach = random.nextInt(8);
            double[] running = Robust.runningMedian(x, reach);
            for (int t = 0; t < length; t++) {
                double[] window = Arrays.copyOfRange(x, Math.max(0, t - reach), Math.min(length, t + reach + 1));
                assertEquals(sortedMedian(window), running[t]);
            }
        }
        assertEquals(17.5, Robust.quantile(new double[] {40, 10, 30, 20}, 0.25));
    }

    @Test
    void scaleIgnoresOutliersAndSurvivesTies() {
        Random random = new Random(4);
        double[] x = new double[20_000];
        Arrays.setAll(x, t -> t % 100 == 0 ? 1e6 : 2 * random.nextGaussian());
        assertEquals(2, Robust.scale(x), 0.06);
        assertEquals(0.25 * Math.sqrt(Math.PI / 2), Robust.scale(new double[] {0, 0, 1, 0}), 1e-15);
        assertEquals(0, Robust.scale(new double[] {7, 7, Double.NaN}));
    }
}
