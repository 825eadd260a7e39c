package org.wavelets.core.memory;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.core.memory.MemoryEstimate.Outcome;
import org.wavelets.core.simulate.FractionalProcess;

class RobustMemoryTest {
    private static final int LENGTH = 2000;
    private static final int PATHS = 30;
    private static final RobustMemory ROBUST = RobustMemory.of();

    private static double[] path(int length, double d, int number) {
        return FractionalProcess.of(length, d, 1, 0).sample(9, number).values();
    }

    private static double[] plus(double[] x, IntToDoubleFunction added) {
        Arrays.setAll(x, t -> x[t] + added.applyAsDouble(t));
        return x;
    }

    /** Little bias, intervals that cover, and memory claimed where it is and not elsewhere. */
    private static void assertRecovers(double d, IntFunction<double[]> paths) {
        double bias = 0;
        int covered = 0;
        int claimed = 0;
        for (int path = 0; path < PATHS; path++) {
            RobustEstimate estimate = ROBUST.estimate(paths.apply(path));
            bias += (estimate.d() - d) / PATHS;
            covered += estimate.lower() <= d && d <= estimate.upper() ? 1 : 0;
            claimed += estimate.hasLongMemory() ? 1 : 0;
        }
        assertEquals(0, bias, 0.05);
        // A 95% interval covers fewer than 24 of 30 paths once in 1,700 tries. The study measures coverage closely.
        assertTrue(covered >= 0.8 * PATHS, covered + " covered");
        assertEquals(d > 0 && d != 1 ? PATHS : 0, claimed, 0.15 * PATHS);
    }

    @ParameterizedTest
    @CsvSource({
        "-0.4,0,0",
        "0.3,0,0",
        "1,0,0",
        "1.4,0,0",
        "2.3,0,0",
        "0,0.45,0",
        "0,0.9,0",
        "0,-0.8,0",
        "0,0,-0.4",
        "0,0,0.8",
        "0.3,0.4,0",
        "0,0.5,0.5"
    })
    void arfimaProcessesAreRecovered(double d, double ar, double ma) {
        FractionalProcess process = FractionalProcess.arfima(LENGTH, d, new double[] {ar}, new double[] {ma}, 1, 0);
        assertRecovers(d, path -> process.sample(9, path).values());
    }

    @ParameterizedTest
    @CsvSource({"0", "0.3"})
    void whatLiesOverTheMemoryDoesNotMoveIt(double d) {
        Random random = new Random(5);
        List<IntToDoubleFunction> additions = List.of(
                t -> 20 * Math.abs(Math.sin(Math.PI * t / 52.18)) + 3 * (t % 7),
                t -> (1 + t / 1000.0) * 4 * Math.cos(Math.PI * t / 6),
                t -> t / 100.0,
                t -> 10 * Math.tanh(t / 300.0 - 3),
                t -> (t >= 600 ? 4 : 0) - (t >= 1500 ? 5 : 0),
                t -> random.nextInt(100) == 0 ? 12 : 0,
                t -> random.nextInt(4) == 0 || t / 200 == 3 ? Double.NaN : 0);
        for (IntToDoubleFunction added : additions) {
            assertRecovers(d, path -> plus(path(LENGTH, d, path), added));
        }
    }

    @Test
    void echoesCrisesAndCountsAreNoMemory() {
        FractionalProcess echo =
                FractionalProcess.arfima(LENGTH, 0, new double[] {0, 0, 0, 0, 0, 0, 0.67}, new double[0], 1, 0);
        assertRecovers(0, path -> echo.sample(9, path).values());
        assertEquals(7, ROBUST.estimate(echo.sample(9, 0).values()).echoLag());
        assertRecovers(0, path -> {
            double[] x = path(LENGTH, 0, path);
            return plus(x, t -> t / 200 == 4 ? 5 * x[t] : 0);
        });
        assertRecovers(0, path -> Arrays.stream(path(LENGTH, 0, path))
                .map(value -> value > 1.9 ? 1 : 0)
                .toArray());
    }

