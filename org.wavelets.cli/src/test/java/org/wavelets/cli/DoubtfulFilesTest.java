package org.wavelets.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What cannot be read for certain is refused with its line and its remedy, or read with a warning. */
class DoubtfulFilesTest {
    private static CommandRun run(String file, String... options) {
        return CommandRun.piped(
                file,
                Stream.concat(Stream.of("periodogram", "-"), Stream.of(options)).toArray(String[]::new));
    }

    @Test
    void aStrayWordIsReportedWithItsLine() {
        run("Title\n\nt,x,y\n1,5,a\n\n2,6,b\n3,oops,c\n4,8,d\n").failed(1, "\"x\"", "line 7", "oops");
        run("x\noops\n6\n7\n8\n").failed(1, "line 2", "oops");
        run("x\n5\n6\n7\noops\n").failed(1, "line 5", "oops");
        run("t,x\n1,oops\n2,6\n3,7\n4,8\n").failed(1, "line 2", "oops");
        run("t,x\n1,5\n2,<1\n3,<1\n4,<1\n", "--column", "x").failed(1, "line 3", "<1");
    }

    @Test
    void aStrayWordElsewhereDoesNoHarm() {
        assertEquals(List.of("1", "oops", "NA"), run("x,y\n1,1\n2,oops\n4,NA\n").texts("y"));
    }

    @Test
    void theAnalysisNamesLinesToo() {
        run("t,x,note\n1,5,\"two\nlines\"\n\n2,6,\n2,7,\n", "--time", "t").failed(1, "line 5", "line 6");
    }

    @Test
    void aLateNumberDecidesTheDecimalMark() {
        String rows = "t;x\n" + "1;1,234\n".repeat(1000);
        assertEquals(1.234, run(rows + "1;0,5\n").numbers("x")[0]);
        assertEquals(1234, run(rows + "1;0.5\n").numbers("x")[0]);
    }

    @Test
    void anUndecidedMarkNeedsTheFlag() {
        String file = "t;x\n1;1,234\n2;2,345\n";
        run(file).failed(1, "line 2", "1234 or 1.234", "--decimal");
        run(file.replace(',', '.')).failed(1, "--decimal");
        assertArrayEquals(
                new double[] {1.234, 2.345}, run(file, "--decimal", "comma").numbers("x"));
        assertArrayEquals(
                new double[] {1234, 2345}, run(file, "--decimal", "point").numbers("x"));
        run("t;x\n1;1,5\n2;2,5\n", "--decimal", "point").failed(1, "line 2", "--decimal");
    }

    @Test
    void otherColumnsSettleTheMarkWithAWarning() {
        CommandRun run = run("x;y\n1.234;0,5\n2.345;0,6\n").said("read as 1234", "--decimal");
        assertArrayEquals(new double[] {1234, 2345}, run.numbers("x"));
    }

    @Test
    void threeDecimalsInACommaSeparatedFileAreDecimals() {
        assertArrayEquals(
                new double[] {1.234, 2.345},
                run("x,y\n1.234,\"1,2\"\n2.345,\"3,4\"\n").numbers("x"));
    }

    @Test
    void mixedMarksAreRefused() {
        run("t;x\n1;1.5\n2;2,5\n3;3.5\n").failed(1, "line 2", "line 3");
    }

    @Test
    void undecidedDatesNeedTheFlag() {
        String file = "d,x\n01/02/2024,1\n02/01/2024,3\n";
        run(file, "--time", "d").failed(1, "line 2", "--date-order");
        assertArrayEquals(
                new double[] {2, 0},
                run(file, "--time", "d", "--date-order", "day-first").numbers("x periodogram 1"),
                1e-12);
    }

    @Test
    void oneColumnWithDecimalCommas() {
        assertArrayEquals(
                new double[] {1.5, 2, -3.25, 4.5},
                run("x\n1,5\n2\n-3,25\n4,5\n").numbers("x"));
    }

    @Test
    void unquotedThousandsAreNotSplitSilently() {
        run("t,x\n1,999.5\n2,1,000.5\n3,998.5\n").failed(1, "Line 3", "3 cells");
        run("t,x\n1,1,999.5\n2,1,000.5\n3,1,998.5\n").failed(1, "Line 2", "3 cells");
    }

