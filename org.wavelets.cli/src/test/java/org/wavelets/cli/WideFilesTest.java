package org.wavelets.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.analysis.Messages;

/** Files whose time runs across the columns. */
class WideFilesTest {
    private static final int YEARS = 10;
    private static final int VALUES = 12 * YEARS - 4;
    private static final String MONTHS = "Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep,Oct,Nov,Dec";
    private static final String HEADER = "Year," + MONTHS + "\n";
    private static final String ROWS = years(year -> row(year, "***") + "\n");
    private static final String WITH_MEANS = years(year -> row(year, "***") + "," + mean(year) + "\n");
    private static final double[] SERIES =
            IntStream.range(0, VALUES).mapToDouble(WideFilesTest::value).toArray();

    private static double value(int month) {
        return (month * 37 % 101 - 50) / 4.0;
    }

    private static String mean(int year) {
        return Messages.format(
                "%.2f",
                IntStream.range(0, 12)
                                .mapToDouble(month -> value(12 * year + month))
                                .sum()
                        / 12);
    }

    private static String row(int year, String toCome) {
        return IntStream.range(12 * year, 12 * year + 12)
                .mapToObj(month -> month < VALUES ? Messages.format("%.2f", value(month)) : toCome)
                .collect(Collectors.joining(",", (2000 + year) + ",", ""));
    }

    private static String years(IntFunction<String> line) {
        return IntStream.range(0, YEARS).mapToObj(line).collect(Collectors.joining());
    }

