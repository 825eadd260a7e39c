package org.wavelets.analysis.run;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.series.SeasonChoice;

/** Which holes in the times are gaps, and which are nights, weekends, holidays and changes of the clocks. */
class CalendarTest {
    private static final InputSettings UNTIMED = InputSettings.DEFAULTS.withColumns("x");
    private static final InputSettings TIMED = UNTIMED.withTime("when");
    private static final LocalDateTime MONDAY = LocalDateTime.of(2021, 1, 4, 0, 0);

    @ParameterizedTest
    @EnumSource(names = {"NONE", "DIFFERENCE"})
    void absentRowsAreExactlyEmptyCells(Preparation preparation) {
        Random random = new Random(1);
        for (int minutes : new int[] {1, 60, 24 * 60, 7 * 24 * 60}) {
            List<LocalDateTime> times = every(minutes, 800, time -> true);
            double[] values = IntStream.range(0, times.size())
                    .mapToDouble(t -> t > 0 && random.nextInt(20) == 0 || t / 80 == 4 ? NaN : random.nextGaussian())
                    .toArray();
            int[] kept = IntStream.range(0, values.length)
                    .filter(t -> !Double.isNaN(values[t]))
                    .toArray();
            InputSettings settings = TIMED.withPreparation(preparation);
            TestResult blank = table(times, values).run(new Echo.Single(), settings);
            TestResult absent = table(
                            Arrays.stream(kept).mapToObj(times::get).toList(),
                            Arrays.stream(kept).mapToDouble(t -> values[t]).toArray())
                    .run(new Echo.Single(), settings);
            assertEquals(blank.cells("summary", "Sum"), absent.cells("summary", "Sum"));
            double[] points = blank.numbers("series", "x point");
            assertArrayEquals(
                    Arrays.stream(kept).mapToDouble(t -> points[t]).toArray(), absent.numbers("series", "x point"));
        }
    }

    @Test
    void nightsWeekendsAndHolidaysAreNoGapsButAnOutageIs() {
        List<LocalDateTime> times =
                new ArrayList<>(every(30, 48 * 40, time -> isOpen(time) && time.getDayOfYear() != 20));
        TestResult open = run(times, TIMED);
        assertEquals(List.of(), open.warnings());
        assertEquals(times.size(), length(open));
        times.subList(29, 32).clear();
        assertTrue(run(times, TIMED).warns("3 missing values"));
    }

    @Test
    void aSessionLacksItsFirstAndLastRowsButMayCloseEarly() {
        List<LocalDateTime> times = new ArrayList<>(every(30, 48 * 40, CalendarTest::isOpen));
        times.subList(14 * 20 + 7, 14 * 21).clear();
        times.subList(14 * 10 - 1, 14 * 10 + 2).clear();
        double[] values = times.stream()
                .mapToDouble(time -> time.getHour() == 10 ? 6 : -1)
                .toArray();
        TestResult result =
                table(times, values).run(new Echo.Single(), TIMED.with(InputOptions.SEASON, SeasonChoice.parse("14")));
        assertTrue(result.warns("3 missing values"));
        assertArrayEquals(new double[values.length], result.numbers("series", "x value"), 0.01);
    }

    @Test
    void sessionsThatSummerTimeShiftsHaveNoGaps() {
        ZoneId exchange = ZoneId.of("America/New_York");
        List<LocalDateTime> utc = every(30, 48 * 365, CalendarTest::isOpen).stream()
                .map(time -> LocalDateTime.ofInstant(time.atZone(exchange).toInstant(), ZoneId.of("UTC")))
                .toList();
        assertEquals(List.of(), run(utc, TIMED).warnings());
    }

    @Test
    void aMonthWithoutRowsLacksOnlyItsBusinessDays() {
        TestResult result = run(every(24 * 60, 365, day -> isWeekday(day) && day.getMonthValue() != 6), TIMED);
        assertTrue(result.warns("22 missing values"), result.warnings().toString());
    }

    @Test
    void aDayThatIsClosedEveryYearIsNoGap() {
        assertEquals(
                List.of(),
                run(every(24 * 60, 1100, day -> day.getMonthValue() != 12 || day.getDayOfMonth() != 25), TIMED)
                        .warnings());
    }

