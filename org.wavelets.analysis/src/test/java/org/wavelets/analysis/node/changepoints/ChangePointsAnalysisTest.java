package org.wavelets.analysis.node.changepoints;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.core.change.ChangePoints;

class ChangePointsAnalysisTest {
    private final Random random = new Random(4);

    /** A season of 12 rows on a level that falls from 50 to 30 at row 61, with a gap and an outlier. */
    private TestTable sales() {
        double[] values = IntStream.range(0, 120)
                .mapToDouble(t -> (t < 60 ? 50 : 30) + 5 * Math.sin(Math.PI * t / 6) + random.nextGaussian())
                .toArray();
        values[20] = Double.NaN;
        values[90] = 80;
        return new TestTable().numbers("sales", values);
    }

    private static ChangePointsAnalysis analysis(int minSegment, boolean findsSeasons) {
        return new ChangePointsAnalysis(ChangePoints.defaults().withMinSegment(minSegment), minSegment, findsSeasons);
    }

    @Test
    void theThreeTablesTellTheSameStory() {
        TestResult result = sales().plotted().run(analysis(5, true));
        assertEquals(List.of("events", "segments", "series"), result.tableNames());
        assertEquals(List.of("At row 61 the level of sales fell from 50 to 30."), result.cells("events", "Summary"));
        assertEquals(List.of("level"), result.cells("events", "Kind"));
        for (String time : List.of("Time", "Time lower", "Time upper")) {
            assertArrayEquals(new double[] {61}, result.numbers("events", time));
        }
        assertArrayEquals(new double[] {1, 61}, result.numbers("segments", "Start"));
        assertArrayEquals(new double[] {60, 120}, result.numbers("segments", "End"));
        assertArrayEquals(new double[] {59, 60}, result.numbers("segments", "Rows"));
        assertArrayEquals(new double[] {1, 1}, result.numbers("segments", "Standard deviation"), 0.25);

        double[] segments = result.numbers("series", "sales segment");
        assertArrayEquals(new double[] {Double.NaN, 1, 2}, new double[] {segments[20], segments[59], segments[60]});
        assertEquals(result.numbers("events", "After")[0], result.numbers("series", "sales level")[60]);
        assertTrue(result.notes("a season of 12 rows")
                && result.notes("1 isolated outlier counted as no change (row 91)"));
        assertTrue(result.plot().isPresent());
    }

    @Test
    void seasonsCanBeLeftAlone() {
        assertFalse(sales().run(analysis(5, false)).notes("season"));
    }

    @Test
    void aShortestSegmentThatLeavesNoRoomIsReported() {
        TestResult result = sales().run(analysis(70, true));
        assertTrue(result.warns("do not hold two segments of 70 rows"));
        assertEquals(List.of(), result.cells("events", "Kind"));
    }
}
