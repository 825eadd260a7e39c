package org.wavelets.core.bivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.core.bivariate.LeadLagResult.Leader;
import org.wavelets.core.bivariate.LeadLagResult.Pattern;
import org.wavelets.core.work.Cancellation;

class LeadLagTest {
    private static final int ROWS = 400;
    private static final int SPARE = 120;

    private final Random random = new Random(13);

    private static double[] rows(IntToDoubleFunction value) {
        return IntStream.range(0, ROWS).mapToDouble(value).toArray();
    }

    /** An AR(1) with spare rows at both ends, to be read with {@link #at}. */
    private double[] source(double persistence) {
        double[] values = new double[ROWS + 2 * SPARE];
        for (int t = 1; t < values.length; t++) {
            values[t] = persistence * values[t - 1] + random.nextGaussian();
        }
        return values;
    }

    private static double[] at(double[] source, int delay) {
        return rows(t -> source[SPARE + t - delay]);
    }

    private double[] noisy(double[] source, int sign, int delay) {
        return rows(t -> sign * source[SPARE + t - delay] + 1.4 * random.nextGaussian());
    }

    /** Random sines within a band of periods, which can be read at any fraction of a row. */
    private DoubleUnaryOperator waves(double shortest, double longest) {
        double[] radians = random.doubles(300, 2 * Math.PI / longest, 2 * Math.PI / shortest)
                .toArray();
        double[] phases = random.doubles(radians.length, 0, 2 * Math.PI).toArray();
        return time -> IntStream.range(0, phases.length)
                .mapToDouble(i -> Math.cos(radians[i] * time + phases[i]) / Math.sqrt(phases.length / 2.0))
                .sum();
    }

    private static void assertLink(int sign, double delay, double tolerance, LeadLagResult result) {
        assertEquals(sign, result.sign());
        assertEquals(delay, result.delay().value(), tolerance);
        assertEquals(Pattern.ONE_DELAY, result.pattern());
    }

    static Stream<Named<UnaryOperator<double[]>>> disturbances() {
        return Stream.of(
                Named.of("nothing", v -> v),
                Named.of("season", v -> rows(t -> v[t] + 20 * Math.abs(t % 12 - 4))),
                Named.of("season of 52.18", v -> rows(t -> v[t] + 9 * Math.exp(Math.sin(2 * Math.PI * t / 52.18)))),
                Named.of("two cycles of a season", v -> rows(t -> v[t] + 2 * Math.exp(2 * Math.sin(t / 31.0)))),
                Named.of("three growing cycles", v -> rows(t -> v[t] + (4 + t / 80.0) * Math.exp(Math.sin(t / 21.0)))),
                Named.of("bent trend", v -> rows(t -> v[t] + 0.5 * Math.abs(t - 270))),
                Named.of("curved trend", v -> rows(t -> v[t] + 30 * Math.tanh((t - 200) / 80.0))),
                Named.of("steep trend with gaps", v -> rows(t -> t % 23 == 5 ? Double.NaN : v[t] + 100 * t)),
                Named.of("step", v -> rows(t -> v[t] + (t > 170 ? 9 : 0))),
                Named.of("crisis", v -> rows(t -> v[t] * (t >= 200 && t < 240 ? 6 : 1))),
                Named.of("quiet nights", v -> rows(t -> v[t] * (t % 24 < 18 ? 1 : 0.05))),
                Named.of("gross error", v -> rows(t -> t == 99 ? 1e6 : v[t])),
                Named.of("gaps", v -> rows(t -> t % 19 == 3 || t > 300 && t < 340 ? Double.NaN : v[t])),
                Named.of("ticks", v -> rows(t -> Math.round(v[t] / 3))));
    }

    @ParameterizedTest
    @MethodSource("disturbances")
    void whatBothShareHidesNoLink(UnaryOperator<double[]> disturbance) {
        for (int delay : new int[] {-15, -3, 0, 1, 6, 12}) {
            int sign = delay % 2 == 0 ? 1 : -1;
            double[] x = source(0.7);
            LeadLagResult result =
                    LeadLag.DEFAULT.compare(disturbance.apply(noisy(x, sign, delay)), disturbance.apply(at(x, 0)));
            assertLink(sign, delay, 0.5, result);
            assertEquals(delay == 0 ? Leader.NEITHER : delay > 0 ? Leader.REFERENCE : Leader.SERIES, result.leader());
        }
    }

    /** At a true rate of 5%, more than 6 of 40 has a chance of 0.3%. */
    @ParameterizedTest
    @MethodSource("disturbances")
    void whatBothShareMakesNoLink(UnaryOperator<double[]> disturbance) {
        long links = Stream.generate(() -> LeadLag.DEFAULT.compare(
                        disturbance.apply(at(source(0.3), 0)), disturbance.apply(at(source(0.3), 0))))
                .limit(40)
                .filter(LeadLagResult::linked)
                .count();
        assertTrue(links <= 6, links + " of 40");
    }

