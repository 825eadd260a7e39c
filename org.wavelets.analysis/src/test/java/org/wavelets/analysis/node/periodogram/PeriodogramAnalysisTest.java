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
        TestResult unbiased =
                table.run(new PeriodogramAnalysis(new PeriodogramSettings(Wavelet.LA8, 2, Boundary.REFLECT, false)));
        assertEquals(NONE, unbiased.numbers("levels", "Mean periodogram")[1]);
        assertTrue(unbiased.warns("from level 2 on every coefficient reaches beyond the ends"));

        TestResult biased =
                table.run(new PeriodogramAnalysis(new PeriodogramSettings(Wavelet.LA8, 2, Boundary.REFLECT, true)));
        double mean = Arrays.stream(biased.numbers("series", "x periodogram 2"))
                .average()
                .orElseThrow();
        assertEquals(mean, biased.numbers("levels", "Mean periodogram")[1], 1e-15);
        assertFalse(biased.warns("missing"));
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