    @ParameterizedTest
    @CsvSource({"America/New_York,60", "Europe/Berlin,15", "Australia/Sydney,30"})
    void localTimesRunInTheirTrueOrderThroughBothChangesOfTheClocks(String zone, int minutes) {
        int count = 365 * 24 * 60 / minutes;
        List<LocalDateTime> times = new ArrayList<>(IntStream.range(0, count)
                .mapToObj(t -> LocalDateTime.ofInstant(
                        Instant.parse("2021-01-01T00:00:00Z").plusSeconds(60L * minutes * t), ZoneId.of(zone)))
                .toList());
        TestResult result = run(times, TIMED);
        assertEquals(List.of(), result.warnings());
        assertArrayEquals(IntStream.range(0, count).asDoubleStream().toArray(), result.numbers("series", "x point"));
        assertEquals(List.of(), run(times, UNTIMED).warnings());
        Collections.reverse(times);
        assertArrayEquals(
                IntStream.range(0, count).mapToDouble(t -> count - 1 - t).toArray(),
                run(times, TIMED).numbers("series", "x point"));
    }

    @Test
    void anHourThatRepeatsOnAnOrdinaryNightIsRefused() {
        List<LocalDateTime> times = new ArrayList<>(every(60, 100, time -> true));
        times.add(25, times.get(25));
        assertTrue(assertThrows(DataException.class, () -> run(times, TIMED))
                .getMessage()
                .contains("--repeats"));
    }

    @Test
    void holesInAColumnThatWasNotChosenDrawAWarning() {
        TestResult result = run(every(24 * 60, 100, day -> day.getDayOfYear() / 5 != 10), UNTIMED);
        assertEquals(95, length(result));
        assertTrue(result.warns("\"when\" has 1 hole, where 5 rows are absent (first from 2021-02-18 to 2021-02-24)"));
        assertEquals(
                List.of(),
                run(every(24 * 60, 100, CalendarTest::isWeekday), UNTIMED).warnings());
    }

    @Test
    void irregularTimesAndAMistypedYearAddNoPoints() {
        Random random = new Random(2);
        List<LocalDateTime> events = Stream.iterate(
                        MONDAY, time -> time.plusSeconds(1 + (long) (600 * random.nextExponential())))
                .limit(200)
                .toList();
        List<LocalDateTime> mistyped = new ArrayList<>(every(24 * 60, 199, day -> true));
        mistyped.add(MONDAY.plusYears(900));
        for (List<LocalDateTime> times : List.of(events, mistyped)) {
            TestResult result = run(times, TIMED);
            assertEquals(200, length(result));
            assertTrue(result.warns("unevenly spaced"));
        }
    }

    @Test
    void returnsAcrossNightsAreReportedOnlyWhereTheyDwarfTheRest() {
        List<LocalDateTime> times = every(30, 48 * 60, CalendarTest::isOpen);
        for (double night : new double[] {1, 8}) {
            Random random = new Random(3);
            double[] prices = new double[times.size()];
            Arrays.setAll(
                    prices,
                    t -> t == 0 ? 100 : prices[t - 1] + 0.1 * random.nextGaussian() * (t % 14 == 0 ? night : 1));
            TestResult result =
                    table(times, prices).run(new Echo.Single(), TIMED.withPreparation(Preparation.LOG_RETURN));
            assertEquals(night > 1, result.warns("overnight changes"));
        }
    }

    @Test
    void holidaysDoNotShiftAWeeklyPattern() {
        List<LocalDateTime> days = every(24 * 60, 700, day -> isWeekday(day) && day.getDayOfYear() % 37 != 0);
        double[] values = days.stream()
                .mapToDouble(day -> day.getDayOfWeek() == DayOfWeek.MONDAY ? 4 : -1)
                .toArray();
        TestResult result =
                table(days, values).run(new Echo.Single(), TIMED.with(InputOptions.SEASON, SeasonChoice.parse("5")));
        assertArrayEquals(new double[values.length], result.numbers("series", "x value"), 0.01);
        assertTrue(result.notes("a season of 5 business days"));
    }

    private static boolean isWeekday(LocalDateTime time) {
        return time.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0;
    }

    private static boolean isOpen(LocalDateTime time) {
        return isWeekday(time) && time.getHour() >= 9 && time.getHour() < 16;
    }

    private static List<LocalDateTime> every(int minutes, int slots, Predicate<LocalDateTime> kept) {
        return Stream.iterate(MONDAY, time -> time.plusMinutes(minutes))
                .limit(slots)
                .filter(kept)
                .toList();
    }

    private static TestTable table(List<LocalDateTime> times, double[] values) {
        return new TestTable().times("when", times).numbers("x", values);
    }

    private static TestResult run(List<LocalDateTime> times, InputSettings settings) {
        return table(times, new double[times.size()]).run(new Echo.Single(), settings);
    }

    private static double length(TestResult result) {
        return result.numbers("summary", "Length")[0];
    }
}
