package org.wavelets.core.monitor;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavelets.core.monitor.Alert.Kind;
import org.wavelets.core.monitor.ChangeMonitor.State;

class ChangeMonitorTest {
    private static final double RATE = 10_000;
    private static final double STRICT = 1e6;

    static double[] series(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    /** An AR(1) whose shocks have the given deviation at each row. */
    static double[] ar(long seed, int length, double coefficient, IntToDoubleFunction deviation) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] last = {0};
        return series(
                length, t -> last[0] = coefficient * last[0] + deviation.applyAsDouble(t) * random.nextGaussian());
    }

    static double[] noise(long seed, int length, IntToDoubleFunction mean) {
        double[] noise = ar(seed, length, 0, t -> 1);
        return series(length, t -> noise[t] + mean.applyAsDouble(t));
    }

    private static Alert only(double[] values) {
        List<Alert> alerts = ChangeMonitor.of(values, STRICT).alerts();
        assertEquals(1, alerts.size(), alerts::toString);
        return alerts.get(0);
    }

    /** Pieces of anything: seasons, ties, constants, gaps, spikes, and scales far apart. */
    private static double[] patchwork(SplittableRandom random) {
        double[] values = new double[random.nextInt(1, 1500)];
        for (int t = 0; t < values.length; ) {
            double scale = random.nextInt(5) == 0 ? 0 : Math.pow(10, random.nextInt(-2, 3));
            double season = random.nextInt(3) * 5;
            double period = random.nextInt(4, 60) / 2.0;
            double gaps = new double[] {0, 0, 0.1, 0.5, 0.97, 1}[random.nextInt(6)];
            double memory = random.nextInt(3) / 2.0;
            boolean rounded = random.nextBoolean();
            double state = 0;
            for (int end = Math.min(values.length, t + random.nextInt(1, 700)); t < end; t++) {
                state = memory * state + scale * random.nextGaussian() * (random.nextInt(100) == 0 ? 1000 : 1);
                double value = state + season * Math.sin(2 * Math.PI * t / period);
                values[t] = random.nextDouble() < gaps ? Double.NaN : rounded ? Math.rint(value) : value;
            }
        }
        return values;
    }

    @Test
    void addedRowsChangeNoEarlierResult() {
        for (int seed = 0; seed < Integer.getInteger("patchworks", 150); seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            double[] values = patchwork(random);
            int baseline = random.nextInt(3) == 0 ? random.nextInt(50, 300) : 0;
            double rate = random.nextBoolean() ? 100 : RATE;
            int cut = random.nextInt(values.length + 1);
            ChangeMonitor whole = ChangeMonitor.of(values, rate, baseline, share -> {});
            ChangeMonitor part = ChangeMonitor.of(Arrays.copyOf(values, cut), rate, baseline, share -> {});
            assertArrayEquals(Arrays.copyOf(whole.scores(), cut), part.scores(), "seed " + seed);
            assertEquals(whole.alerts().stream().filter(a -> a.row() < cut).toList(), part.alerts());
            for (Alert alert : whole.alerts()) {
                assertTrue(alert.since() <= alert.row() && !Double.isNaN(alert.size()), seed + ": " + alert);
                assertTrue(!Double.isNaN(values[alert.row()] + values[alert.since()]), seed + ": " + alert);
                assertTrue(whole.scores()[alert.row()] >= Math.log10(rate) - 1e-9);
            }
            for (int t = 0; t < values.length && baseline > 0; t++) {
                boolean watched = t > 0 && !Double.isNaN(whole.scores()[t - 1]) && !Double.isNaN(values[t]);
                assertTrue(!watched || Double.isFinite(whole.scores()[t]), "seed " + seed);
            }
        }
    }

    @Test
    void catchesRisesOfTheVarianceQuickly() {
        double[][] factorRowsShare = {{10, 5, 0.9}, {3, 12, 0.85}, {2, 30, 0.85}};
        for (double[] target : factorRowsShare) {
            long caught = IntStream.range(0, 400)
                    .mapToObj(seed -> ar(seed, 700 + (int) target[1], 0.5, t -> t < 700 ? 1 : target[0]))
                    .filter(x -> ChangeMonitor.of(x, RATE).alerts().stream().anyMatch(a -> a.row() >= 700))
                    .count();
            assertTrue(caught >= 400 * target[2], target[0] + ": " + caught);
        }
    }

    @Test
    void falseAlertsComeAtAboutTheStatedRate() {
        Map<String, LongFunction<double[]>> quiet = Map.of(
                "AR", seed -> ar(seed, 30_000, 0.9, t -> 1),
                "walk", seed -> ar(seed, 30_000, 1, t -> 1),
                "season", seed -> noise(seed, 30_000, t -> t % 24 < 8 ? 20 : 0.001 * t),
                "tails",
                        seed -> Arrays.stream(noise(seed, 30_000, t -> 0))
                                .map(Math::sinh)
                                .toArray(),
                "ticks",
                        seed -> Arrays.stream(ar(seed, 30_000, 0, t -> 1))
                                .map(Math::rint)
                                .toArray());
        quiet.forEach((name, draw) -> {
            int alerts = ChangeMonitor.of(draw.apply(1), 500).alerts().size();
            assertTrue(alerts >= 60 / 4 && alerts <= 60 * 2, name + ": " + alerts);
        });
    }

    @Test
    void saysWhatChangedAndWhen() {
        Alert step = only(noise(1, 1000, t -> t < 600 ? 50 : 44));
        assertEquals(List.of(Kind.LEVEL, 600), List.of(step.kind(), step.since()));
        assertEquals(-6, step.size(), 1.5);

        Alert fall = only(ar(2, 1000, 0.5, t -> t < 600 ? 1 : 0.1));
        assertEquals(Kind.VARIANCE, fall.kind());
        assertEquals(600, fall.since(), 3);
        assertTrue(fall.size() < 0.05);

        double[] red = ar(3, 1000, 0.5, t -> 1);
        Alert stuck = only(series(1000, t -> red[Math.min(t, 600)]));
        assertEquals(List.of(Kind.STUCK, 600), List.of(stuck.kind(), stuck.since()));
        assertTrue(stuck.row() < 610);
        assertEquals(
                State.ALERT,
                ChangeMonitor.of(series(1000, t -> red[Math.min(t, 600)]), STRICT)
                        .state());
    }

    @Test
    void noticesANewColourAtEqualVariance() {
        int caught = 0;
        int named = 0;
        for (int seed = 0; seed < 50; seed++) {
            double[] red = ar(seed, 1000, 0.5, t -> Math.sqrt(0.75));
            double[] white = noise(-1 - seed, 1000, t -> 0);
            List<Alert> late = ChangeMonitor.of(series(1000, t -> t < 700 ? white[t] : red[t]), RATE).alerts().stream()
                    .filter(alert -> alert.row() >= 700)
                    .toList();
            caught += late.isEmpty() ? 0 : 1;
            if (!late.isEmpty() && late.get(0).kind() == Kind.SPECTRUM) {
                named++;
                assertEquals(late.get(0).minPeriod() > 2, late.get(0).isRise());
            }
        }
        assertTrue(caught >= 45 && named > 25, caught + ", " + named);
    }

    @Test
    void tellsAJumpOfARandomWalkFromAnOutlier() {
        double[] walk = ar(5, 1000, 1, t -> 1);
        assertEquals(
                List.of(),
                ChangeMonitor.of(series(1000, t -> walk[t] + (t == 600 ? 200 : 0)), STRICT)
                        .alerts());
        Alert jump = only(series(1000, t -> walk[t] + (t >= 600 ? 200 : 0)));
        assertEquals(List.of(Kind.LEVEL, 600, 601), List.of(jump.kind(), jump.since(), jump.row()));
        assertEquals(200, jump.size(), 4);
    }

    @Test
    void learnsAgainAfterAnAlertButNotAgainstABaseline() {
        double[] values = noise(6, 1500, t -> t >= 500 && t < 900 || t >= 1300 ? 6 : 0);
        ChangeMonitor learning = ChangeMonitor.of(values, STRICT);
        assertEquals(
                List.of(500, 900, 1300),
                learning.alerts().stream().map(Alert::since).toList());
        assertEquals(State.NORMAL, learning.state());
        ChangeMonitor fixed = ChangeMonitor.of(values, STRICT, 400, share -> {});
        assertEquals(
                List.of(500, 1300), fixed.alerts().stream().map(Alert::since).toList());
        assertEquals(State.ALERT, fixed.state());
        assertEquals(State.LEARNING, ChangeMonitor.of(new double[49], RATE).state());
    }

    @Test
    void findsSeasonsWholeOrNot() {
        for (double period : new double[] {7, 48, 52.18}) {
            double[] values = noise(7, 3000, t -> 10 * Math.exp(Math.sin(2 * Math.PI * t / period)));
            ChangeMonitor monitor = ChangeMonitor.of(values, STRICT);
            assertArrayEquals(new double[] {period}, monitor.seasons(), 0.01);
            assertEquals(List.of(), monitor.alerts());
        }
    }

    @Test
    void aLargeStepUnderASeasonIsOneAlert() {
        for (int seed = 0; seed < 3; seed++) {
            assertEquals(
                    700,
                    only(noise(seed, 3000, t -> 10 * Math.sin(Math.PI * t / 12) + (t < 700 ? 0 : 50)))
                            .since());
        }
    }

    @Test
    void sparseRowsAndStillNightsAreQuiet() {
        double[] walk = ar(10, 6000, 1, t -> 1);
        double[] noise = noise(11, 6000, t -> 20);
        assertEquals(
                List.of(),
                ChangeMonitor.of(series(6000, t -> t % 3 == 0 ? walk[t] : Double.NaN), STRICT)
                        .alerts());
        assertEquals(
                List.of(),
                ChangeMonitor.of(series(6000, t -> t % 24 < 8 ? 0 : noise[t]), STRICT)
                        .alerts());
    }

    @Test
    void exactSeriesAreQuiet() {
        List<IntToDoubleFunction> exact = List.of(t -> 0, t -> 0.1, t -> 1e9 + 0.1 * t, t -> t % 7, t -> Math.sin(t));
        for (IntToDoubleFunction value : exact) {
            assertEquals(List.of(), ChangeMonitor.of(series(3000, value), RATE).alerts());
        }
        double[] noise = noise(8, 600, t -> 0);
        assertEquals(500, only(series(600, t -> t < 500 ? 0 : noise[t])).since());
    }

    @Test
    void unitsAndOffsetDoNotMatter() {
        double[] values = ar(9, 900, 0.5, t -> t < 700 ? 1 : 3);
        Alert plain = only(values);
        for (double[] map : new double[][] {{1e150, 0}, {1e-150, 0}, {1e300, 0}, {1, 1e9}}) {
            Alert mapped = only(series(900, t -> map[0] * values[t] + map[1]));
            assertEquals(List.of(plain.row(), plain.since()), List.of(mapped.row(), mapped.since()));
        }
    }

    @Test
    void refusesBadArguments() {
        assertThrows(IllegalArgumentException.class, () -> ChangeMonitor.of(new double[9], 99));
        assertThrows(IllegalArgumentException.class, () -> ChangeMonitor.of(new double[9], RATE, 49, share -> {}));
        assertThrows(IllegalArgumentException.class, () -> ChangeMonitor.of(new double[] {1 / 0.0}, RATE));
    }
}