    /** Their spectra are close to a power law over all the periods that so few rows hold. */
    @ParameterizedTest
    @CsvSource({"0.8,0,0,-0.5", "0.9,0,0,-0.6", "0.3,0.2,0.2,0", "0,0,0.5,0"})
    void shortMemoryThatMimicsLongIsNotClaimed(double first, double second, double third, double ma) {
        FractionalProcess process =
                FractionalProcess.arfima(500, 0, new double[] {first, second, third}, new double[] {ma}, 1, 0);
        long covered = IntStream.range(0, 100)
                .filter(path ->
                        ROBUST.estimate(process.sample(9, path).values()).lower() <= 0)
                .count();
        assertTrue(covered >= 88, covered + " covered");
    }

    @ParameterizedTest
    @CsvSource({"0", "0.3"})
    void aMovingSumHasTheMemoryOfItsTerms(double d) {
        FractionalProcess sums =
                FractionalProcess.arfima(LENGTH, d, new double[0], new double[] {1, 1, 1, 1, 1, 1}, 1, 0);
        assertRecovers(d, path -> sums.sample(9, path).values());
        assertEquals(7, ROBUST.estimate(sums.sample(9, 0).values()).movingSumLength());
        assertRecovers(d, path -> {
            double[] x = path(LENGTH, d, path);
            return plus(new double[4 * LENGTH], t -> x[t / 4]);
        });
    }

    @Test
    void aSeasonOfThreeCyclesIsFound() {
        IntToDoubleFunction week = t -> 3 * Math.sin(Math.PI * t / 84 + 1) + 1.5 * Math.cos(Math.PI * t / 42);
        assertRecovers(0, path -> plus(path(504, 0, path), week));
        assertEquals(168, ROBUST.estimate(plus(path(504, 0, 0), week)).cycles()[0], 3);
    }

    @Test
    void growthADriftingSeasonAndAnOutageInATrendAreNoMemory() {
        assertRecovers(0, path -> plus(path(400, 0, path), t -> Math.exp(t / 100.0)));
        assertRecovers(0, path -> plus(path(LENGTH, 0, path), t -> t / 200 == 2 ? Double.NaN : t / 100.0));
        assertRecovers(0, path -> {
            double[] size = path(LENGTH, 1, PATHS + path);
            return plus(path(LENGTH, 0, path), t -> (2 + size[t] / 10) * Math.cos(Math.PI * t / 6));
        });
    }

    @Test
    void theIntervalOfARandomWalkIsNarrowOnceAMeanIsRuledOut() {
        for (int path = 0; path < PATHS; path++) {
            RobustEstimate estimate = ROBUST.estimate(path(1000, 1, path));
            assertEquals(0.85, estimate.lowerIfNonStationary(), 0.2);
        }
        assertEquals(Double.NaN, ROBUST.estimate(path(LENGTH, 0, 0)).lowerIfNonStationary());
    }

    @Test
    void noiseLargerThanItsStatedVarianceIsFound() {
        double[] x = FractionalProcess.of(20_000, 0.6, 0.1, 0.6).sample(9, 0).values();
        RobustEstimate estimate = RobustMemory.of(Noise.GARMAN_KLASS).estimate(x);
        assertTrue(estimate.isNoiseEstimated());
        assertEquals(0.6, estimate.noiseVariance(), 0.04);
        assertEquals(0.6, estimate.d(), 0.06);
    }

    @Test
    void gapsWidenTheInterval() {
        double[] x = path(8000, 0.3, 0);
        double whole = ROBUST.estimate(x).standardError();
        Arrays.fill(x, 1000, 7000, Double.NaN);
        assertTrue(ROBUST.estimate(x).standardError() > 1.6 * whole);
    }

