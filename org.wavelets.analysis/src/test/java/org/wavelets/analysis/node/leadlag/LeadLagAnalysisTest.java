package org.wavelets.analysis.node.leadlag;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavelets.analysis.series.InputOptions.COLUMN;
import static org.wavelets.analysis.series.InputOptions.REFERENCE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.Preparation;

class LeadLagAnalysisTest {
    private static final int ROWS = 400;
    private static final int SPARE = 50;
    private static final Values ALL = Values.NONE.with(LeadLagOptions.ALL_PAIRS, true);

    private final Random random = new Random(7);
    private final double[] source = IntStream.range(0, ROWS + 2 * SPARE)
            .mapToDouble(t -> random.nextGaussian())
            .toArray();
    private final TestTable table = new TestTable().numbers("price", echo(1, 0, 0));

    private static double[] rows(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS).mapToDouble(value).toArray();
    }

    private double[] echo(double gain, int delay, double noise) {
        return rows(t -> gain * source[SPARE + t - delay] + noise * random.nextGaussian());
    }

    private TestResult run(Values values) {
        return table.run(LeadLagOptions.DECLARATION.job(values, table.schema()));
    }

    private static Values against(String... columns) {
        return Values.NONE.with(COLUMN, List.of(columns)).with(REFERENCE, "price");
    }

    @Test
    void answersEachSeriesInARowAndASentence() {
        table.numbers("demand", echo(-1, 3, 0.3))
                .numbers("orders", echo(1, -6, 0.3))
                .numbers("twin", echo(1, 0, 0.3))
                .numbers("rain", echo(0, 0, 1));
        TestResult result = run(against("demand", "orders", "twin", "rain"));

        assertEquals(
                List.of(
                        "Series",
                        "Reference",
                        "Linked",
                        "P-value",
                        "Sign",
                        "Delay",
                        "Delay lower",
                        "Delay upper",
                        "Strength",
                        "Summary"),
                result.columnNames("links").subList(0, 10));
        assertEquals(
                List.of(
                        "demand moves opposite to price, 3.0 rows later",
                        "orders moves with price, 6.0 rows earlier",
                        "twin moves with price, at about the same time",
                        "rain shows no link to price within 60 rows either way"),
                result.cells("links", "Summary"));
        assertArrayEquals(new double[] {-1, 1, 1, Double.NaN}, result.numbers("links", "Sign"));
        assertArrayEquals(new double[] {3, -6, 0, Double.NaN}, result.numbers("links", "Delay"), 0.05);
        assertEquals(List.of(), result.warnings());

        double[] correlations = result.numbers("lags", "Correlation");
        assertEquals(4 * 121, correlations.length);
        assertEquals(3, result.numbers("lags", "Lag")[63]);
        assertTrue(correlations[63] < -result.numbers("lags", "Threshold")[63]);
    }

    @Test
    void pointsToHilbertCoherenceWhenEachLeadsTheOther() {
        double[] forth = echo(1, 4, 0.5);
        double[] back = echo(0.7, -3, 0);
        table.numbers("both", rows(t -> forth[t] + back[t]));
        TestResult result = run(against("both"));

        assertEquals(List.of("feedback"), result.cells("links", "Pattern"));
        assertTrue(result.cells("links", "Summary").get(0).toString().contains("Hilbert Coherence"));
    }

    @Test
    void warnsOfAPeakBeyondTheChosenLagsAndOfAConstant() {
        table.numbers("late", echo(1, 40, 1)).numbers("flat", rows(t -> 2)).plotted();
        TestResult result = run(against("late", "flat").with(LeadLagOptions.MAX_LAG, 10));

        assertTrue(
                result.warns("stronger at a lag of 40 rows"), result.warnings().toString());
        assertTrue(result.warns("\"flat\" is constant"));
        assertEquals(2, result.warnings().size());
        assertNull(result.cells("links", "Linked").get(1));
        assertTrue(result.plot().isPresent());
    }

    @Test
    void oneSharedSwellIsNeverASilentLink() {
        int links = 0;
        for (int path = 0; path < 10; path++) {
            IntToDoubleFunction swell = t -> 8 * Math.exp(-Math.pow((t - 200) / 20.0, 2)) + random.nextGaussian();
            TestTable pair = new TestTable().numbers("price", rows(swell)).numbers("sales", rows(swell));
            TestResult result = pair.run(LeadLagOptions.DECLARATION.job(against("sales"), pair.schema()));
            boolean linked = result.numbers("links", "Linked")[0] == 1;
            assertEquals(linked, result.warns("a few slow swings"));
            links += linked ? 1 : 0;
        }
        assertTrue(links > 0);
    }

    @Test
    void allPairsKeepRaggedColumnsInStepAndAdjustTheirPValues() {
        double[] late = echo(-1, 5, 1);
        double[] early = echo(1, 2, 1);
        Arrays.fill(late, 0, 90, Double.NaN);
        Arrays.fill(early, 330, ROWS, Double.NaN);
        early[100] = Double.NaN;
        table.numbers("late", late)
                .numbers("early", early)
                .numbers("rain", echo(0, 0, 1))
                .plotted();
        TestResult result = run(ALL.with(InputOptions.PREPARE, Preparation.DIFFERENCE));

        assertEquals(List.of("late", "early", "early", "rain", "rain", "rain"), result.cells("links", "Series"));
        assertEquals(List.of("price", "price", "late", "price", "late", "early"), result.cells("links", "Reference"));
        double none = Double.NaN;
        assertArrayEquals(new double[] {5, 2, -3, none, none, none}, result.numbers("links", "Delay"), 0.3);
        double[] plain = result.numbers("links", "Unadjusted p-value");
        double[] adjusted = result.numbers("links", "P-value");
        assertEquals(4, adjusted[2] / plain[2], 1e-9);
        assertEquals(6 * 121, result.numbers("lags", "Lag").length);
        assertTrue(
                result.warns("column \"early\": 2 missing values"),
                result.warnings().toString());
        assertTrue(result.plot().isPresent());
    }

    @Test
    void amongAllPairsChanceMakesNoLinkAndAnEmptyColumnStopsNothing() {
        IntStream.range(0, 20).forEach(i -> table.numbers("noise " + i, echo(0, 0, 1)));
        table.numbers("empty", rows(t -> Double.NaN));
        TestResult result = run(ALL);

        assertEquals(22 * 21 / 2, result.cells("links", "Linked").size());
        assertTrue(Arrays.stream(result.numbers("links", "Unadjusted p-value")).anyMatch(p -> p < 0.05));
        assertTrue(Arrays.stream(result.numbers("links", "Linked")).noneMatch(linked -> linked == 1));
        assertTrue(Arrays.stream(result.numbers("links", "Delay")).allMatch(Double::isNaN));
        assertTrue(result.warns("21 of 231 pairs"), result.warnings().toString());
    }

    @Test
    void refusesSettingsThatContradictEachOther() {
        Values band = Values.NONE.with(LeadLagOptions.MIN_PERIOD, 32.0).with(LeadLagOptions.MAX_PERIOD, 6.0);
        assertThrows(SettingException.class, () -> run(band));
        assertThrows(SettingException.class, () -> run(ALL.with(InputOptions.GAPS, Gaps.SKIP)));
    }
}
