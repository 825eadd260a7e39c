package org.wavelets.analysis.node.periodogram;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

class PeriodogramAnalysisTest {
    private static final double NONE = Double.NaN;

    @Test
    void levelsBeyondTheSeriesAreMissingWithANote() {
        TestResult result =
                new TestTable().numbers("x", 1, 1, 4, 8).run(new PeriodogramAnalysis(PeriodogramSettings.DEFAULTS));
        assertArrayEquals(new double[] {0, 0, 4.5, 8}, result.numbers("series", "x periodogram 1"));
        assertArrayEquals(new double[] {NONE, NONE, NONE, NONE}, result.numbers("series", "x periodogram 3"));
        assertArrayEquals(new double[] {3, 1, 0, 0, 0, 0}, result.numbers("levels", "Coefficients"));
        assertArrayEquals(
                new double[] {12.5 / 3, 25, NONE, NONE, NONE, NONE}, result.numbers("levels", "Mean periodogram"));
        assertTrue(result.notes("4 values support only 2 levels"));
    }

    @Test
    void aMeanWithoutInteriorCoefficientsNeedsTheBiasedEstimate() {
        TestTable table = new TestTable().numbers("x", new Random(1).doubles(16).toArray());
        TestResult unbiased = table.run(
                new PeriodogramAnalysis(new PeriodogramSettings(Wavelet.LA8, 2, Boundary.REFLECT, false, false)));
        assertEquals(NONE, unbiased.numbers("levels", "Mean periodogram")[1]);
        assertTrue(unbiased.warns("from level 2 on every coefficient reaches beyond the ends"));

        TestResult biased = table.run(
                new PeriodogramAnalysis(new PeriodogramSettings(Wavelet.LA8, 2, Boundary.REFLECT, true, false)));
        double mean = Arrays.stream(biased.numbers("series", "x periodogram 2"))
                .average()
                .orElseThrow();
        assertEquals(mean, biased.numbers("levels", "Mean periodogram")[1], 1e-15);
        assertFalse(biased.warns("missing"));
    }

    @Test
    void causalPowerIsTheTrailingHaarDifference() {
        TestResult result = new TestTable()
                .numbers("x", 1, 1, 4, 8, 8)
                .run(new PeriodogramAnalysis(new PeriodogramSettings(Wavelet.HAAR, 2, Boundary.REFLECT, false, true)));
        assertArrayEquals(new double[] {NONE, 0, 4.5, 8, 0}, result.numbers("series", "x periodogram 1"), 1e-12);
        assertArrayEquals(
                new double[] {NONE, NONE, NONE, 25, 30.25}, result.numbers("series", "x periodogram 2"), 1e-12);
        assertArrayEquals(new double[] {12.5 / 4, 55.25 / 2}, result.numbers("levels", "Mean periodogram"), 1e-12);
        assertTrue(result.notes("lag by"));
    }

    @Test
    void gapsDoNotLowerTheMeanPower() {
        Random random = new Random(2);
        double[] noise = new double[8000];
        Arrays.setAll(noise, t -> random.nextDouble() < 0.24 ? NONE : random.nextGaussian());
        TestResult result =
                new TestTable().numbers("x", noise).run(new PeriodogramAnalysis(PeriodogramSettings.DEFAULTS));
        assertArrayEquals(new double[] {1, 1}, Arrays.copyOf(result.numbers("levels", "Mean periodogram"), 2), 0.05);
        double[] power = result.numbers("series", "x periodogram 1");
        assertEquals(1, Arrays.stream(power).filter(Double::isFinite).average().orElseThrow(), 0.1);
    }

    @Test
    void aCycleBeyondTheLastLevelIsNoted() {
        double[] values = new Random(3).doubles(2000).toArray();
        PeriodogramAnalysis analysis = new PeriodogramAnalysis(PeriodogramSettings.DEFAULTS);
        assertFalse(new TestTable().numbers("x", values.clone()).run(analysis).notes("beyond the last level"));
        Arrays.setAll(values, t -> values[t] + Math.sin(2 * Math.PI * t / 700));
        assertTrue(new TestTable().numbers("x", values).run(analysis).notes("beyond the last level"));
    }

    @Test
    void aConstantSeriesHasNoPowerAndIsPlotted() {
        double[] constant = new double[64];
        Arrays.fill(constant, 0.3);
        TestResult result = new TestTable()
                .numbers("x", constant)
                .plotted()
                .run(new PeriodogramAnalysis(PeriodogramSettings.DEFAULTS));
        assertArrayEquals(new double[64], result.numbers("series", "x periodogram 6"));
        assertTrue(result.warns("constant"));
        assertTrue(result.plot().isPresent());
    }
}