    @Test
    void unitsSignAndOffsetDoNotMatter() {
        double[] x = plus(path(501, 0.3, 1), t -> t == 40 ? Double.NaN : t == 90 ? 15 : 0);
        RobustEstimate expected = ROBUST.estimate(x);
        for (DoubleUnaryOperator change :
                List.<DoubleUnaryOperator>of(v -> v * 1e150, v -> v * -1e-150, v -> v + 1e9)) {
            RobustEstimate found = ROBUST.estimate(Arrays.stream(x).map(change).toArray());
            assertEquals(expected.d(), found.d(), 1e-5);
            assertEquals(expected.upper(), found.upper(), 1e-5);
        }
    }

    @Test
    void aSeriesWithNothingRandomHasNoEstimate() {
        assertEquals(Outcome.NO_VARIATION, ROBUST.estimate(new double[100]).outcome());
        assertEquals(
                Outcome.NO_VARIATION,
                ROBUST.estimate(plus(new double[100], t -> 0.1 * t)).outcome());
        assertEquals(
                Outcome.NO_VARIATION,
                ROBUST.estimate(plus(new double[100], t -> t / 50)).outcome());
        assertEquals(
                Outcome.NO_VARIATION,
                ROBUST.estimate(plus(new double[120], t -> t % 12)).outcome());
        assertEquals(
                Outcome.TOO_FEW_LEVELS,
                ROBUST.estimate(new double[] {1, 2, Double.NaN}).outcome());
        assertThrows(IllegalArgumentException.class, () -> ROBUST.estimate(new double[] {Double.NEGATIVE_INFINITY}));
    }

    @Test
    void runningEstimatesAreThoseOfTheirWindows() {
        double[] x = path(700, 0.3, 2);
        double window = ROBUST.estimate(Arrays.copyOfRange(x, 50, 250)).d();
        assertEquals(window, ROBUST.running(x, 200, share -> {}).d()[150]);
        double[] trailing = ROBUST.trailing(x, 200, share -> {}).d();
        assertEquals(Double.NaN, trailing[198]);
        assertEquals(window, trailing[249]);
        assertEquals(window, trailing[273]);
        for (int length : new int[] {150, 200, 250, 263}) {
            assertArrayEquals(
                    Arrays.copyOf(trailing, length),
                    ROBUST.trailing(Arrays.copyOf(x, length), 200, share -> {}).d());
        }
    }

    @Property(tries = 600, seed = "1")
    void anySeriesGivesAnOrderedIntervalOrNone(@ForAll @IntRange(max = 1_000_000) int seed) {
        Random random = new Random(seed);
        int period = 2 + random.nextInt(30);
        double noise = new double[] {0, 1e-9, 1e-3, 1}[random.nextInt(4)];
        double missing = new double[] {0, 0, 0.1, 0.7}[random.nextInt(4)];
        IntToDoubleFunction shape = List.<IntToDoubleFunction>of(
                        t -> 0,
                        t -> t % period,
                        t -> t / period,
                        t -> Math.pow(t, period % 6),
                        t -> t == period ? 1e9 : 0,
                        t -> Math.sin(t * 7.0 / period),
                        t -> Math.exp(t / 9.0),
                        t -> random.nextInt(period) / (period - 1))
                .get(random.nextInt(8));
        double[] x = plus(
                new double[5 + random.nextInt(random.nextBoolean() ? 30 : 200)],
                t -> random.nextDouble() < missing
                        ? Double.NaN
                        : shape.applyAsDouble(t) + noise * random.nextGaussian());
        RobustMemory estimator = List.of(
                        ROBUST,
                        RobustMemory.of(Noise.SQUARED_RETURN),
                        RobustMemory.of(Noise.ESTIMATED),
                        ROBUST.withLevels(2, 4))
                .get(random.nextInt(4));
        RobustEstimate estimate = estimator.estimate(x);
        if (estimate.outcome() == Outcome.FITTED) {
            assertTrue(estimate.lower() <= estimate.d() && estimate.d() <= estimate.upper());
            assertTrue(estimate.levels().stream().allMatch(level -> Double.isFinite(level.fitted() + level.upper())));
        } else {
            assertFalse(estimate.hasLongMemory() || Double.isFinite(estimate.d()));
        }
    }
}
