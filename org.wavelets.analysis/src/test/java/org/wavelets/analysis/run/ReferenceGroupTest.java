package org.wavelets.analysis.run;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.SettingException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.InputSettings;

class ReferenceGroupTest {
    private static final InputSettings NORTH = InputSettings.DEFAULTS
            .withColumns("x")
            .withGroups("region")
            .withTime("year")
            .with(InputOptions.REFERENCE_GROUP, "north");

    private final TestTable panel = new TestTable()
            .texts("region", "South", "South", "South", "North", "North", "North", "West", "West")
            .texts("item", "a", "a", "a", "a", "a", "a", "b", "b")
            .numbers("year", 2003, 2002, 2001, 2002, 2003, 2004, 2003, 2004)
            .numbers("x", 30, 20, 10, 2, 3, 4, 300, 400)
            .numbers("y", 0, 0, 0, 5, 6, 7, 0, 0);

    @Test
    void eachOtherGroupIsMatchedByTime() {
        TestResult result = panel.run(new Echo.Pair(), NORTH);
        assertArrayEquals(new double[] {27, 18, NaN, NaN, NaN, NaN, 297, 396}, result.numbers("series", "x value"));
        assertEquals(List.of("South", "West"), result.cells("summary", "region"));
        assertEquals(List.of("North", "North"), result.cells("summary", "Reference"));
        assertEquals(List.of(), result.warnings());
        assertArrayEquals(
                result.numbers("series", "x value"),
                panel.run(new Echo.Pair(), NORTH.withTime("")).numbers("series", "x value"));
    }

    @Test
    void anotherColumnOfTheReferenceGroupServesThatGroupToo() {
        TestResult result = panel.run(new Echo.Pair(), NORTH.withReference("y"));
        assertArrayEquals(new double[] {24, 15, NaN, -3, -3, -3, 294, 393}, result.numbers("series", "x value"));
    }

    @Test
    void furtherGroupColumnsMustAgree() {
        TestResult result = panel.run(new Echo.Pair(), NORTH.withGroups("item", "region"));
        assertArrayEquals(new double[] {45, NaN}, result.numbers("summary", "Sum"));
        assertTrue(result.warns("the reference group \"North\" has no series to match it"));
    }

    @Test
    void aCodeBesideTheNameNeedNotAgree() {
        TestResult result = panel.texts("code", "S", "S", "S", "N", "N", "N", "W", "W")
                .run(new Echo.Pair(), NORTH.withGroups("region", "code"));
        assertArrayEquals(new double[] {45, 693}, result.numbers("summary", "Sum"));
    }

    @Test
    void mistakesNameTheirRemedy() {
        InputSettings misspelt = NORTH.with(InputOptions.REFERENCE_GROUP, "Nort");
        assertTrue(assertThrows(DataException.class, () -> panel.run(new Echo.Pair(), misspelt))
                .getMessage()
                .contains("Did you mean \"North\""));
        assertEquals(
                Optional.of("group"),
                assertThrows(SettingException.class, () -> panel.run(new Echo.Pair(), NORTH.withGroups()))
                        .setting());
    }
}
