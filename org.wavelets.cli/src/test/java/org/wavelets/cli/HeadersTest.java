package org.wavelets.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each value stands under its own name, or the user is told that it may not. */
class HeadersTest {
    private static final String SPACED = "2000  1  349.5 28\n2000  2  351.5 29\n2000  3  352.5 30\n2000  4  350.5 27\n";
    private static final double[] MEANS = {349.5, 351.5, 352.5, 350.5};
    private static final String TEN_ROWS =
            IntStream.range(0, 10).mapToObj(t -> t + "," + t * t + "\n").collect(Collectors.joining());

    private static CommandRun run(String file, String... options) {
        return CommandRun.piped(
                file,
                Stream.concat(Stream.of("periodogram", "-", "--levels", "1"), Stream.of(options))
                        .toArray(String[]::new));
    }

    private static List<String> names(CommandRun run) {
        return run.header().subList(0, run.header().size() - 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Means\n#\n# year month mean days\n",
                "#Means\n#year month mean days\n",
                "## year, month, mean, days\n",
                "#\tyear\tmonth\tmean\tdays\n",
                "# year month mean days\n# ------------\n\n",
                "Station 4\n# year month mean days\n"
            })
    void aHeaderInTheLastCommentIsUsedIfItFits(String comments) {
        CommandRun run = run(comments + SPACED, "--column", "mean");
        assertEquals(List.of("year", "month", "mean", "days"), names(run));
        assertArrayEquals(MEANS, run.numbers("mean"));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t"})
    void theCommentMarkIsNoColumnWithAnySeparator(String separator) {
        String rows = SPACED.replaceAll(" +", separator);
        for (String header : List.of("#,year,month,mean,days\n".replace(",", separator), "# year month mean days\n")) {
            assertArrayEquals(MEANS, run(header + rows, "--column", "mean").numbers("mean"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#   decimal  monthly\n#    date    average  days\n", "# These are monthly means.\n"})
    void aCommentThatDoesNotFitLeavesTheColumnsNumbered(String comments) {
        CommandRun run = run(comments + SPACED, "--column", "Column 3").said("Note: The last comment", "4 columns");
        assertArrayEquals(MEANS, run.numbers("Column 3"));
        run(comments + SPACED, "--column", "average").failed(2, "The last comment", "average");
    }

    @Test
    void commentsAmongTheRowsAreNoRows() {
        String file = "year month mean days\n" + SPACED.replace("\n2000  3", "\n# a new sensor\n2000  3") + "# end\n";
        assertArrayEquals(MEANS, run(file, "--column", "mean").numbers("mean"));
    }

    @Test
    void aHashMayStillStartAValueOrAName() {
        assertEquals(List.of("#a", "#b"), run("tag,x\n#a,1\n#b,2\n").texts("tag"));
        assertEquals(List.of("# of items", "x"), names(run("# of items,x\n1,5\n2,7\n")));
        assertEquals(3, run("t,x\n1,1\n#N/A,2\n3,4\n").numbers("x").length);
    }

    @Test
    void namesWithSpacesDoNotShiftInAFileWithSpaces() {
        assertArrayEquals(MEANS, run("year month mean (ppm) days\n" + SPACED).numbers("mean (ppm)"));
        assertArrayEquals(MEANS, run("year  month  mean level  days\n" + SPACED).numbers("mean level"));
        assertArrayEquals(
                MEANS,
                run("the year month mean days\n" + SPACED)
                        .said("Warning", "5 names", "4 cells")
                        .numbers("Column 3"));
    }

    @Test
    void aCellThatIsLeftBlankKeepsTheOthersInTheirColumns() {
        CommandRun run = run("year month mean days\n" + SPACED.replace("351.5", "     "), "--column", "days");
        assertArrayEquals(new double[] {349.5, Double.NaN, 352.5, 350.5}, run.numbers("mean"));
        assertArrayEquals(new double[] {28, 29, 30, 27}, run.numbers("days"));
        assertFalse(run.err().contains("Warning"), run.err());
    }

    @Test
    void aRowThatMayHaveShiftedDrawsAWarning() {
        run("t x y\n1 5 6\n2 7\n3 4 8\n4 2 1\n").succeeded().said("Warning", "line 3", "wrong names");
        run("1 5 6\n2 7\n3 4 8\n4 2 1\n").succeeded().said("Warning", "line 2", "wrong names");
        run("t,x,y\n1,999,\n2,1,000,\n3,998,\n4,997,\n").succeeded().said("Warning", "line 3", "wrong names");
        run("t,x,\n1,999,\n2,1,000,\n3,998,\n4,997,\n").succeeded().said("Warning", "line 3", "wrong names");
    }

    @Test
    void aHeaderOfSeveralRowsIsJoined() {
        String tickers = "Price,Close,Close,Volume,Volume\nTicker,AA,BB,AA,BB\nDate,,,,\n"
                + "2024-01-02,1,2,3,4\n2024-01-03,5,6,7,8\n2024-01-04,2,1,7,9\n2024-01-05,3,3,1,2\n";
        assertEquals(List.of("Date", "Close AA", "Close BB", "Volume AA", "Volume BB"), names(run(tickers)));
        assertEquals(2, run(tickers, "--column", "Close (#1)").numbers("Close (#1)")[0]);
        String merged = ",North,,South,\nt,rain,wind,rain,wind\n1,1,2,3,4\n2,5,6,7,8\n3,2,1,7,9\n4,3,3,1,2\n";
        assertEquals(List.of("t", "North rain", "North wind", "South rain", "South wind"), names(run(merged)));
    }

    @Test
    void aSecondTableIsLeftOutWithAWarningThatSaysHowToReadIt() {
        String file = "t,x\n" + TEN_ROWS + "\nStation B\nt,y,z\n" + "1,2,3\n4,5,6\n".repeat(20);
        assertEquals(
                10,
                run(file).said("Warning: A second table", "--header-line 14").numbers("x").length);
        assertEquals(40, run(file, "--header-line", "14", "--column", "z").numbers("z").length);
        run("t,x\n" + TEN_ROWS + "u,y\n" + TEN_ROWS).failed(1, "Line 12", "second table", "--header-line 12");
    }

    @Test
    void aHeaderThatComesAgainIsSkippedWithAWarning() {
        CommandRun run = run(("t,x\n" + TEN_ROWS).repeat(2)).said("Warning", "again on line 12");
        assertEquals(20, run.numbers("x").length);
    }

    @Test
    void namesMayBeIntroducedOrStandAboveUnits() {
        assertArrayEquals(
                MEANS,
                run("# Columns: year month mean days\n" + SPACED, "--column", "mean")
                        .numbers("mean"));
        assertArrayEquals(
                MEANS,
                run("#YY MM mean days\n#yr mo ppm n\n" + SPACED, "--column", "mean")
                        .numbers("mean"));
    }

    @Test
    void noNumberedColumnIsOfferedForAName() {
        run("# the monthly average\n" + SPACED, "--column", "average").failed(2, "one of \"Column 1\" to \"Column 4\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"customer", "order_no", "StationNumber", "status"})
    void aLikelyLabelYieldsToAnyOtherSeries(String name) {
        String rows = IntStream.range(0, 30)
                .mapToObj(t -> t * t * 7 % 23 + "," + t * t % 17 + "\n")
                .collect(Collectors.joining());
        run(name + ",sales\n" + rows).said("\"sales\" is analysed");
        run(name + "\n" + rows.replaceAll(",.*", "")).said(name + "\" is analysed");
    }

    @Test
    void anyTwoWholeValuesAreAFlag() {
        String rows = IntStream.range(0, 30)
                .mapToObj(t -> (t * t % 7 < 2 ? 1 : -1) + "," + t * t % 17 + "\n")
                .collect(Collectors.joining());
        run("side,sales\n" + rows).said("\"sales\" is analysed");
    }

    @Test
    void theDaysOfAMonthAreNoPartOfItsTime() {
        assertEquals(
                List.of("2 to 4 months"),
                run("# year month mean days\n" + SPACED, "--table", "levels").texts("Band"));
    }
}
