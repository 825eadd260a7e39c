package org.wavelets.analysis.node.decompose;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

class DecomposeAnalysisTest {
    @ParameterizedTest
    @CsvSource({"1001, 6", "20, 4"})
    void theColumnsThatArePresentAddUpToTheInput(int length, int levels) {
        double[] values = new Random(1).doubles(length, 100, 101).toArray();
        TestResult result =
                new TestTable().numbers("x", values).plotted().run(new DecomposeAnalysis(DecomposeSettings.DEFAULTS));
        double[] sum = result.numbers("series", "x smooth");
        for (int level = 1; level <= levels; level++) {
            double[] detail = result.numbers("series", "x detail " + level);
            Arrays.setAll(sum, t -> sum[t] + detail[t]);
        }
        assertArrayEquals(values, sum, 1e-12);
        assertEquals(levels < 6, result.notes("support only"));
        assertTrue(result.plot().isPresent());
    }

    @Test
    void causalPartsAreTrailingMeansAndAddUp() {
        DecomposeSettings settings =
                new DecomposeSettings(DecomposeSettings.Mode.DETAILS, Wavelet.LA8, 2, Boundary.REFLECT, true);
        TestResult result = new TestTable().numbers("x", 1, 1, 1, 5, 5, 9).run(new DecomposeAnalysis(settings));
        assertArrayEquals(new double[] {0, 0, 0, 2, 0, 2}, result.numbers("series", "x detail 1"), 1e-12);
        assertArrayEquals(new double[] {0, 0, 0, 1, 2, 2}, result.numbers("series", "x detail 2"), 1e-12);
        assertArrayEquals(new double[] {1, 1, 1, 2, 3, 5}, result.numbers("series", "x smooth"), 1e-12);
    }

    @Test
    void theValuesAtTheEndsOfAnOutageDoNotPullTheSmooth() {
        double[] values = new Random(2).doubles(2000, -1, 1).toArray();
        Arrays.fill(values, 800, 1201, 1);
        Arrays.fill(values, 801, 1200, Double.NaN);
        TestResult result = new TestTable().numbers("x", values).run(new DecomposeAnalysis(DecomposeSettings.DEFAULTS));
        // A straight line from 1 to 1 would give 0.5.
        assertEquals(0, result.numbers("series", "x smooth")[800], 0.2);
    }

    @Test
    void coefficientsAreAligned() {
        DecomposeSettings settings =
                new DecomposeSettings(DecomposeSettings.Mode.COEFFICIENTS, Wavelet.HAAR, 2, Boundary.REFLECT, false);
        TestResult result = new TestTable().numbers("x", 0, 0, 0, 4, 4, 4).run(new DecomposeAnalysis(settings));
        assertEquals(List.of("x coefficient 1", "x coefficient 2", "x scaling"), result.columnNames("series"));
        assertArrayEquals(new double[] {0, 0, 0, 2, 0, 0}, result.numbers("series", "x coefficient 1"));
        assertArrayEquals(new double[] {0, 0, 1, 2, 1, 0}, result.numbers("series", "x coefficient 2"));
        assertArrayEquals(new double[] {0, 0, 1, 2, 3, 4}, result.numbers("series", "x scaling"));
    }
}
