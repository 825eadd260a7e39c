package org.wavelets.analysis.node.lswspectrum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.node.haarfisz.SmoothingSettings;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

class LswSpectrumAnalysisTest {
    private static final LswSpectrumAnalysis DEFAULT = new LswSpectrumAnalysis(LswSpectrumSettings.DEFAULTS);

    private static LswSpectrumAnalysis analysis(int levels, List<Integer> lags, boolean intervals) {
        return new LswSpectrumAnalysis(new LswSpectrumSettings(
                Wavelet.HAAR, levels, Boundary.REFLECT, SmoothingSettings.DEFAULTS, lags, intervals, 0.95, 10, 1));
    }

    /** The variance rises from 1 to 9 after 400 rows. */
    private static double[] noise(int length) {
        Random random = new Random(1);
        double[] values = new double[length];
        Arrays.setAll(values, t -> random.nextGaussian() * (t < 400 ? 1 : 3));
        return values;
    }

    @Test
    void theThreeTablesAgreeOnAJump() {
        TestResult result = new TestTable().numbers("x", noise(1001)).plotted().run(DEFAULT);
        assertEquals(List.of("series", "levels", "changes"), result.tableNames());
        assertEquals(9, result.numbers("series", "x local variance")[700], 1.5);
        assertEquals(0.5, result.numbers("levels", "Share")[0], 0.05);
        assertTrue(result.numbers("levels", "Peak time")[0] > 400);
        assertEquals(401, result.numbers("changes", "Time")[0], 10);
        assertEquals(0.5, result.numbers("changes", "Power before")[0], 0.1);
        assertEquals(4.5, result.numbers("changes", "Power after")[0], 0.8);
        assertFalse(result.warns("trend"));
        assertTrue(result.plot().isPresent());
    }

    @Test
    void intervalsFollowTheirEstimatesAndLagsComeLast() {
        TestResult result = new TestTable()
                .numbers("x", noise(200))
                .plotted()
                .run(analysis(1, Values.NONE.withStored("lags", "2, 2").get(LswSpectrumOptions.LAGS), true));
        assertEquals(
                List.of(
                        "x spectrum 1",
                        "x spectrum 1 lower",
                        "x spectrum 1 upper",
                        "x local variance",
                        "x local variance lower",
                        "x local variance upper",
                        "x local autocovariance 2",
                        "x local autocorrelation 2"),
                result.columnNames("series"));
        double estimate = result.numbers("series", "x spectrum 1")[100];
        assertTrue(result.numbers("series", "x spectrum 1 lower")[100] < estimate);
        assertTrue(result.numbers("series", "x spectrum 1 upper")[100] > estimate);
    }

    @Test
    void aRandomWalkOrATrendGetsAWarningThatNamesThePreparation() {
        double[] walk = noise(400);
        Arrays.parallelPrefix(walk, Double::sum);
        assertTrue(new TestTable().numbers("x", walk).run(DEFAULT).warns("preparation to difference"));
        double[] noise = noise(400);
        double[] growth = new double[400];
        Arrays.setAll(growth, t -> 100 + t / 40.0 + noise[t]);
        assertTrue(new TestTable().numbers("x", growth).run(DEFAULT).warns("preparation to log-return"));
    }

    @Test
    void anOutageIsNoEvidenceAndStaysMissing() {
        double[] values = noise(400);
        Arrays.fill(values, 150, 250, Double.NaN);
        TestResult result = new TestTable().numbers("x", values).plotted().run(DEFAULT);
        assertEquals(List.of(), result.cells("changes", "Time"));
        assertNull(result.cells("series", "x local variance").get(200));
        assertEquals(300, result.numbers("levels", "Coefficients")[0]);
        assertEquals(0.5, result.numbers("levels", "Mean spectrum")[0], 0.07);
    }

    @Test
    void aCycleBeyondTheLastLevelAndALagBeyondTheSeriesAreNamed() {
        double[] values = noise(400);
        Arrays.setAll(values, t -> values[t] + 5 * Math.sin(t / 8.0));
        TestResult result = new TestTable().numbers("x", values).run(analysis(2, List.of(400), false));
        assertTrue(result.notes("beyond the last level"));
        assertTrue(result.warns("400 rows apart"));
    }

    @Test
    void aShortSeriesLeavesItsCoarseLevelsMissing() {
        TestResult result = new TestTable().numbers("x", noise(40)).run(DEFAULT);
        assertTrue(result.notes("only 5 levels"));
        assertNull(result.cells("series", "x spectrum 6").get(0));
        assertEquals(8, result.cells("levels", "Level").size());
    }

    @Test
    void aConstantHasNoPowerAndNoAutocorrelation() {
        TestResult result =
                new TestTable().numbers("x", new double[64]).plotted().run(analysis(3, List.of(1), false));
        assertTrue(result.warns("constant"));
        assertEquals(0, result.numbers("series", "x spectrum 1")[5]);
        assertNull(result.cells("series", "x local autocorrelation 1").get(5));
        assertThrows(
                SettingException.class,
                () -> Values.NONE.withStored("lags", "-1").get(LswSpectrumOptions.LAGS));
    }
}
