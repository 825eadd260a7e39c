package org.wavelets.analysis.run;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.AnalysisException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.node.periodogram.PeriodogramAnalysis;
import org.wavelets.analysis.node.periodogram.PeriodogramSettings;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Repeats;

/** Times in several columns, as numbers, and repeated. */
class TimeFormsTest {
    private static final InputSettings X = InputSettings.DEFAULTS.withColumns("x");

    /** Each case is three times in succession, with semicolons between the columns. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            year;month | 1999;11 | 1999;12 | 2000;1 | months | 1999-11-01
            month;year | Nov;1999 | Dec;1999 | Jan;2000 | months | 1999-11-01
            a;b;c | 2020;2;28 | 2020;2;29 | 2020;3;1 | days | 2020-02-28
            year;period | 1999;Q3 | 1999;Q4 | 2000;Q1 | quarters | 1999-Q3
            year;doy | 2020;365 | 2020;366 | 2021;1 | days | 2020-12-30
            year;week | 2014;52 | 2014;53 | 2015;1 | weeks | 2014-12-22
            date;time | 31/12/2020;22:00 | 31/12/2020;23:00 | 01/01/2021;00:00 | hours | 2020-12-31T22:00:00
            date;time | 31/12/2020;22.00.00 | 31/12/2020;23.00.00 | 01/01/2021;00.00.00 | hours | 2020-12-31T22:00:00
            date;clock | 20201231;958 | 20201231;959 | 20201231;1000 | minutes | 2020-12-31T09:58:00
            date;hour | 2020-12-31;23 | 2020-12-31;24 | 2021-01-01;1 | hours | 2020-12-31T23:00:00
            a | 2019-51 | 2019-52 | 2020-01 | weeks | 2019-51
            a | 201951 | 201952 | 202001 | weeks | 201951
            a | 2019-11 | 2019-12 | 2020-01 | months | 2019-11
            a | 2011-12 | 2012-13 | 2013-14 | years | 2011-12
            a | 2019.875 | 2019.958 | 2020.042 | months | 2019.875
            a | 2019.11 | 2019.12 | 2020.01 | months | 2019.11
            a | 20193 | 20194 | 20201 | quarters | 20193
            a | 1700000000 | 1700003600 | 1700007200 | hours | 1700000000
            a | 1700000000000 | 1700000060000 | 1700000120000 | minutes | 1700000000000
            time (s) | 5 | 6 | 7 | seconds | 5
            a | 2019364 | 2019365 | 2020001 | days | 2019364
            a | -315619200 | -315532800 | -315446400 | days | -315619200
            time_ms | 259200000 | 345600000 | 432000000 | days | 259200000
            """)
    void consecutiveTimesAreOrderedWithoutGaps(
            String header, String first, String second, String third, String unit, String start) {
        String[] names = header.split(";");
        TestTable table = new TestTable().numbers("x", 3, 1, 2);
        for (int i = 0; i < names.length; i++) {
            table.texts(names[i], third.split(";")[i], first.split(";")[i], second.split(";")[i]);
        }
        TestResult result =
                table.run(new Echo.Single(), X.withTime(names[0], Arrays.copyOfRange(names, 1, names.length)));
        assertArrayEquals(new double[] {2, 0, 1}, result.numbers("series", "x point"));
        assertEquals(List.of(), result.warnings());
        assertEquals(List.of(unit), result.cells("summary", "Unit"));
        assertEquals(List.of(start), result.cells("summary", "Start"));
    }

    @Test
    void partsThatMakeNoDateAreRefusedWithTheirRow() {
        TestTable table = new TestTable()
                .numbers("year", 2021, 2021)
                .numbers("month", 2, 2)
                .numbers("day", 28, 29)
                .numbers("x", 1, 2);
        assertTrue(refusal(table, X.withTime("year", "month", "day")).contains("row 2: \"2021-02-29\" is no day"));
        assertTrue(refusal(table, X.withTime("month", "day")).contains("do not make one time"));
        TestTable totals =
                new TestTable().texts("t", "2019-12", "2019-13", "2020-01").numbers("x", 1, 2, 3);
        assertTrue(refusal(totals, X.withTime("t")).contains("\"2019-13\" is no month"));
    }

    @Test
    void repeatedTimesAreMergedOrChosenFrom() {
        TestTable table = new TestTable().numbers("t", 2, 1, 2, 3, 2).numbers("x", 4, 1, NaN, 9, 6);
        Map<Repeats, double[]> expected = Map.of(
                Repeats.MEAN, new double[] {5, 1, 5, 9, 5},
                Repeats.SUM, new double[] {10, 1, 10, 9, 10},
                Repeats.FIRST, new double[] {4, 1, NaN, 9, NaN},
                Repeats.LAST, new double[] {NaN, 1, NaN, 9, 6});
        expected.forEach((repeats, values) -> {
            TestResult result = table.run(new Echo.Single(), X.withTime("t").with(InputOptions.REPEATS, repeats));
            assertArrayEquals(values, result.numbers("series", "x value"));
            assertEquals(List.of(), result.warnings());
        });
    }

    @Test
    void aStatedSamplingNamesTheUnit() {
        TestTable table = new TestTable().numbers("x", 1, 2, 3);
        InputSettings quarterly = X.with(InputOptions.SAMPLING_INTERVAL, "3 months");
        assertEquals(
                List.of("quarters"), table.run(new Echo.Single(), quarterly).cells("summary", "Unit"));
        assertTrue(
                refusal(table, quarterly.with(InputOptions.SAMPLING_RATE, "5")).contains("Give only one"));
        assertTrue(
                refusal(table, X.with(InputOptions.SAMPLING_INTERVAL, "0 days")).contains("is not a length of time"));
    }

    private static String refusal(TestTable table, InputSettings settings) {
        return assertThrows(AnalysisException.class, () -> table.run(new Echo.Single(), settings))
                .getMessage();
    }

    @ParameterizedTest
    @CsvSource({"256,0,64 to 128 Hz", "300,0,75 to 150 Hz", "400,0,100 to 200 Hz", "1,0.3,2 to 4 seconds"})
    void roundedOrJitteringTimesKeepTheirRateAndShowTheirHoles(double rate, double jitter, String band) {
        Random random = new Random(1);
        double[] times = IntStream.range(0, 3000)
                .mapToDouble(row -> Math.rint(1.7e12 + 1000 * (row + jitter * random.nextDouble()) / rate))
                .toArray();
        TestResult whole = periodogram(times);
        assertEquals(List.of(), whole.warnings());
        assertEquals(band, whole.cells("levels", "Band").get(0));
        TestResult holed = periodogram(IntStream.range(0, times.length)
                .filter(row -> row / 3 != 500)
                .mapToDouble(row -> times[row])
                .toArray());
        assertEquals(1, holed.warnings().size());
        assertTrue(holed.warns("3 missing values"));
    }

    @Test
    void stepsWhoseErrorsAddUpAreUneven() {
        Random random = new Random(1);
        double[] times = DoubleStream.iterate(0, time -> time + 0.6 + 0.8 * random.nextDouble())
                .limit(500)
                .toArray();
        assertTrue(periodogram(times).warns("unevenly spaced"));
    }

    @Test
    void timesOfDayGoOnPastMidnight() {
        TestResult result = new TestTable()
                .texts("t", "23:58", "23:59", "00:00", "00:01")
                .numbers("x", 1, 2, 3, 4)
                .run(new Echo.Single(), X.withTime("t"));
        assertArrayEquals(new double[] {0, 1, 2, 3}, result.numbers("series", "x point"));
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void datesThatRepeatWarnUnlessAnHourTellsThemApart() {
        TestTable table = new TestTable()
                .texts("date", "2020-01-01", "2020-01-01", "2020-01-02", "2020-01-02")
                .numbers("x", 1, 2, 3, 4);
        assertTrue(table.run(new Echo.Single(), X).warns("has 2020-01-01 more than once"));
        TestResult hourly = table.numbers("hour", 22, 23, 0, 1).run(new Echo.Single(), X);
        assertEquals(List.of(), hourly.warnings());
        assertEquals(List.of("hours"), hourly.cells("summary", "Unit"));
    }

    private static TestResult periodogram(double[] times) {
        return new TestTable()
                .numbers("t", times)
                .numbers("x", new Random(2).doubles(times.length).toArray())
                .run(new PeriodogramAnalysis(PeriodogramSettings.DEFAULTS), X.withTime("t"));
    }
}
