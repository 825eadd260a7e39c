package org.wavelets.analysis.run;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;

class GapsAndPreparationTest {
    private static final InputSettings X = InputSettings.DEFAULTS.withColumns("x");

    private final TestTable gappy = new TestTable().numbers("x", NaN, 1, NaN, Double.POSITIVE_INFINITY, 7, NaN, 9, NaN);

    @Test
    void endsAreTrimmedAndGapsInterpolatedButStayMissing() {
        TestResult result = gappy.run(new Echo.Single(), X);
        assertArrayEquals(new double[] {NaN, 0, NaN, NaN, 3, NaN, 5, NaN}, result.numbers("series", "x point"));
        assertEquals(1 + 3 + 5 + 7 + 8 + 9, result.numbers("summary", "Sum")[0]);
        assertTrue(result.warns("3 missing values inside the series (longest run 2, first in row 3) were interp"));
    }

    @Test
    void skippedGapsCloseUp() {
        TestResult result = gappy.run(new Echo.Single(), X.withGaps(Gaps.SKIP));
        assertArrayEquals(new double[] {NaN, 0, NaN, NaN, 1, NaN, 2, NaN}, result.numbers("series", "x point"));
        assertTrue(result.warns("were skipped"));
    }

    @Test
    void failingOnGapsNamesTheRowAndSparesTheEnds() {
        DataException failure =
                assertThrows(DataException.class, () -> gappy.run(new Echo.Single(), X.withGaps(Gaps.FAIL)));
        assertTrue(failure.getMessage().contains("row 3"));
        TestResult trimmed = new TestTable().numbers("x", NaN, 1, 2, NaN).run(new Echo.Single(), X.withGaps(Gaps.FAIL));
        assertEquals(List.of(), trimmed.warnings());
    }

    @Test
    void changesAreTakenWithinEachGroupAndBelongToTheLaterRow() {
        TestTable table = new TestTable().texts("g", "a", "b", "a", "b", "a").numbers("x", 1, 10, 2, 40, 8);
        InputSettings grouped = X.withGroups("g");
        assertArrayEquals(
                new double[] {NaN, NaN, 1, 30, 6},
                table.run(new Echo.Single(), grouped.withPreparation(Preparation.DIFFERENCE))
                        .numbers("series", "x value"));
        assertArrayEquals(
                new double[] {NaN, NaN, Math.log(2), Math.log(4), Math.log(4)},
                table.run(new Echo.Single(), grouped.withPreparation(Preparation.LOG_RETURN))
                        .numbers("series", "x value"),
                1e-15);
    }

    @Test
    void aSmallReturnOnALargeLevelKeepsItsDigits() {
        TestResult result = new TestTable()
                .numbers("x", 1e9, 1e9 + 0.125)
                .run(new Echo.Single(), X.withPreparation(Preparation.LOG_RETURN));
        assertEquals(1.25e-10 - 1.25e-10 * 1.25e-10 / 2, result.numbers("series", "x value")[1], 1e-24);
    }

    @Test
    void aValueWithoutALogarithmSpoilsOnlyItsOwnSeries() {
        TestTable table = new TestTable().numbers("x", 1, 0, 2).numbers("y", 1, Math.E, 1);
        InputSettings logs = X.withPreparation(Preparation.LOG);
        TestResult result = table.run(new Echo.Single(), logs.withColumns("x", "y"));
        assertArrayEquals(new double[] {NaN, 1}, result.numbers("summary", "Sum"));
        assertTrue(result.warns("Column \"x\" has no results: it has the value 0 in row 2"));
        assertThrows(DataException.class, () -> table.run(new Echo.Single(), logs));
    }

    @Test
    void pairsAreComparedWhereTheyOverlap() {
        TestTable table =
                new TestTable().numbers("r", 1, 2, 3, NaN, 5, 6, NaN).numbers("x", NaN, NaN, 13, 14, 15, 16, 17);
        TestResult result = table.run(new Echo.Pair(), X.withReference("r"));
        assertArrayEquals(new double[] {NaN, NaN, 10, NaN, 10, 10, NaN}, result.numbers("series", "x value"));
        assertEquals(40, result.numbers("summary", "Sum")[0]);
        assertEquals(List.of("r"), result.cells("summary", "Reference"));
    }

    @Test
    void pairsWithoutOverlapAreRefused() {
        TestTable table = new TestTable().numbers("r", 1, 2, NaN, NaN).numbers("x", NaN, NaN, 3, 4);
        DataException failure =
                assertThrows(DataException.class, () -> table.run(new Echo.Pair(), X.withReference("r")));
        assertTrue(failure.getMessage().contains("no row in common"));
    }
}
