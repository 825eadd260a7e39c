package org.wavelets.core.bivariate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavelets.core.Samples;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modhwt;

class RunningTest {
    @ParameterizedTest
    @ValueSource(ints = {4, 31, 1000})
    void coherenceEqualsTheDirectWindow(int window) {
        int n = 300;
        Pairs data = Pairs.noisy(n, 1, 1, 0);
        Complex[] y = secondLevel(data.series());
        Complex[] x = secondLevel(data.reference());
        RunningCoherence running = coherence(data, RunningPlan.of(2, level -> window, Boundary.PERIODIC));
        double[][] expected = new double[4][n];
        for (int t = 0; t < n; t++) {
            int from = Math.max(0, t - window / 2);
            int to = Math.min(n, t - window / 2 + window);
            Complex cross = Complex.ZERO;
            double xx = 0;
            double yy = 0;
            for (int s = from; s < to; s++) {
                cross = cross.add(y[s].multiply(x[s].conjugate()));
                xx += x[s].abs() * x[s].abs();
                yy += y[s].abs() * y[s].abs();
            }
            expected[0][t] = cross.abs() * cross.abs() / (xx * yy);
            expected[1][t] = -cross.getArgument() / (2 * Math.PI * 3 / 16);
            expected[2][t] = cross.abs() / xx;
            expected[3][t] = -cross.getImaginary() / (to - from);
        }
        assertArrayEquals(expected[0], running.coherence(), 1e-11);
        assertArrayEquals(expected[1], running.delay(), 1e-11);
        assertArrayEquals(expected[2], running.gain(), 1e-11);
        assertArrayEquals(expected[3], running.spectrum(CrossSpectrum::quadrature), 1e-11);
    }

    @Test
    void changingOneResultLeavesTheOthersAlone() {
        Pairs data = Pairs.noisy(300, 1, 1, 0);
        RunningPlan plan = RunningPlan.of(2, level -> 31, Boundary.PERIODIC);
        RunningCoherence used = coherence(data, plan);
        Arrays.fill(used.phase(), 7);

        assertArrayEquals(coherence(data, plan).phase(), used.phase());
        assertArrayEquals(coherence(data, plan).delay(), used.delay());
        assertArrayEquals(coherence(data, plan).refinedDelay(), used.refinedDelay());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void windowsAcrossTheSeamsBetweenTasksEqualTheDirectSums(int step) {
        int n = 140_001;
        Pairs data = Pairs.noisy(n, 1, 1, 0);
        Complex[] y = secondLevel(data.series());
        Complex[] x = secondLevel(data.reference());
        RunningPlan plan = RunningPlan.of(2, level -> 3 * step, Boundary.PERIODIC);
        double[] actual = coherence(data, plan.withStep(step)).spectrum(CrossSpectrum::cospectrum);

        double[] expected = new double[(n + step - 1) / step];
        Arrays.setAll(
                expected, point -> IntStream.range(Math.max(0, (point - 1) * step), Math.min(n, (point + 2) * step))
                        .mapToDouble(t -> y[t].multiply(x[t].conjugate()).getReal())
                        .average()
                        .orElseThrow());
        assertArrayEquals(expected, actual, 1e-11);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 6})
    void aChangeOfLeadShowsAtItsOwnRow(int level) {
        int n = 20_000;
        Pairs lagging = Pairs.exact(n, 2, 0);
        double[] series = lagging.series();
        System.arraycopy(lagging.reference(), n / 2 + 1, series, n / 2, n / 2 - 1);
        RunningPlan plan = RunningPlan.of(level, j -> 8 << j, Boundary.REFLECT);
        double[] refined = coherence(lagging, plan).refinedDelay();
        double[] peak = correlation(lagging, plan).delay(8);
        int reach = 8 << level;
        for (int t = 2 * reach; t < n - 2 * reach; t++) {
            if (Math.abs(t - n / 2) > reach) {
                assertEquals(t < n / 2 ? 2 : -1, refined[t], 0.15);
                assertEquals(t < n / 2 ? 2 : -1, peak[t]);
            }
        }
        assertArrayEquals(
                Samples.affine(peak, -1, 0),
                correlation(lagging.swapped(), plan).delay(8),
                0);
        assertArrayEquals(
                peak, Samples.onOneThread(() -> correlation(lagging, plan).delay(8)));
    }

    @Test
    void aSharedTrendMakesNoLinkAtTheEnds() {
        Pairs data = Pairs.noisy(300, 0, 0, 0);
        RunningPlan plan = RunningPlan.of(4, level -> 64, Boundary.REFLECT);
        assertArrayEquals(
                coherence(data, plan).coherence(),
                coherence(data.trending(), plan).coherence(),
                1e-9);
        assertArrayEquals(
                correlation(data, plan).covariance(),
                correlation(data.trending(), plan).covariance(),
                1e-9);
    }

    @Test
    void aFlatStretchIsUndefinedOnlyWithin() {
        Pairs data = Pairs.noisy(1000, 1, 1, 0);
        Arrays.fill(data.series(), 300, 600, 0);
        RunningPlan plan = RunningPlan.of(2, level -> 32, Boundary.REFLECT);
        RunningCoherence complex = coherence(data, plan);
        RunningCorrelation real = correlation(data, plan);
        for (double[] values :
                List.of(complex.coherence(), complex.refinedDelay(), real.correlation(), real.delay(4))) {
            assertTrue(Arrays.stream(values, 350, 550).allMatch(Double::isNaN));
            assertTrue(Arrays.stream(values, 600, 1000).allMatch(Double::isFinite));
        }
        assertEquals(0, real.seriesVariance()[450]);
    }

    @Test
    void aStepKeepsTheMiddleRowOfEachBlock() {
        Pairs data = Pairs.noisy(1003, 1, 1, 0);
        RunningPlan plan = RunningPlan.of(2, level -> 45, Boundary.REFLECT);
        double[] all = correlation(data, plan).covariance();
        double[] blocks = correlation(data, plan.withStep(5)).covariance();
        assertEquals(201, blocks.length);
        for (int block = 0; block < blocks.length; block++) {
            assertEquals(all[5 * block + 2], blocks[block], 1e-12);
        }
    }

    private static RunningCoherence coherence(Pairs data, RunningPlan plan) {
        List<RunningCoherence> levels = new ArrayList<>();
        Pairs.HILBERT.running(data.series(), data.reference(), plan, levels::add);
        return levels.get(levels.size() - 1);
    }

    private static RunningCorrelation correlation(Pairs data, RunningPlan plan) {
        List<RunningCorrelation> levels = new ArrayList<>();
        Pairs.REAL.running(data.series(), data.reference(), plan, levels::add);
        return levels.get(levels.size() - 1);
    }

    private static Complex[] secondLevel(double[] series) {
        Modhwt transform = Modhwt.of(series, Pairs.PAPER, 2, Boundary.PERIODIC);
        double[][] parts = new double[2][series.length];
        transform.next(parts[0], parts[1]);
        transform.next(parts[0], parts[1]);
        Complex[] coefficients = new Complex[series.length];
        Arrays.setAll(coefficients, t -> new Complex(parts[0][t], parts[1][t]));
        return coefficients;
    }
}