    /** Such series change in the same rows, so only one row in so many is evidence. */
    @ParameterizedTest
    @CsvSource({"7", "21.7"})
    void valuesHeldForAWeekOrAMonthMakeNoLink(double wait) {
        UnaryOperator<double[]> hold = v -> rows(t -> v[(int) (t / wait)]);
        long links = Stream.generate(() -> LeadLag.DEFAULT.compare(hold.apply(source(0.5)), hold.apply(source(0.5))))
                .limit(30)
                .filter(LeadLagResult::linked)
                .count();
        assertTrue(links <= 5, links + " of 30");
    }

    /** For white series of equal signal and noise, Cramér and Rao's bound on the delay's variance is 3 / (π² n). */
    @Test
    void reachesTheBoundOnPrecisionAndItsIntervalCovers() {
        int paths = 200;
        double squares = 0;
        int covered = 0;
        for (int path = 0; path < paths; path++) {
            double[] x = source(0);
            Estimate delay = LeadLag.DEFAULT
                    .compare(rows(t -> x[SPARE + t - 4] + random.nextGaussian()), at(x, 0))
                    .delay();
            squares += Math.pow(delay.value() - 4, 2) / paths;
            covered += delay.lower() <= 4 && 4 <= delay.upper() ? 1 : 0;
        }
        assertEquals(1, Math.sqrt(squares * Math.PI * Math.PI * ROWS / 3), 0.15);
        assertTrue(covered >= 0.92 * paths, "covered " + covered);
    }

    @ParameterizedTest
    @CsvSource({"2.3, 2.1, 0.1", "-7.5, 2.1, 0.1", "0.7, 6, 0.4"})
    void findsFractionsOfARow(double delay, double shortestPeriod, double tolerance) {
        DoubleUnaryOperator signal = waves(shortestPeriod, 200);
        double[] y = rows(t -> -signal.applyAsDouble(t - delay) + 0.5 * random.nextGaussian());
        assertLink(-1, delay, tolerance, LeadLag.DEFAULT.compare(y, rows(signal::applyAsDouble)));
    }

    /** The clean series' whitening filter delays it by about nine rows more than the noisy one's does. */
    @Test
    void unequalFiltersDoNotShiftTheDelay() {
        for (int path = 0; path < 40; path++) {
            double[] smooth = source(0);
            for (int pass = 0; pass < 4; pass++) {
                double[] before = smooth.clone();
                Arrays.setAll(
                        smooth,
                        t -> Arrays.stream(before, Math.max(0, t - 7), t + 1).sum() / 5);
            }
            LeadLagResult result = LeadLag.DEFAULT.compare(noisy(smooth, 1, -6), at(smooth, 0));
            assertEquals(-6, result.delay().value(), 2);
        }
    }

    @Test
    void followsAStockAndItsFlowAndACointegratedPair() {
        double[] flow = source(0);
        double[] stock = noisy(flow, 1, 5);
        Arrays.parallelPrefix(stock, Double::sum);
        assertLink(1, 5, 0.3, LeadLag.DEFAULT.compare(stock, at(flow, 0)));
        double[] walk = source(1);
        assertLink(-1, 8, 0.3, LeadLag.DEFAULT.compare(noisy(walk, -1, 8), at(walk, 0)));
    }

    @Test
    void rareEventsLinkByManyCoincidencesButNotByOne() {
        double[] events = Arrays.stream(source(0)).map(v -> v > 1.9 ? 1 : 0).toArray();
        assertLink(1, 3, 0.1, LeadLag.DEFAULT.compare(at(events, 3), at(events, 0)));
        double[] first = rows(t -> t == 50 || t == 133 || t == 290 ? 1 : 0);
        double[] second = rows(t -> t == 57 || t == 222 || t == 371 ? 1 : 0);
        assertFalse(LeadLag.DEFAULT.compare(first, second).linked());
    }

    @Test
    void saysWhenNoOneDelayDescribesThePair() {
        double[] y = source(0);
        double[] x = source(0);
        for (int t = 5; t < y.length; t++) {
            y[t] += 0.6 * x[t - 2];
            x[t] += 0.4 * y[t - 5];
        }
        assertEquals(
                Pattern.FEEDBACK, LeadLag.DEFAULT.compare(at(y, 0), at(x, 0)).pattern());

        DoubleUnaryOperator slow = waves(10, 60);
        DoubleUnaryOperator fast = waves(2.1, 6);
        double[] both = rows(t -> slow.applyAsDouble(t) + fast.applyAsDouble(t));
        double[] split = rows(t -> slow.applyAsDouble(t - 9) + fast.applyAsDouble(t - 2) + 0.5 * random.nextGaussian());
        assertEquals(
                Pattern.SEVERAL_DELAYS, LeadLag.DEFAULT.compare(split, both).pattern());
        assertLink(1, 9, 0.5, LeadLag.DEFAULT.withPeriods(10, 60).compare(split, both));
        assertLink(1, 2, 0.2, LeadLag.DEFAULT.withPeriods(2, 6).compare(split, both));
    }

