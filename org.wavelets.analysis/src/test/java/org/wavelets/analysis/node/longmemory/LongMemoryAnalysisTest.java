package org.wavelets.analysis.node.longmemory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.Method;
import org.wavelets.analysis.node.longmemory.LongMemorySettings.NoiseSource;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.simulate.FractionalProcess;

class LongMemoryAnalysisTest {
    private static final String ESTIMATES = LongMemoryAnalysis.ESTIMATES;
    private static final LongMemoryAnalysis DEFAULT = new LongMemoryAnalysis(LongMemorySettings.DEFAULTS);

    private static final LongMemoryAnalysis EXACT = analysis(Method.EXACT, NoiseSource.AUTO, 0, 0);

    private static TestResult run(LongMemoryAnalysis analysis, double[] x) {
        return new TestTable().numbers("x", x).run(analysis);
    }

    private static String summary(TestResult result) {
        return (String) result.cells(ESTIMATES, "Summary").get(0);
    }

    private static double[] path(int length, double d, double noise) {
        return FractionalProcess.of(length, d, 0.4, noise).sample(21, 0).values();
    }

    private static LongMemoryAnalysis analysis(Method method, NoiseSource noise, double variance, int window) {
        return new LongMemoryAnalysis(
                new LongMemorySettings(method, Wavelet.HAAR, noise, variance, 0, 0, 0.95, window > 0, window, false));
    }

    private static double first(TestResult result, String column) {
        return result.numbers(ESTIMATES, column)[0];
    }

    @Test
    void aColumnWithItsNoiseVarianceIsPreferredAndUsedUnlessOverruled() {
        TestTable table = new TestTable()
                .numbers("Close", path(4000, 1, 0))
                .numbers("h", Map.of(NoiseProperty.KEY, "0.26"), path(4000, 0.35, 0.26));
        TestResult carried = table.run(DEFAULT);
        assertEquals(List.of("garman-klass"), carried.cells(ESTIMATES, "Noise source"));
        assertEquals(0.35, first(carried, "d"), 0.05);
        assertEquals(first(carried, "d") + 0.5, first(carried, "Hurst exponent"));
        assertEquals(0.4, first(carried, "Innovation variance"), 0.05);
        assertEquals(0.13, carried.numbers("levels", "Noise floor")[0], 1e-15);
        assertEquals(1, carried.notes().size());
        assertTrue(first(table.run(analysis(Method.EXACT, NoiseSource.NONE, 0, 0)), "d") < 0.3);
        TestResult prepared = table.run(DEFAULT, InputSettings.DEFAULTS.withPreparation(Preparation.DIFFERENCE));
        assertEquals(0, first(prepared, "Noise variance"));
        assertTrue(prepared.warns("does not hold after the preparation"));
    }

    @Test
    void logVolatilityWithoutItsPropertyIsRecognised() {
        for (double noise : new double[] {0.26, Math.PI * Math.PI / 2}) {
            TestResult result = new TestTable()
                    .numbers("Log volatility", path(300, 0.45, noise))
                    .run(DEFAULT);
            assertEquals(noise, first(result, "Noise variance"));
            assertTrue(result.notes("was assumed"));
        }
    }

    @Test
    void doubtfulExactEstimatesAreRemarkedOn() {
        assertTrue(run(EXACT, path(40, 0.3, 0)).notes("weakly identified"));
        assertTrue(run(EXACT, path(900, 0.8, 0)).notes("0.5 or more"));
        assertTrue(run(EXACT, path(900, 1.25, 0)).warns("Choose a longer wavelet"));
        assertTrue(run(EXACT, path(900, 2.5, 0)).warns("reached a bound"));
        assertTrue(run(EXACT, path(9000, 0.45, 1)).warns("Set the estimator to \"robust\""));
    }

    @Test
    void shortMemoryIsNamedAndTheExactMethodIsContradicted() {
        double[] x = FractionalProcess.arfima(2048, 0, new double[] {0.5}, new double[0], 1, 0)
                .sample(3, 0)
                .values();
        TestResult robust = run(DEFAULT, x);
        assertEquals(0, first(robust, "Long memory"));
        assertTrue(
                summary(robust).matches("No long memory .* short-run, like an AR\\(1\\) with 0\\.[45].*"),
                summary(robust));
        assertEquals(List.of(), robust.warnings());
        TestResult exact = run(EXACT, x);
        assertTrue(first(exact, "d lower") > 0.25);
        assertEquals(0, first(exact, "Long memory"));
        assertTrue(exact.warns("the robust method disagrees"));
        TestResult agreed = run(EXACT, path(2048, 0.3, 0));
        assertEquals(List.of(), agreed.warnings());
        assertEquals(1, first(agreed, "Long memory"));
    }

    @Test
    void theSummaryNamesWhatWasAllowedFor() {
        double[] x = path(1200, 0, 0);
        Arrays.setAll(x, t -> x[t] + 2 * Math.sin(Math.PI * t / 6) + (t >= 400 ? 4 : 0) + (t == 900 ? 20 : 0));
        assertTrue(
                summary(run(DEFAULT, x)).endsWith("a cycle of 12 rows; a shift in level at row 401; 1 outlier."),
                summary(run(DEFAULT, x)));
    }

    @Test
    void theSummaryNamesAMovingMeanAndShortMemoryThatCouldExplainIt() {
        double[] sums = FractionalProcess.arfima(1000, 0, new double[0], new double[] {1, 1, 1}, 1, 0)
                .sample(3, 0)
                .values();
        String summary = summary(run(DEFAULT, sums));
        assertTrue(summary.matches("No long memory .* a moving sum or mean over 4 rows.*"), summary);
        double[] mimic = FractionalProcess.arfima(300, 0, new double[] {0.8}, new double[] {-0.5}, 1, 0)
                .sample(3, 0)
                .values();
        summary = summary(run(DEFAULT, mimic));
        assertTrue(summary.matches("No clear long memory .* could explain it.*"), summary);
    }