    private static String aligned(String csv) {
        return csv.lines()
                .map(line -> Stream.of(line.split(",", -1))
                        .map(cell -> Messages.format("%8s", cell))
                        .collect(Collectors.joining()))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static CommandRun run(String file, String... options) {
        return CommandRun.piped(
                file,
                Stream.concat(Stream.of("decompose", "-", "--levels", "1"), Stream.of(options))
                        .toArray(String[]::new));
    }

    static Stream<Arguments> forms() {
        String notes = "\nDivide by 100, to get degrees.\nBase period 1951 to 1980\n";
        String blanks = years(year -> row(year, "") + "," + mean(year) + "\n");
        return Stream.of(
                arguments("plain", HEADER + ROWS),
                arguments("no header", ROWS),
                arguments("years with a point", HEADER + ROWS.replaceAll("(?m)^(\\d{4})", "$1.0")),
                arguments(
                        "years with a comma, and no header",
                        ROWS.replaceAll("(?m)^2", "\"2,").replaceAll("(?m)^(\"2,\\d{3})", "$1\"")),
                arguments("numbered rows", "," + HEADER + years(year -> year + "," + row(year, "") + "\n")),
                arguments(
                        "a yearly mean first",
                        "Year,Annual," + MONTHS + "\n"
                                + years(year -> row(year, "").replaceFirst(",", "," + mean(year) + ",") + "\n")),
                arguments("a yearly mean", "Year," + MONTHS + ",J-D\n" + WITH_MEANS),
                arguments("a yearly mean and no header", WITH_MEANS),
                arguments("a title and notes", "Land and ocean, monthly\n" + HEADER + ROWS + notes),
                arguments("a mean over the years", HEADER + ROWS + "1961-1990" + ",1.5".repeat(12) + "\n"),
                arguments(
                        "semicolons",
                        (HEADER + ROWS).replace(',', ';').replace('.', ',').replace("\n", "\r\n")),
                arguments("tabs", (HEADER + ROWS).replace(',', '\t').replace("\n", "\r")),
                arguments("German", "Jahr,Jan,Feb,Mär,Apr,Mai,Jun,Jul,Aug,Sep,Okt,Nov,Dez\n" + ROWS),
                arguments("initials", "yr,J,F,M,A,M,J,J,A,S,O,N,D\n" + ROWS),
                arguments("numbered months", "year,1,2,3,4,5,6,7,8,9,10,11,12\n" + ROWS),
                arguments("names in a comment", "# An index\n# " + (HEADER + ROWS).replace(',', ' ')),
                arguments("spaces, and notes", "Anomalies from 1951\n\n" + aligned(HEADER + ROWS) + notes),
                arguments("no name above the years", aligned("," + MONTHS + "\n" + ROWS)),
                arguments("blanks before the mean", aligned("Year," + MONTHS + ",Ann\n" + blanks)),
                arguments(
                        "a short last year", (HEADER + ROWS).replace(",***", "").replace(',', ' ')),
                arguments(
                        "a span and a code", " 2000 2009\n" + aligned(ROWS) + "  -99.99\n  An index\n see 2 sources\n"),
                arguments("the header again", HEADER + ROWS.replace("\n2005", "\n\n" + HEADER + "2005")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void aYearToARowIsOneMonthlySeries(String name, String file) {
        CommandRun run = run(file).succeeded().said("Note: ", "monthly");
        assertArrayEquals(SERIES, run.numbers("Value"));
        assertEquals("2009-08", run.texts("Month").get(VALUES - 1));
        assertFalse(run.err().contains("Warning"), run.err());
        assertEquals(
                run.out(),
                CommandRun.in(Path.of(""), file.getBytes(UTF_16), List.of("decompose", "-", "--levels", "1"))
                        .out());
    }

    @Test
    void theNewestYearMayComeFirst() {
        String reversed = HEADER + years(year -> row(YEARS - 1 - year, "") + "\n");
        double[] detail = run(reversed).numbers("Value detail 1");
        assertEquals(run(HEADER + ROWS).numbers("Value detail 1")[0], detail[detail.length - 12], 1e-12);
    }

    @Test
    void aNamedMonthIsThatColumn() {
        double[] marches = IntStream.range(0, YEARS)
                .mapToDouble(year -> value(12 * year + 2))
                .toArray();
        assertArrayEquals(
                marches, run(HEADER + ROWS, "--column", "Mar", "--time", "Year").numbers("Mar"));
        assertArrayEquals(marches, run(ROWS, "--column", "Column 4").numbers("Column 4"));
    }

    @Test
    void theYearsMayBeNamedAsTheTime() {
        assertArrayEquals(SERIES, run(HEADER + ROWS, "--time", "year").numbers("Value"));
    }

    @Test
    void twelveOtherColumnsAreNoMonths() {
        assertEquals(YEARS, run("year,a,b,c,d,e,f,g,h,i,j,k,l\n" + ROWS).numbers("a").length);
        assertEquals(YEARS, run(years(year -> row(year, "1") + ",500\n")).numbers("Column 2").length);
    }

    @Test
    void aSecondTableOfMonthsIsNotJoinedToTheFirst() {
        CommandRun run = run(aligned(HEADER + ROWS) + "\nSTANDARDIZED DATA\n\n" + aligned(HEADER + ROWS));
        assertArrayEquals(
                SERIES, run.said("Warning: A second table", "--header-line 15").numbers("Value"));
    }

    @Test
    void aYearThatStartsInOctoberIsRefused() {
        run("Year,Oct,Nov,Dec,Jan,Feb,Mar,Apr,May,Jun,Jul,Aug,Sep\n" + ROWS).failed(1, "Line 1", "Oct", "--column");
    }

    @Test
    void yearsAcrossTheColumnsAreASeriesForEachRow() {
        String file = """
            "Data Source","Indicators",

            "Country","Code","2001","2002","2003","2004","2005","2006","2007","2008",
            "North","N","1","4","2","8","5","7","3","6",
            "South","S","","3","1","2","9","4","6","5",
            """;
        CommandRun run = run(file, "--wavelet", "haar").said("across the columns");
        assertEquals(List.of("Country", "Code", "Year", "Value"), run.header().subList(0, 4));
        assertEquals("2002", run.texts("Year").get(9));
        assertEquals(3, run.numbers("Value")[9]);
        // A Haar detail is a quarter of the second difference, and does not reach into the other country.
        assertEquals(0.75, run.numbers("Value detail 1")[7], 1e-12);
        assertArrayEquals(new double[] {4, 3}, run(file, "--column", "2002").numbers("2002"));
    }

    @Test
    void quartersMayRunAcrossTheColumns() {
        CommandRun run = run("geo,2020-Q1,2020-Q2,2020-Q3,2020-Q4,2021-Q1\nAT,1,2,4,8,16\n");
        assertArrayEquals(new double[] {1, 2, 4, 8, 16}, run.numbers("Value"));
    }

    @Test
    void fourQuartersAcrossAreOneSeries() {
        CommandRun run = run("Year,Q1,Q2,Q3,Q4\n2001,1,2,4,8\n2002,3,5,7,\n");
        assertArrayEquals(new double[] {1, 2, 4, 8, 3, 5, 7}, run.numbers("Value"));
        assertEquals("2002-Q1", run.texts("Quarter").get(4));
    }

    @Test
    void monthsDownAndYearsAcrossAreOneSeries() {
        String file = "Month," + years(year -> 2000 + year + ",") + "\n"
                + IntStream.range(0, 12)
                        .mapToObj(month ->
                                MONTHS.split(",")[month] + "," + years(year -> value(12 * year + month) + ",") + "\n")
                        .collect(Collectors.joining());
        CommandRun run = run(file, "--wavelet", "haar");
        assertEquals("2003-02", run.texts("Month").get(YEARS + 3));
        assertEquals((2 * value(37) - value(36) - value(38)) / 4, run.numbers("Value detail 1")[YEARS + 3], 1e-12);
    }

    @Test
    void monthsWithoutFullYearsDrawAWarning() {
        run(HEADER + ROWS.replaceAll("(?m)^20", "")).succeeded().said("Warning: Line 1 has twelve months across");
    }

    @Test
    void eurostatsFlagsAreNoPartOfTheValues() {
        CommandRun run = run("unit,geo\\TIME_PERIOD\t2001 \t2002 \t2003 \t2004 \t2005 \t2006 \n"
                + "PC,AT\t: c\t1.5 \t2 b\t4 \t8 ep\t9 p\n");
        assertArrayEquals(new double[] {Double.NaN, 1.5, 2, 4, 8, 9}, run.numbers("Value"));
    }

    @Test
    void tablesSideBySideWarnWhereTheirDatesDiffer() {
        String file = "date,a,,date,b\n"
                + years(row ->
                        "2020-01-1" + row + "," + value(row) + ",,2020-02-1" + row + "," + value(row + 3) + "\n");
        run(file, "--column", "b").succeeded().said("tables side by side", "line 2");
        assertFalse(run(file, "--column", "b", "--time", "date (#1)")
                .succeeded()
                .err()
                .contains("Warning"));
    }

    @Test
    void monthsMayComeInAnyOrderAndBeforeTheYear() {
        String file = (HEADER + ROWS)
                .lines()
                .map(line -> {
                    List<String> cells = Arrays.asList(line.split(","));
                    Collections.reverse(cells);
                    return String.join(",", cells) + "\n";
                })
                .collect(Collectors.joining());
        CommandRun run = run(file, "--wavelet", "haar");
        assertEquals("2000-11", run.texts("Month").get(1));
        assertEquals((2 * value(10) - value(9) - value(11)) / 4, run.numbers("Value detail 1")[1], 1e-12);
    }
}
