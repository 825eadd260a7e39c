package org.wavelets.analysis.node.variance;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.option.Values;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.WaveletVariance;

class VarianceAnalysisTest {
    private static final double[] VALUES = new Random(1).doubles(300).toArray();

    @Test
    void givesEveryLevelThatTheSeriesSupports() {
        TestResult result = new TestTable().numbers("x", VALUES).run(new VarianceAnalysis(VarianceSettings.DEFAULTS));
        WaveletVariance expected = WaveletVariance.unbiased(VALUES, Wavelet.LA8, 5);
        assertArrayEquals(new double[] {293, 279, 251, 195, 83}, result.numbers("levels", "Coefficients"));
        assertEquals(expected.variance(3), result.numbers("levels", "Variance")[2]);
        assertEquals(expected.lower(3, 0.95), result.numbers("levels", "Variance lower")[2]);
        assertEquals(expected.upper(3, 0.95), result.numbers("levels", "Variance upper")[2]);
        assertEquals(expected.share(3), result.numbers("levels", "Share")[2]);
        assertEquals(List.of(), result.columnNames("running"));
        assertFalse(result.warns("missing"));
    }

    @Test
    void theBiasedEstimateReachesCoarserLevels() {
        VarianceSettings biased =
                new VarianceSettings(Wavelet.LA8, 0, true, Boundary.REFLECT, 0.95, false, 0, false, false);
        TestResult result = new TestTable().numbers("x", VALUES).run(new VarianceAnalysis(biased));
        assertEquals(
                WaveletVariance.biased(VALUES, Wavelet.LA8, 8, Boundary.REFLECT).variance(8),
                result.numbers("levels", "Variance")[7]);
    }

    @Test
    void theRunningVarianceFollowsABurstAndForgetsIt() {
        double[] burst = new double[300];
        burst[100] = 1e50;
        TestResult result = new TestTable().numbers("x", burst).plotted().run(running(11, false));
        double[] running = result.numbers("running", "x variance 1");
        assertArrayEquals(
                IntStream.rangeClosed(95, 106).toArray(),
                IntStream.range(0, 300).filter(t -> running[t] != 0).toArray());
        assertEquals(1, running[100] / (0.5e100 / 11), 1e-14);
        assertTrue(result.plot().isPresent());
    }

    @ParameterizedTest
    @CsvSource({"0, false, 32, 64", "10, false, 10, 10", "10, true, 10, 40"})
    void theWindowIsReported(int window, boolean grow, int first, int third) {
        double[] windows =
                new TestTable().numbers("x", VALUES).run(running(window, grow)).numbers("levels", "Window");
        assertEquals(first, windows[0]);
        assertEquals(third, windows[2]);
    }

    @Test
    void everyMissingResultHasAWarning() {
        TestResult brief =
                new TestTable().numbers("x", Arrays.copyOf(VALUES, 20)).run(running(50, false));
        assertNull(brief.cells("running", "x variance 5").get(0));
        assertTrue(brief.notes("20 values support only 4 levels"));
        assertTrue(brief.warns("the window of 50 rows is longer"));

        TestResult constant = new TestTable().numbers("x", new double[64]).run(running(0, false));
        assertEquals(0, constant.numbers("levels", "Variance")[0]);
        assertNull(constant.cells("levels", "Share").get(0));
        assertTrue(constant.warns("constant"));
    }

    @Test
    void saysWhatTheLevelsCannotShow() {
        Random random = new Random(1);
        double[] noise =
                IntStream.range(0, 500).mapToDouble(t -> random.nextGaussian()).toArray();
        VarianceAnalysis analysis = new VarianceAnalysis(VarianceSettings.DEFAULTS);
        TestResult plain = new TestTable().numbers("x", noise).run(analysis);
        assertTrue(plain.warnings().isEmpty() && !plain.notes("beyond the last level") && !plain.notes("widened"));

        double[] slow = IntStream.range(0, 500)
                .mapToDouble(t -> noise[t] + 5 * Math.sin(t / 100.0))
                .toArray();
        assertTrue(new TestTable().numbers("x", slow).run(analysis).notes("beyond the last level"));

        double[] crisis = IntStream.range(0, 500)
                .mapToDouble(t -> noise[t] * (t / 50 == 4 ? 20 : 1))
                .toArray();
        assertTrue(new TestTable().numbers("x", crisis).run(analysis).warns("a few outliers or bursts"));
    }

    @Test
    void aCausalResultStatesItsLag() {
        double[] impulse = new double[200];
        impulse[100] = 1;
        TestResult result = new TestTable()
                .numbers("x", impulse)
                .run(new VarianceAnalysis(
                        new VarianceSettings(Wavelet.LA8, 3, false, Boundary.REFLECT, 0.95, true, 16, false, true)));
        double[] running = result.numbers("running", "x variance 3");
        double energy = Arrays.stream(running, 100, 200).sum();
        double centre =
                IntStream.range(0, 100).mapToDouble(t -> t * running[100 + t]).sum() / energy;
        assertEquals(0, running[99]);
        assertEquals(centre, result.numbers("levels", "Running lag")[2], 0.5);
    }

    @Test
    void aNegativeWindowIsRefused() {
        assertEquals(
                "window",
                assertThrows(
                                SettingException.class,
                                () -> VarianceOptions.settings(Values.NONE.with(VarianceOptions.WINDOW, -1)))
                        .setting()
                        .orElseThrow());
    }

    private static VarianceAnalysis running(int window, boolean grow) {
        return new VarianceAnalysis(
                new VarianceSettings(Wavelet.HAAR, 0, false, Boundary.REFLECT, 0.95, true, window, grow, false));
    }
}
