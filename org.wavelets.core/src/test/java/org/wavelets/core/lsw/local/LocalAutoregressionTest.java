package org.wavelets.core.lsw.local;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.wavelets.core.lsw.Samples;
import org.wavelets.core.lsw.cells.ObservedRows;
import org.wavelets.core.lsw.noise.Ties;

class LocalAutoregressionTest {
    private static LocalAutoregression fit(int length, IntToDoubleFunction first, double second) {
        double[] series = Samples.noise(length, 2, t -> 1);
        for (int t = 2; t < length; t++) {
            series[t] += first.applyAsDouble(t) * series[t - 1] + second * series[t - 2];
        }
        return new LocalAutoregression(series, new ObservedRows(series), Ties.of(series));
    }

    @Test
    void aSteadySeriesGetsItsFilterAndTheAutocovariancesOfYuleAndWalker() {
        LocalAutoregression model = fit(20_000, t -> 1.2, -0.6);
        double[] filter = model.filter(0);
        assertArrayEquals(new double[] {1, -1.2, 0.6}, filter, 0.02);
        double a = -filter[1];
        double b = -filter[2];
        double variance = (1 - b) / ((1 + b) * ((1 - b) * (1 - b) - a * a));
        double next = variance * a / (1 - b);
        double[] covariances = new double[3];
        model.autocovariances(0, covariances);
        assertArrayEquals(new double[] {variance, next, a * next + b * variance}, covariances, 1e-9);
    }

    /** The first lag alone leaves so much of a resonance that its jump is hard to see. */
    @Test
    void aResonanceThatJumpsIsFollowedOnBothSides() {
        LocalAutoregression model = fit(512, t -> t < 256 ? 1.68 : 1.32, -0.81);
        assertEquals(-1.68, model.filter(model.cells() * 3 / 8)[1], 0.1);
        assertEquals(-1.32, model.filter(model.cells() * 5 / 8)[1], 0.1);
    }

    @Test
    void laggedProductsEqualTheDirectSumsOverObservedRows() {
        double[] series = Samples.noise(90, 1, t -> 1);
        ObservedRows rows = new ObservedRows(Samples.curve(90, t -> t % 7 == 3 || t / 10 == 5 ? Double.NaN : 0));
        double[] one = {1, -0.5, 0.25, 2};
        double[] other = {0, 3, -1};
        LaggedProducts products = new LaggedProducts(series, rows, 4, 3);
        for (int c = 0, at = 0; c < 4; c++) {
            double sum = 0;
            for (; at < (c + 1) * rows.count() / 4; at++) {
                int t = rows.row(at);
                sum += t < 3 ? 0 : filtered(series, t, one) * filtered(series, t, other);
            }
            assertEquals(sum, products.sum(c, one, other), 1e-6);
        }
    }

    private static double filtered(double[] series, int t, double[] filter) {
        double sum = 0;
        for (int k = 0; k < filter.length; k++) {
            sum += filter[k] * series[t - k];
        }
        return sum;
    }
}
