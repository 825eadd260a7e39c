package org.wavelets.analysis.run;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.series.InputSettings;

class TimeOrderTest {
    private static final InputSettings UNTIMED = InputSettings.DEFAULTS.withColumns("x");
    private static final InputSettings TIMED = UNTIMED.withTime("when");
    private static final LocalDate START = LocalDate.of(2021, 1, 1);

    @Test
    void rowsAreAnalysedInTimeOrderAndKeepTheirPlaces() {
        TestResult result = new TestTable()
                .texts("when", "1960-Q3", "1960Q1", null, "1960-Q4", "1960-Q2")
                .numbers("x", 3, 1, 99, 4, 2)
                .run(new Echo.Single(), TIMED);
        assertArrayEquals(new double[] {2, 0, NaN, 3, 1}, result.numbers("series", "x point"));
        assertEquals(List.of("1960Q1"), result.cells("summary", "Start"));
        assertEquals(List.of("quarters"), result.cells("summary", "Unit"));
        assertTrue(result.warns("is missing in 1 row (first in row 3)"));
    }

    @Test
    void repeatedTimesAreAnErrorOnlyWithinAGroup() {
        TestTable table = new TestTable()
                .numbers("when", 1, 2, 1)
                .texts("g", "a", "a", "b")
                .numbers("x", 1, 2, 3);
        DataException failure = assertThrows(DataException.class, () -> table.run(new Echo.Single(), TIMED));
        assertTrue(failure.getMessage().contains("has 1 twice, in row 1 and row 3"), failure.getMessage());
        assertEquals(
                List.of(), table.run(new Echo.Single(), TIMED.withGroups("g")).warnings());
    }

    @Test
    void ambiguousDatesNameTheSettingThatSettlesThem() {
        TestTable table = new TestTable()
                .texts("when", "01/02/2024", "03/07/2024", "04/11/2024")
                .numbers("x", 1, 2, 3);
        DataException failure = assertThrows(DataException.class, () -> table.run(new Echo.Single(), TIMED));
        assertEquals(Optional.of("date-order"), failure.setting());
    }

    @Test
    void weekendsHolidaysAndMonthLengthsAreEvenSpacing() {
        Stream<LocalDate> tradingDays = START.datesUntil(START.plusYears(9))
                .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
                .filter(day -> day.getMonthValue() != 12 || day.getDayOfMonth() < 24 || day.getDayOfMonth() > 26);
        TestResult daily = onDates(tradingDays, TIMED);
        assertEquals(List.of(), daily.warnings());
        assertEquals(List.of("business days"), daily.cells("summary", "Unit"));
        TestResult monthly =
                onDates(Stream.iterate(START, day -> day.plusMonths(1)).limit(40), TIMED);
        assertEquals(List.of(), monthly.warnings());
        assertEquals(List.of("months"), monthly.cells("summary", "Unit"));
    }

    @Test
    void absentPeriodsAreGaps() {
        Stream<LocalDate> days = START.datesUntil(START.plusYears(1)).filter(day -> day.getDayOfYear() / 5 != 20);
        assertTrue(onDates(days, TIMED).warns("5 missing values inside the series (longest run 5"));
        TestTable years =
                new TestTable().numbers("when", 1990, 1991, 1992, 1994).numbers("x", 1, 2, 3, 4);
        assertTrue(years.run(new Echo.Single(), TIMED).warns("first in the hole before row 4"));
    }

    @Test
    void withoutATimeColumnRowOrderStandsAndBackwardDatesAreReported() {
        TestResult result =
                onDates(Stream.iterate(START, day -> day.minusDays(1)).limit(3), UNTIMED);
        assertArrayEquals(new double[] {0, 1, 2}, result.numbers("series", "x point"));
        assertTrue(result.warns("Column \"when\" runs backwards (first at row 2)"));
    }

    @Test
    void aColumnThatOnlyLooksLikeTimeDoesNoHarm() {
        TestResult months = new TestTable()
                .numbers("month", 11, 12, 1, 2)
                .numbers("x", 1, 2, 3, 4)
                .run(new Echo.Single(), UNTIMED);
        assertEquals(List.of(), months.warnings());
        TestResult words = new TestTable()
                .texts("time", "early", "late")
                .numbers("x", 1, 2)
                .run(new Echo.Single(), UNTIMED);
        assertEquals(List.of(), words.warnings());
    }

    private static TestResult onDates(Stream<LocalDate> days, InputSettings settings) {
        LocalDate[] dates = days.toArray(LocalDate[]::new);
        return new TestTable()
                .dates("when", dates)
                .numbers("x", new double[dates.length])
                .run(new Echo.Single(), settings);
    }
}