    @Test
    void aPriceGetsTheHurstExponentOfItsChanges() {
        TestResult price = run(DEFAULT, path(2000, 1, 0));
        assertEquals(0.5, first(price, "Hurst exponent of changes"), 0.05);
        assertEquals(0, first(price, "Long memory"));
        TestResult brief = run(DEFAULT, path(600, 1, 0));
        assertTrue(first(brief, "d lower") < 0.5 && first(brief, "Hurst exponent of changes lower") > 0);
        assertTrue(summary(price).startsWith("Like a random walk"));
        assertEquals(Double.NaN, first(run(DEFAULT, path(2000, 0.3, 0)), "Hurst exponent of changes"));
    }

    @Test
    void theRobustLevelsAddUpToTheVariance() {
        double[] x = path(1000, 0.3, 0);
        double mean = Arrays.stream(x).average().orElseThrow();
        double variance = Arrays.stream(x)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
        assertEquals(
                variance,
                Arrays.stream(run(DEFAULT, x).numbers("levels", "Variance")).sum(),
                1e-12);
    }

    @Test
    void aConstantOrDrownedSeriesGetsMissingCellsAndTheReason() {
        TestResult constant = new TestTable().numbers("x", new double[50]).run(DEFAULT);
        assertEquals(Double.NaN, first(constant, "d"));
        assertTrue(constant.warns("constant"));
        TestResult drowned =
                new TestTable().numbers("x", path(200, 0, 0)).run(analysis(Method.EXACT, NoiseSource.GIVEN, 99, 0));
        assertEquals(Double.NaN, first(drowned, "d"));
        assertTrue(drowned.warns("noise of variance 99 leaves no signal"));
        DataException tooShort = assertThrows(
                DataException.class, () -> new TestTable().numbers("x", 1, 3, 2).run(DEFAULT));
        assertTrue(tooShort.getMessage().contains("needs at least 7"));
    }

    @ParameterizedTest
    @CsvSource({"EXACT, '2,999'", "ROBUST, '3,000'"})
    void theRunningEstimateFollowsAChangeInMemoryAndSkipsGaps(Method method, String points) {
        double[] x = DoubleStream.concat(Arrays.stream(path(1500, 0, 0)), Arrays.stream(path(1500, 0.45, 0)))
                .toArray();
        x[100] = Double.NaN;
        TestResult result = new TestTable().numbers("x", x).plotted().run(analysis(method, NoiseSource.AUTO, 0, 1000));
        double[] d = result.numbers("running", "x d");
        assertEquals(0, d[700], 0.08);
        assertEquals(0.45, d[2300], 0.08);
        assertEquals(Double.NaN, d[100]);
        assertTrue(result.plot().isPresent());
        assertTrue(new TestTable()
                .numbers("x", x)
                .run(analysis(method, NoiseSource.AUTO, 0, 5000))
                .warns("between 7 and " + points));
    }

    @Test
    void contradictorySettingsAreRefused() {
        assertThrows(SettingException.class, () -> analysis(Method.BASTA, NoiseSource.ESTIMATE, 0, 0));
        assertThrows(
                SettingException.class,
                () -> LongMemoryOptions.settings(Values.NONE.with(LongMemoryOptions.GIVEN_NOISE, -1.0)));
        assertThrows(
                SettingException.class,
                () -> new LongMemorySettings(
                        Method.BASTA, Wavelet.HAAR, NoiseSource.AUTO, 0, 0, 2, 0.95, false, 0, false));
    }

    @Property(tries = 400, seed = "1")
    void oddSeriesGiveAWholeRowOrSayWhyNot(
            @ForAll Method method, @ForAll NoiseSource noise, @ForAll @IntRange(max = 1_000_000) int seed) {
        Random random = new Random(seed);
        double[] x = new double[16 + random.nextInt(200)];
        int kind = random.nextInt(6);
        double scale = Math.pow(10, new int[] {-100, -3, 0, 0, 1, 100}[random.nextInt(6)]);
        Arrays.setAll(x, t -> scale * oddValue(kind, t, random));
        NoiseSource allowed = noise == NoiseSource.ESTIMATE && method.needsKnownNoise() ? NoiseSource.NONE : noise;
        TestResult result = new TestTable().numbers("x", x).run(analysis(method, allowed, 1, 0));
        if (Double.isNaN(first(result, "d"))) {
            assertTrue(result.warns("d is missing"));
            return;
        }
        for (String table : List.of(ESTIMATES, "levels")) {
            for (String column : result.columnNames(table)) {
                boolean explained = column.startsWith("Fit ") && result.notes("goodness of fit is missing")
                        || column.startsWith("Hurst exponent of changes");
                assertFalse(result.cells(table, column).contains(null) && !explained, column + " of kind " + kind);
            }
        }
        double[] interval = {first(result, "d lower"), first(result, "d"), first(result, "d upper")};
        assertArrayEquals(Arrays.stream(interval).sorted().toArray(), interval);
    }

    private static double oddValue(int kind, int t, Random random) {
        return switch (kind) {
            case 0 -> t % 2;
            case 1 -> t == 7 ? 1 : 0;
            case 2 -> t * t;
            case 3 -> Math.sin(t);
            case 4 -> random.nextInt(2);
            default -> random.nextGaussian();
        };
    }
}
