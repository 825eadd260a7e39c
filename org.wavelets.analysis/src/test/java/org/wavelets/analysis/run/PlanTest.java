package org.wavelets.analysis.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.AnalysisException;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.run.plan.Plan;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Series;

class PlanTest {
    private static final InputSettings DEFAULTS = InputSettings.DEFAULTS;

    private final TestTable prices = new TestTable()
            .numbers("Year", 1, 2)
            .texts("Name", "a", "b")
            .numbers("Open", 3, 4)
            .numbers("Close/Last", 5, 7);

    @Test
    void theGuessPassesOverTimesAndIsReported() {
        assertEquals(
                List.of("No column was chosen, so \"Close/Last\" is analysed."),
                prices.run(new Echo.Single()).notes());
        TestResult nile =
                new TestTable().numbers("year", 1, 2).numbers("minimum", 3, 4).run(new Echo.Single());
        assertEquals(List.of("minimum"), nile.cells("summary", "Series"));
        assertEquals(List.of("years"), nile.cells("summary", "Unit"));
        TestResult pair = prices.run(new Echo.Pair());
        assertEquals(List.of("Open"), pair.cells("summary", "Series"));
        assertEquals(List.of("Close/Last"), pair.cells("summary", "Reference"));
    }

    @Test
    void namesMatchWhateverTheirCaseAndMistakesGetTheNearest() {
        assertEquals(
                List.of("Open"),
                prices.run(new Echo.Single(), DEFAULTS.withColumns(" open")).cells("summary", "Series"));
        assertFails(prices, DEFAULTS.withColumns("Opne"), "Did you mean \"Open\"?");
        assertFails(prices, DEFAULTS.withColumns("close"), "Did you mean \"Close/Last\"?");
        assertFails(prices, DEFAULTS.withColumns("Nam"), "Did you mean \"Year\"?");
        assertFails(prices, DEFAULTS.withGroups("Nam"), "Did you mean \"Name\"?");
        assertFails(prices, DEFAULTS.withColumns("Name"), "holds text, not numbers");
        assertFails(prices, DEFAULTS.withColumns("Year").withTime("Year"), "already the time column");
    }

    @Test
    void tablesWithNothingToAnalyseAreRefused() {
        assertFails(new TestTable().numbers("x"), DEFAULTS, "no rows");
        assertFails(new TestTable().texts("x", "a"), DEFAULTS, "no numeric column");
        assertFails(new TestTable().numbers("x", Double.NaN), DEFAULTS, "Column \"x\": it has no values");
    }

    @Test
    void collidingNamesAreNumbered() {
        TestResult result = new TestTable()
                .numbers("x", 1)
                .numbers("x value", 2)
                .texts("Sum", "a")
                .run(new Echo.Single(), DEFAULTS.withColumns("x").withGroups("Sum"));
        assertEquals(List.of("x value (#1)", "x point"), result.columnNames("series"));
        assertEquals(List.of("Sum (#1)", "Series", "Length", "Sum", "Unit", "Start"), result.columnNames("summary"));
    }

    @Test
    void groupsFormFromAllTheirColumnsAndMissingIsAKey() {
        TestResult result = new TestTable()
                .texts("g", "a", "a", null, "a", null, "null")
                .texts("h", "p", "q", "p", "p", "p", "p")
                .numbers("x", 1, 2, 4, 8, 16, 32)
                .run(new Echo.Single(), DEFAULTS.withGroups("g", "h"));
        assertEquals(Arrays.asList("a", "a", null, "null"), result.cells("summary", "g"));
        assertArrayEquals(new double[] {9, 2, 20, 32}, result.numbers("summary", "Sum"));
    }

    @Test
    void thousandsOfGroupsKeepTheirOrderAndTheirWarningsStayFew() {
        int groups = 3000;
        TestResult result = new TestTable()
                .numbers(
                        "g",
                        IntStream.range(0, 2 * groups)
                                .mapToDouble(row -> row % groups)
                                .toArray())
                .numbers(
                        "x",
                        IntStream.range(0, 2 * groups)
                                .mapToDouble(row -> row % 2 == 0 ? row : Double.NaN)
                                .toArray())
                .run(new Echo.Single(), DEFAULTS.withColumns("x").withGroups("g"));
        assertArrayEquals(
                IntStream.range(0, groups)
                        .mapToDouble(group -> group % 2 == 0 ? 2 * group + groups : Double.NaN)
                        .toArray(),
                result.numbers("summary", "Sum"));
        assertEquals(6, result.warnings().size());
        assertTrue(result.warns("1,495 more warnings"));
    }

    @Test
    void aFailingPlotOnlyWarns() {
        TestResult result = prices.plotted().run(new Echo.Single() {
            @Override
            public void analyse(Series series, Output output) {
                super.analyse(series, output);
                output.figure(() -> {
                    throw new InternalError(new IllegalStateException("no fonts"));
                });
            }
        });
        assertEquals(12, result.numbers("summary", "Sum")[0]);
        assertTrue(result.plot().isEmpty() && result.warns("The plot could not be drawn (no fonts)"));
    }

    @Test
    void workPastTheHeapOrALimitIsRefusedBeforeItStarts() {
        Analysis greedy = new Echo.Single() {
            @Override
            public long workingBytes(int length, Job.Wanted wanted) {
                return 1L << 50;
            }
        };
        assertTrue(assertThrows(DataException.class, () -> prices.run(greedy))
                .getMessage()
                .contains("-Xmx"));
        Plan plan = new Plan(greedy, DEFAULTS, prices.schema());
        assertTrue(assertThrows(DataException.class, () -> plan.newInput(Limits.MAX_ROWS + 1L))
                .getMessage()
                .contains("the limit is 500,000,000"));
    }

    @Test
    void aCancelledRunStops() {
        TestTable cancelled = new TestTable() {
            @Override
            public boolean isCancelled() {
                return true;
            }
        };
        assertThrows(
                CancellationException.class, () -> cancelled.numbers("x", 1, 2).run(new Echo.Single()));
    }

    private static void assertFails(TestTable table, InputSettings settings, String text) {
        String message = assertThrows(AnalysisException.class, () -> table.run(new Echo.Single(), settings))
                .getMessage();
        assertTrue(message.contains(text), message);
    }

    @Test
    void aGuessThatTheRowsShowToBeACounterDrawsAWarning() {
        TestTable table = new TestTable()
                .numbers("ticket", IntStream.range(0, 50).asDoubleStream().toArray())
                .numbers("x", new double[50]);
        assertTrue(table.run(new Echo.Single())
                .warns("\"ticket\" was only guessed to be a series, and holds what looks like a counter"));
    }
}
