package org.wavelets.core.stats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoregressionTest {
    private static double[] sample(int length, double first, double second) {
        Random random = new Random(5);
        double[] x = new double[length];
        for (int t = 2; t < length; t++) {
            x[t] = 3 + first * x[t - 1] + second * x[t - 2] + random.nextGaussian();
        }
        return x;
    }

    @Test
    void equalsAGeneralRegressionOnTheCompleteRows() {
        double[] x = sample(200, 1.2, -0.6);
        x[40] = x[42] = x[120] = x[199] = Double.NaN;
        int[] rows = IntStream.range(3, 200)
                .filter(t -> !Double.isNaN(x[t] + x[t - 1] + x[t - 2] + x[t - 3]))
                .toArray();
        OLSMultipleLinearRegression general = new OLSMultipleLinearRegression();
        general.newSampleData(
                Arrays.stream(rows).mapToDouble(t -> x[t]).toArray(),
                Arrays.stream(rows)
                        .mapToObj(t -> new double[] {x[t - 1], x[t - 2], x[t - 3]})
                        .toArray(double[][]::new));
        Autoregression fit = Autoregression.ofOrder(x, 3);
        assertArrayEquals(Arrays.copyOfRange(general.estimateRegressionParameters(), 1, 4), fit.coefficients(), 1e-10);
        assertEquals(general.estimateRegressionStandardError(), fit.deviation(), 1e-10);
        assertArrayEquals(
                general.estimateResiduals(),
                Arrays.stream(fit.residuals(x)).filter(Double::isFinite).toArray(),
                1e-9);
        assertEquals(x[9] - fit.residuals(x)[9], fit.forecast(x, 9), 1e-12);
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "1e150, 0", "1e-150, 0", "1, 1e9"})
    void findsTheOrderInAnyUnits(double unit, double offset) {
        double[] x = Arrays.stream(sample(3000, 1.2, -0.6))
                .map(v -> offset + unit * v)
                .toArray();
        Autoregression fit = Autoregression.fit(x, 8);
        assertArrayEquals(new double[] {1.2, -0.6}, fit.coefficients(), 0.04);
        assertEquals(1, fit.deviation() / unit, 0.04);
        assertEquals(1 / (0.4 * 0.4), fit.relativeSpectrum(0), 0.7);
    }

    @Test
    void innovationsStayWhiteAfterGaps() {
        double[] x = sample(20_000, 1.5, -0.7);
        Random random = new Random(1);
        IntStream.range(10, x.length).filter(t -> random.nextInt(5) == 0).forEach(t -> x[t] = Double.NaN);
        Autoregression fit = Autoregression.fit(x, 4);
        double[] strict = fit.residuals(x);
        double[] e = fit.innovations(x);
        int[] bridged = IntStream.range(10, x.length - 1)
                .filter(t -> Double.isNaN(strict[t]) && !Double.isNaN(x[t] + x[t + 1]))
                .toArray();
        assertEquals(1, Arrays.stream(bridged).mapToDouble(t -> e[t] * e[t]).sum() / bridged.length, 0.06);
        assertEquals(0, Arrays.stream(bridged).mapToDouble(t -> e[t] * e[t + 1]).sum() / bridged.length, 0.05);
    }

    @Test
    void copesWithDegenerateSeries() {
        double[] constant = new double[50];
        Arrays.fill(constant, 0.1);
        assertArrayEquals(new double[50], Autoregression.fit(constant, 8).residuals(constant));
        double[] sine = IntStream.range(0, 200).mapToDouble(Math::sin).toArray();
        assertArrayEquals(
                new double[] {2 * Math.cos(1), -1}, Autoregression.fit(sine, 8).coefficients(), 1e-9);
        assertTrue(Autoregression.fit(sample(12, 0.9, 0), 8).order() <= 1);
        assertEquals(0, Autoregression.fit(new double[] {4}, 8).order());
        assertThrows(IllegalArgumentException.class, () -> Autoregression.fit(new double[] {Double.NaN}, 1));
    }
}
