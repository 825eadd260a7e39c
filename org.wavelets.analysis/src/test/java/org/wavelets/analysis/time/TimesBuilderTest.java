package org.wavelets.analysis.time;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimesBuilderTest {
    static Times read(DateOrder order, String... texts) {
        TimesBuilder builder = new TimesBuilder(order);
        Arrays.stream(texts).forEach(builder::addText);
        return builder.build();
    }

    static List<String> shown(Times times) {
        return Arrays.stream(times.values()).mapToObj(times.kind()::format).toList();
    }

    private static List<String> shown(String... texts) {
        return shown(read(DateOrder.AUTO, texts));
    }

    private static TimeFormatException refusal(DateOrder order, String... texts) {
        return assertThrows(TimeFormatException.class, () -> read(order, texts));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        622 | 622
        1960.25 | 1960.25
        -3 | -3
        1960-Q2 | 1960-Q2
        1960q2 | 1960-Q2
        Q2 1960 | 1960-Q2
        2Q60 | 1960-Q2
        1960:2 | 1960-Q2
        1960:02 | 1960-02-01
        1960M02 | 1960-02-01
        196002 | 1960-02-01
        2/1960 | 1960-02-01
        Feb-60 | 1960-02-01
        19580329 | 1958-03-29
        0622-07-16 | 0622-07-16
        29MAR1958 | 1958-03-29
        29. März 1958 | 1958-03-29
        Saturday, March 29th, 1958 | 1958-03-29
        1958年3月29日 | 1958-03-29
        2020-W01 | 2019-12-30
        2020-01-05 00:00:00 | 2020-01-05
        2020-01-05 12:30 a.m. | 2020-01-05T00:30:00
        2020-01-05T10:15:30.25+01:00[Europe/Paris] | 2020-01-05T09:15:30.25
        20200105T101530Z | 2020-01-05T10:15:30
        202001051015 | 2020-01-05T10:15:00
        01:00:30 | 3630
        """)
    void readsTheUsualSpellings(String text, String expected) {
        assertEquals(List.of(expected), shown(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"soon", "2021-02-29", "13/13/2020", "1960-Q5", "2020-01-05 25:00", "1,234", "May", "2021-W53"})
    void reportsTheRowOfTextThatIsNoTime(String text) {
        TimeFormatException failure = refusal(DateOrder.AUTO, "2020-01-01", " ", text, "also bad");
        assertEquals(2, failure.row());
        assertEquals(text, failure.text());
        assertFalse(failure.ambiguous());
        assertFalse(TimeText.looksLikeTime(text));
    }

    @Test
    void oneLateDayDecidesTheWholeColumn() {
        assertEquals(List.of("2024-02-01", "", "2024-02-13"), shown("01/02/2024", null, "13/02/2024"));
        assertEquals(List.of("2024-01-02", "2024-02-13"), shown("01/02/2024", "02/13/2024"));
    }

    @Test
    void evenSpacingDecidesAndIsReported() {
        Times times = read(DateOrder.AUTO, "01/11/2023", "01/12/2023", "01/01/2024", "01/02/2024");
        assertEquals(List.of("2023-11-01", "2023-12-01", "2024-01-01", "2024-02-01"), shown(times));
        assertTrue(times.notes().get(0).contains("day first"));
    }

    @Test
    void twoEvenReadingsNeedTheOrder() {
        String[] texts = {"01/01/2024", "01/02/2024", "01/03/2024"};
        TimeFormatException failure = refusal(DateOrder.AUTO, texts);
        assertTrue(failure.ambiguous());
        assertEquals(1, failure.row());
        assertEquals("2024-03-01", shown(read(DateOrder.DAY_FIRST, texts)).get(2));
        assertEquals("2024-01-03", shown(read(DateOrder.MONTH_FIRST, texts)).get(2));
    }

    @Test
    void contradictionsAreRefused() {
        assertEquals(1, refusal(DateOrder.AUTO, "13/02/2024", "02/14/2024").row());
        assertEquals(0, refusal(DateOrder.MONTH_FIRST, "13/02/2024").row());
        assertEquals(1, refusal(DateOrder.AUTO, "2024-02-13", "45336").row());
        assertEquals(1, refusal(DateOrder.AUTO, "45336", "2024-02-13").row());
    }

    @Test
    void shortYearsStayInOrderAcrossTheCentury() {
        Times times = read(DateOrder.AUTO, "31/12/45", "31/12/75", "31/12/99", "29/02/00");
        assertEquals(List.of("1945-12-31", "1975-12-31", "1999-12-31", "2000-02-29"), shown(times));
        assertEquals(List.of("Years of two digits were read as 1945 to 2000."), times.notes());
    }

    @Test
    void oneInvalidDateKeepsNumbersAsNumbers() {
        assertEquals(List.of("200012", "200013"), shown("200012", "200013"));
        assertEquals(List.of("200012", "20001201"), shown("200012", "20001201"));
    }

    @Test
    void summerTimeLeavesDailyDataEvenAndHourlyDataInOrder() {
        assertEquals(
                List.of("2024-03-10", "2024-03-11"), shown("2024-03-10 00:00:00-05:00", "2024-03-11 00:00:00-04:00"));
        assertEquals(
                List.of("2024-10-27T00:30:00", "2024-10-27T01:30:00"),
                shown("2024-10-27T02:30+02:00", "2024-10-27T02:30+01:00"));
    }

    @Test
    void typedCellsCountSecondsSince1970() {
        TimesBuilder builder = new TimesBuilder(DateOrder.AUTO);
        builder.addDate(LocalDate.of(1970, 1, 2));
        builder.addMissing();
        builder.addDateTime(LocalDateTime.of(1969, 12, 31, 23, 59));
        builder.addInstant(Instant.ofEpochMilli(1500));
        Times times = builder.build();
        assertEquals(TimeKind.DATE_TIME, times.kind());
        assertArrayEquals(new double[] {86_400, Double.NaN, -60, 1.5}, times.values());
    }
}
