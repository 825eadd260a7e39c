package org.wavelets.analysis.run;

import static java.lang.Double.NaN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.series.Repeats;
import org.wavelets.analysis.series.SeasonChoice;

/** For a causal analysis, adding rows changes no earlier row's prepared value. */
class CausalInputTest {
    private static final int ROWS = 700;

    private static final Analysis CAUSAL = new Echo.Single() {
        @Override
        public boolean causal() {
            return true;
        }
    };

    @Test
    void everyPrefixOfAnUntidyTableKeepsItsValues() {
        Random random = new Random(1);
        for (int path = 0; path < 120; path++) {
            Repeats repeats = Repeats.values()[path % Repeats.values().length];
            List<LocalDateTime> times = untidyTimes(random, repeats != Repeats.FAIL);
            double[] values = IntStream.range(0, ROWS)
                    .mapToDouble(t -> untidyValue(random, t))
                    .toArray();
            InputSettings settings = InputSettings.DEFAULTS
                    .withColumns("x")
                    .withTime("when")
                    .with(InputOptions.REPEATS, repeats)
                    .withPreparation(Preparation.values()[random.nextInt(Preparation.values().length)])
                    .withGaps(Gaps.values()[random.nextInt(Gaps.FAIL.ordinal())])
                    .with(
                            InputOptions.SEASON,
                            SeasonChoice.parse(
                                    List.of("", "auto", "7", "5,12.5").get(random.nextInt(4))));
            double[] whole = prepared(times, values, settings);
            assertTrue(Arrays.stream(whole).filter(Double::isFinite).count() > ROWS);
            for (int cut = 0; cut < 4; cut++) {
                int rows = random.nextInt(200, ROWS);
                assertArrayEquals(
                        Arrays.copyOf(whole, 2 * rows),
                        prepared(times.subList(0, rows), Arrays.copyOf(values, rows), settings),
                        "path " + path);
            }
        }
    }

    @Test
    void aSumWaitsForTheNextTime() {
        TestTable table = new TestTable().numbers("t", 1, 1, 2, 3, 3).numbers("x", 1, 2, 4, 8, 16);
        InputSettings sums =
                InputSettings.DEFAULTS.withColumns("x").withTime("t").with(InputOptions.REPEATS, Repeats.SUM);
        assertArrayEquals(
                new double[] {NaN, NaN, 3, 4, NaN}, table.run(CAUSAL, sums).numbers("series", "x value"));
    }

    /** Days or hours, round the clock or in office time, across the autumn change of the clocks, with holes. */
    private static List<LocalDateTime> untidyTimes(Random random, boolean repeat) {
        int hours = random.nextBoolean() ? 1 : 24;
        boolean closes = random.nextBoolean();
        ZoneId zone = ZoneId.of(hours == 1 ? "America/New_York" : "UTC");
        return Stream.iterate(Instant.parse("2021-10-25T12:00:00Z"), time -> time.plusSeconds(3600L * hours))
                .map(time -> LocalDateTime.ofInstant(time, zone))
                .filter(time -> !closes || time.getDayOfWeek().getValue() < 6 && time.getHour() / 8 == 1)
                .filter(time -> random.nextInt(30) > 0)
                .flatMap(time -> repeat && time.getHour() > 3 && random.nextInt(10) == 0
                        ? Stream.of(time, time)
                        : Stream.of(time))
                .limit(ROWS)
                .toList();
    }

    private static double untidyValue(Random random, int t) {
        return switch (random.nextInt(100)) {
            case 0 -> NaN;
            case 1 -> -999;
            case 2 -> t > 300 ? -5000 * random.nextDouble() : 99.9;
            default -> 20 + 5 * Math.sin(2 * Math.PI * t / 7) + random.nextGaussian();
        };
    }

    private static double[] prepared(List<LocalDateTime> times, double[] values, InputSettings settings) {
        TestResult result =
                new TestTable().times("when", times).numbers("x", values).run(CAUSAL, settings);
        // The point's number shows a change in the gaps before it.
        double[] points = result.numbers("series", "x point");
        double[] prepared = result.numbers("series", "x value");
        return IntStream.range(0, 2 * values.length)
                .mapToDouble(i -> (i % 2 == 0 ? prepared : points)[i / 2])
                .toArray();
    }
}
