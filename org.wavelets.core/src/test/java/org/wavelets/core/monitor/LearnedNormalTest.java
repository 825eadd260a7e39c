package org.wavelets.core.monitor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavelets.core.monitor.ChangeMonitorTest.ar;
import static org.wavelets.core.monitor.ChangeMonitorTest.noise;
import static org.wavelets.core.monitor.ChangeMonitorTest.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a series has always done becomes normal, and what it did once does not. */
class LearnedNormalTest {
    private static final double RATE = 10_000;

    private static List<Alert> alerts(int paths, IntFunction<double[]> draw) {
        return IntStream.range(0, paths)
                .mapToObj(draw)
                .flatMap(values -> ChangeMonitor.of(values, RATE).alerts().stream())
                .toList();
    }

    private static long caught(int paths, int from, IntFunction<double[]> draw) {
        return alerts(paths, draw).stream().filter(alert -> alert.row() >= from).count();
    }

    @Test
    void clustersOfVolatilityAreNormalButALeapIsNot() {
        double[] values = noise(1, 50_020, t -> 0);
        double variance = 1;
        for (int t = 0; t < values.length; t++) {
            values[t] *= Math.sqrt(variance);
            variance = 0.02 + 0.1 * values[t] * values[t] + 0.88 * variance;
            values[t] *= t < 50_000 ? 1 : 10;
        }
        List<Alert> alerts = ChangeMonitor.of(values, RATE).alerts();
        assertTrue(alerts.size() <= 2 * 5 + 1, alerts::toString);
        assertTrue(alerts.get(alerts.size() - 1).row() >= 50_000);
    }

    @Test
    void aBurstDoesNotHideALaterChange() {
        assertTrue(caught(40, 700, seed -> ar(seed, 730, 0, t -> t >= 700 ? 2 : t >= 300 && t < 315 ? 6 : 1)) >= 30);
    }

    @Test
    void twoStepsDoNotHideAThird() {
        assertTrue(caught(40, 750, seed -> noise(seed, 780, t -> 2 * (t / 250 % 2))) >= 34);
    }

    @Test
    void shortAutocorrelatedSeriesKeepToTheRate() {
        assertTrue(alerts(500, seed -> ar(seed, 200, 0.7, t -> 1)).size() <= 2 * 10);
    }

    @Test
    void aShortSeasonDoesNotPullALongOneOffItsPeriod() {
        double[] values = noise(2, 400, t -> 25 * Math.sin(Math.PI * t / 24) + 14 * Math.sin(2 * Math.PI * t / 7));
        double[] seasons = ChangeMonitor.of(values, RATE).seasons();
        Arrays.sort(seasons);
        assertArrayEquals(new double[] {7, 48}, seasons, 0.1);
    }

    @Test
    void fewRowsLeaveTheKindInDoubtAndManyDoNot() {
        List<Alert> sudden = alerts(60, seed -> ar(seed, 705, 0.5, t -> t < 700 ? 1 : 10));
        long sureAndWrong = sudden.stream()
                .filter(alert -> alert.row() >= 700 && alert.kind() == Alert.Kind.LEVEL && !alert.ambiguous())
                .count();
        assertTrue(sureAndWrong < 15, "" + sureAndWrong);
        double[] quiet = noise(3, 800, t -> 0);
        List<Alert> slow = alerts(1, seed -> series(800, t -> quiet[t] + (t < 700 ? 0 : 1)));
        assertEquals(
                List.of(Alert.Kind.LEVEL, false),
                List.of(slow.get(0).kind(), slow.get(0).ambiguous()));
    }
}
