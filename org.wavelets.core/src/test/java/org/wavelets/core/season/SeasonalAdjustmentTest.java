package org.wavelets.core.season;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SeasonalAdjustmentTest {
    private final SplittableRandom random = new SplittableRandom(5);

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7, 12})
    void anExactPatternOnALineLeavesTheLine(int period) {
        double[] values = series(10 * period + 1, t -> 0.5 * t + (t % period == 1 ? period : 0) - 1);
        assertArrayEquals(
                series(values.length, t -> 0.5 * t),
                SeasonalAdjustment.of(values, period).adjusted(),
                1e-3);
    }

    @ParameterizedTest
    @CsvSource({"7,200", "12,120", "52.18,1000", "9.4,500", "1440,40000", "10000,70000"})
    void aSeasonIsFoundAndRemovedWhateverItsPeriod(double period, int length) {
        double[] noise = series(length, t -> random.nextGaussian());
        SeasonalAdjustment found = SeasonalAdjustment.find(series(length, t -> noise[t] + wave(t, period)));
        assertEquals(1, found.seasons().size());
        assertEquals(period, found.seasons().get(0).period(), 0.002 * period);
        assertEquals(62.5 / 63.5, found.seasons().get(0).share(), 0.01);
        assertTrue(error(found.adjusted(), noise, 0) < 0.35);
    }

    @Test
    void aDailySwingThatShrinksAtWeekendsIsADayAndAWeek() {
        double[] noise = series(1008, t -> random.nextGaussian());
        SeasonalAdjustment found =
                SeasonalAdjustment.find(series(noise.length, t -> noise[t] + wave(t, 24) * (t % 168 < 120 ? 1 : 0.4)));
        assertEquals(
                List.of(24.0, 168.0),
                found.seasons().stream().map(Season::period).toList());
        assertTrue(error(found.adjusted(), noise, 0) < 0.5);
    }

    @Test
    void aDayAndAWeekSurviveGapsOutliersAndGrowth() {
        double[] rest = series(
                3000, t -> t % 19 == 3 ? Double.NaN : random.nextGaussian() + (random.nextInt(200) == 0 ? 1e4 : 0));
        double[] values = series(rest.length, t -> rest[t] + (1 + t / 3000.0) * wave(t, 24) + wave(t, 168) / 2);
        SeasonalAdjustment found = SeasonalAdjustment.find(values, 24, 168);
        assertEquals(
                List.of(24.0, 168.0),
                found.seasons().stream().map(Season::period).toList());
        assertTrue(found.seasons().get(0).changing());
        assertTrue(Double.isNaN(found.adjusted()[3]));
        assertEquals(0, error(found.adjusted(), rest, 0), 0.4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void anOutageLeavesNoRingingBesideIt(double growth) {
        double[] rest = series(3000, t -> t / 300 == 6 || random.nextInt(20) == 0 ? Double.NaN : random.nextGaussian());
        SeasonalAdjustment found =
                SeasonalAdjustment.find(series(3000, t -> rest[t] + (3 + growth * t / 1000) * wave(t, 48)));
        assertEquals(growth > 0, found.seasons().get(0).changing());
        assertEquals(0, error(found.adjusted(), rest, 0), 0.2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.8, 0, 0.9, 1})
    void autoregressionsHaveNoSeason(double coefficient) {
        int found = 0;
        for (int path = 0; path < 100; path++) {
            double[] values = series(200, t -> random.nextGaussian());
            Arrays.setAll(values, t -> values[t] + (t == 0 ? 0 : coefficient * values[t - 1]));
            found += SeasonalAdjustment.find(values).seasons().size();
        }
        assertTrue(found <= 3, found + " of 100");
    }

    @ParameterizedTest
    @CsvSource({"1e150,0", "1e-150,0", "1,1e9"})
    void theUnitPlaysNoPart(double unit, double offset) {
        double[] values = series(300, t -> random.nextGaussian() + wave(t, 12));
        double[] scaled = SeasonalAdjustment.find(series(300, t -> offset + unit * values[t]))
                .adjusted();
        assertArrayEquals(
                SeasonalAdjustment.find(values).adjusted(), series(300, t -> (scaled[t] - offset) / unit), 1e-5);
    }

    @Test
    void degenerateSeriesStayAsTheyAre() {
        for (double[] values : List.of(
                new double[0],
                new double[] {1, 2},
                series(99, t -> 4),
                series(99, t -> t),
                series(99, t -> Double.NaN))) {
            assertEquals(List.of(), SeasonalAdjustment.find(values, 12).seasons());
            assertArrayEquals(
                    values,
                    SeasonalAdjustment.causalFind(values, rows -> new double[0]).adjusted());
        }
        assertArrayEquals(
                series(30, t -> 4), SeasonalAdjustment.of(series(30, t -> 4), 7).adjusted());
        assertThrows(IllegalArgumentException.class, () -> SeasonalAdjustment.of(new double[20], 12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {7, 12, 52.18})
    void theCausalFormRemovesTheSeasonAndNeverLooksAhead(double period) {
        double[] rest = series(3000, t -> t % 23 == 7 ? Double.NaN : random.nextGaussian() + 0.01 * t);
        double[] values = series(rest.length, t -> rest[t] + wave(t, period));
        double[] given = SeasonalAdjustment.causalOf(values, period).adjusted();
        double[] found =
                SeasonalAdjustment.causalFind(values, rows -> new double[0]).adjusted();
        assertEquals(0, error(given, rest, 1000), 0.3);
        assertEquals(0, error(found, rest, 1000), 0.5);
        for (int rows : new int[] {1, 10, 40, 41, 333, 1234}) {
            double[] start = Arrays.copyOf(values, rows);
            assertArrayEquals(
                    Arrays.copyOf(given, rows),
                    SeasonalAdjustment.causalOf(start, period).adjusted());
            assertArrayEquals(
                    Arrays.copyOf(found, rows),
                    SeasonalAdjustment.causalFind(start, n -> new double[0]).adjusted());
        }
    }

    private static double wave(int t, double period) {
        return 10 * Math.cos(2 * Math.PI * t / period + 1) + 5 * Math.sin(4 * Math.PI * t / period);
    }

    private static double[] series(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    private static double error(double[] actual, double[] expected, int from) {
        return Math.sqrt(IntStream.range(from, actual.length)
                .filter(t -> !Double.isNaN(expected[t]))
                .mapToDouble(t -> Math.pow(actual[t] - expected[t], 2))
                .average()
                .orElseThrow());
    }
}