    @Test
    void looksBeyondTheDefaultLagsButNotBeyondChosenOnes() {
        double[] x = source(0.5);
        double[] y = noisy(x, 1, 100);
        assertLink(1, 100, 0.3, LeadLag.DEFAULT.compare(y, at(x, 0)));
        LeadLagResult narrow = LeadLag.DEFAULT.withMaxLag(20).compare(y, at(x, 0));
        assertFalse(narrow.linked());
        assertEquals(100, narrow.strongerOutside().orElseThrow());
    }

    @Test
    void evidenceForWhiteSeriesIsThePlainCorrelation() {
        double[] x = source(0);
        LeadLagResult result = LeadLag.DEFAULT.compare(noisy(x, -1, 3), at(x, 0));
        double correlation = 1 / Math.sqrt(1 + 1.4 * 1.4);
        assertEquals(-correlation, result.correlation(3), 0.08);
        assertEquals(correlation, result.strength(), 0.08);
        assertTrue(result.threshold(0) < result.threshold(30) && result.threshold(30) < 0.25);
        assertTrue(Double.isNaN(result.correlation(result.maxLag() + 1)));
    }

    @ParameterizedTest
    @CsvSource({"1e150, 0", "1e-150, 0", "-3, 1e9"})
    void unitsAndOrderChangeNothing(double unit, double offset) {
        double[] x = source(0.7);
        double[] y = noisy(x, 1, 4);
        LeadLagResult plain = LeadLag.DEFAULT.compare(y, at(x, 0));
        LeadLagResult swapped = LeadLag.DEFAULT.compare(at(x, 0), rows(t -> offset + unit * y[t]));
        assertLink((int) Math.signum(unit), -plain.delay().value(), 1e-3, swapped);
        assertEquals(-plain.delay().upper(), swapped.delay().lower(), 1e-3);
        assertEquals(Math.log(plain.pValue()), Math.log(swapped.pValue()), 1e-3);
    }

    @Test
    void degenerateSeriesGiveNoAnswerAndBadArgumentsAnError() {
        double[] x = at(source(0.7), 0);
        assertLink(1, 0, 1e-3, LeadLag.DEFAULT.compare(x, x));
        for (double[] other : new double[][] {
            rows(t -> 0.1), rows(t -> 3 + 0.1 * t), rows(t -> t % 12), rows(t -> t < 10 ? x[t] : Double.NaN)
        }) {
            assertTrue(Double.isNaN(LeadLag.DEFAULT.compare(other, x).pValue()));
        }
        assertFalse(LeadLag.DEFAULT.compare(new double[0], new double[0]).linked());
        assertThrows(IllegalArgumentException.class, () -> LeadLag.DEFAULT.compare(x, new double[3]));
        assertThrows(IllegalArgumentException.class, () -> LeadLag.prepare(rows(t -> 1.0 / t)));
        assertThrows(IllegalArgumentException.class, () -> LeadLag.DEFAULT.withPeriods(8, 8));
        assertThrows(
                CancellationException.class,
                () -> Cancellation.callWith(() -> true, () -> LeadLag.DEFAULT.compare(x, x)));
    }

    @Test
    void anyShortRaggedPairAndBandGivesAConsistentResult() {
        for (int path = 0; path < 600; path++) {
            int length = 14 + random.nextInt(70);
            double gaps = random.nextBoolean() ? 0 : random.nextDouble(0.5);
            double step = random.nextBoolean() ? 1e-9 : random.nextDouble(5);
            double[] x = source(random.nextDouble());
            UnaryOperator<double[]> spoil = v -> Arrays.stream(v, 0, length)
                    .map(value -> random.nextDouble() < gaps ? Double.NaN : Math.rint(value / step))
                    .toArray();
            double shortest = random.nextBoolean() ? 2 : 2 + random.nextDouble(20);
            LeadLagResult result = LeadLag.DEFAULT
                    .withMaxLag(random.nextInt(50))
                    .withConfidence(random.nextDouble(0.05, 0.99))
                    .withPeriods(shortest, shortest * (1 + random.nextDouble(0.01, 9)))
                    .compare(spoil.apply(at(x, random.nextInt(4))), spoil.apply(at(x, 0)));
            Estimate delay = result.delay();
            assertFalse(result.pValue() < 0 || result.pValue() > 1);
            assertEquals(result.linked(), delay.lower() <= delay.value() && delay.value() <= delay.upper());
            assertEquals(result.linked(), result.strength() >= 0 && result.strength() <= 1);
        }
    }
}
