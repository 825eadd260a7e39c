package org.wavelets.analysis.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.MissingCodes;
import org.wavelets.analysis.series.Repeats;

class MissingCodesTest {
    private static final InputSettings X = InputSettings.DEFAULTS.withColumns("x");

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"-999,20,5", "-99.99,360,20", "-9999,0,1", "9999,1000,10", "999.9,10,3", "-99,900,200"})
    void aFarCodeOfNinesIsMissingUnlessThatIsTurnedOff(double code, double mean, double deviation) {
        TestTable table = table(t -> t == 40 ? code : mean + deviation * random.nextGaussian());
        TestResult result = table.run(new Echo.Single(), X);
        assertNull(result.cells("series", "x value").get(40));
        assertTrue(result.warns("taken as missing in 1 row (first in row 41)"));
        TestResult kept = table.run(new Echo.Single(), codes("none"));
        assertEquals(code, kept.numbers("series", "x value")[40]);
        assertEquals(List.of(), kept.warnings());
    }

    @ParameterizedTest
    @CsvSource({"-200,20,5,50", "-200,1200,250,50", "0,55,2,3", "32767,500,100,100", "-200,20,5,2"})
    void anyOtherFarValueThatRepeatsIsNamedAndKept(int code, double mean, double deviation, int every) {
        TestTable table = table(t -> t % every == 1 ? code : mean + deviation * random.nextGaussian());
        TestResult result = table.run(new Echo.Single(), X);
        assertEquals(code, result.numbers("series", "x value")[1]);
        assertTrue(result.warns("--missing " + code + ")"));
        TestResult named = table.run(new Echo.Single(), codes("7, " + code));
        assertNull(named.cells("series", "x value").get(1));
        assertFalse(named.warns("far outside"));
    }

    @Test
    void aCodeShowsAmongSmallCountsAndBesideAnotherCode() {
        assertTrue(table(t -> t % 50 == 1 ? -200 : random.nextInt(5))
                .run(new Echo.Single(), X)
                .warns("--missing -200)"));
        TestResult two = table(t -> t % 50 == 1 ? -999 : t % 20 == 2 ? -888 : random.nextGaussian())
                .run(new Echo.Single(), X);
        assertNull(two.cells("series", "x value").get(1));
        assertTrue(two.warns("--missing -888)"));
    }

    @Test
    void ordinaryValuesAreNeverSuspected() {
        List<IntToDoubleFunction> kinds = List.of(
                t -> 900 + t,
                t -> t % 9 == 0 ? 7.49 : 9.99,
                t -> t % 9 == 0 ? 79 : 99,
                t -> Math.round(random.nextGaussian() / 2),
                t -> random.nextInt(30) == 0 ? 1 : 0,
                t -> Math.floor(3 * random.nextExponential()),
                t -> random.nextBoolean() ? 0 : Math.round(10 * Math.exp(1.5 * random.nextGaussian())) / 10.0,
                t -> Math.round(10 * random.nextGaussian() / Math.sqrt(random.nextExponential())),
                t -> random.nextGaussian() + (random.nextInt(100) == 0 ? 10 : 0),
                t -> Math.min(100, Math.round(80 + 15 * random.nextGaussian())));
        for (int path = 0; path < 30; path++) {
            for (IntToDoubleFunction kind : kinds) {
                assertEquals(
                        List.of(), table(kind).run(new Echo.Single(), X).warnings(), "kind " + kinds.indexOf(kind));
            }
        }
    }

    @Test
    void codesAreRemovedBeforeRepeatedTimesAreMerged() {
        TestTable table = new TestTable().numbers("t", 1, 1, 2).numbers("x", 5, -1, 7);
        TestResult result =
                table.run(new Echo.Single(), codes("-1").withTime("t").with(InputOptions.REPEATS, Repeats.MEAN));
        assertArrayEquals(new double[] {5, 5, 7}, result.numbers("series", "x value"));
    }

    private static InputSettings codes(String text) {
        return X.with(InputOptions.MISSING, MissingCodes.parse(text));
    }

    private static TestTable table(IntToDoubleFunction value) {
        return new TestTable()
                .numbers("x", IntStream.range(0, 200).mapToDouble(value).toArray());
    }
}