    @Test
    void anOpenQuotationMarkDoesNotSwallowRows() {
        run("x,note\n1,a\n2,b\n3,c\n4,\"d\n5,e\n6,f").failed(1, "Line 5", "quotation mark");
        assertEquals(
                List.of("5\" nail", "b"), run("x,note\n1,5\" nail\n2,\"b\"").texts("note"));
    }

    @Test
    void textThatHoldsAnotherSeparatorOrSpellsMissingStaysText() {
        CommandRun run = run("x,tags,country\n" + "1,a;b|c,NA\n2,d;e|f,NA\n".repeat(20));
        assertEquals("a;b|c", run.texts("tags").get(0));
        assertEquals("NA", run.texts("country").get(0));
    }

    @Test
    void aTitleThatIsNoCsvCanBeSkipped() {
        String file = "\"Daily\" prices\nt,x\n1,5\n2,6\n";
        run(file).failed(1, "Line 1", "--header-line");
        assertArrayEquals(new double[] {5, 6}, run(file, "--header-line", "2").numbers("x"));
        run("t,\"x\"y\n1,5\n2,6\n").failed(1, "Line 1", "quotation mark");
    }

    @Test
    void aFileWithoutNamesLosesNoRow() {
        assertArrayEquals(
                new double[] {1, 2, 4}, run("1\n2\n4\n").said("--header-line").numbers("Column 1"));
        assertArrayEquals(
                new double[] {2, 4}, run("7\n2\n4\n", "--header-line", "1").numbers("7"));
        assertArrayEquals(
                new double[] {7, 2}, run("1,7\n2,2\n", "--header-line", "0").numbers("Column 2"));
    }

    @Test
    void namesMayBeNumbersEmptyOrRepeated() {
        assertArrayEquals(
                new double[] {5, 6},
                run("date,7203\n2024-01-01,5\n2024-01-02,6\n").numbers("7203"));
        assertEquals(
                List.of("Index", "0", "0 periodogram 1"),
                run(",0\n0,5\n1,6\n", "--levels", "1").header());
        CommandRun twice = run("x,x\n1,5\n2,6\n", "--column", "x").said("Several columns");
        assertArrayEquals(new double[] {5, 6}, twice.numbers("x (#1)"));
    }

    @Test
    void aColumnThatStartsLateIsStillNumeric() {
        CommandRun run = run("t,x\n" + "1,\n".repeat(1000) + "2,5\n3,7\n");
        assertEquals(2, run.numbers("x periodogram 1")[1001], 1e-12);
    }

    @Test
    void groupsCalledTotalOrNaAreKept() {
        CommandRun run =
                run("g,x\nNA,1\nNA,2\nTotal,3\nTotal,5\n", "--group", "g", "--table", "levels", "--levels", "1");
        assertEquals(List.of("NA", "Total"), run.texts("g"));
    }

    @Test
    void skippedAndShortLinesAreReported() {
        run("x\n1\n\n2\n4\n").succeeded().said("1 empty line", "line 3");
        run("t,x,y\n1,1,1\n2,2,2\n3,4").succeeded().said("line 4", "complete");
        run("t,x\n1,1\n2,2\nTotal,3\n").succeeded().said("line 4", "Total");
    }

    @Test
    void filesWithoutATable() {
        run("").failed(1, "empty");
        run("t,x\n").failed(1, "no rows");
        run("t,x\n1,2\n", "--header-line", "9").failed(1, "--header-line");
        run("a,b\nx,y\nz,w\n").failed(1, "no numeric column");
        run("PK\u0003\u0004rest").failed(1, "workbook");
        run("\u0000\u0000\u0001\u0002".repeat(9)).failed(1, "binary");
    }

    @Test
    void limitsAreStated() {
        run("1,".repeat(100_001)).failed(1, "100,000 columns");
        run("x\n1\n" + "9".repeat(8_000_001)).failed(1, "Line 3", "8,000,000 characters");
    }
}
