package org.wavelets.core.change;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavelets.core.change.ChangeKind.LEVEL;
import static org.wavelets.core.change.ChangeKind.SLOPE;
import static org.wavelets.core.change.ChangeKind.SPECTRUM;
import static org.wavelets.core.change.ChangeKind.VARIANCE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavelets.core.Samples;
import org.wavelets.core.work.Cancellation;

class ChangePointsTest {
    private static final ChangePoints SEARCH = ChangePoints.defaults();

    private final Random random = new Random(3);

    @Test
    void eachKindIsFoundAndMeasuredInOneSeries() {
        double[] values = series(
                600, t -> season(t) + (t < 120 ? 10 : 15) + 0.2 * Math.max(0, t - 299) + (t < 480 ? 1 : 3) * noise());
        Segmentation found = SEARCH.find(values);
        List<Change> changes = expect(found, 4, List.of(LEVEL, SLOPE, VARIANCE), 120, 300, 480);
        assertSides(changes.get(0), 10, 15, 0.3);
        assertSides(changes.get(1), 0, 0.2, 0.01);
        assertSides(changes.get(2), 1, 9, 2);
        assertArrayEquals(new double[] {12}, found.seasons());
        assertEquals(15 + 0.2 * 101, found.levels()[400], 0.3);
        assertEquals(4, found.segments().size());
        assertEquals(changes.get(1).index(), found.segments().get(2).start());
        assertEquals(0.2, found.segments().get(2).slope(), 0.01);

        expect(SEARCH.withKinds(List.of(VARIANCE)).find(values), 4, List.of(VARIANCE), 480);
    }

    @Test
    void aChangeOfSignIsOneOfSpectrum() {
        double[] values = new double[600];
        for (int t = 1; t < values.length; t++) {
            values[t] = (t < 300 ? 0.6 : -0.6) * values[t - 1] + noise();
        }
        Change change = expect(SEARCH.find(values), 12, List.of(SPECTRUM), 300).get(0);
        assertSides(change, 0.6, -0.6, 0.12);
        assertEquals(2, change.periods().orElseThrow().shortest());
        assertTrue(change.periods().orElseThrow().ratio() > 3);
    }

    @Test
    void aSeasonThatDoublesIsAChangeAtItsPeriod() {
        Segmentation found = SEARCH.find(series(240, t -> (t < 125 ? 1 : 2) * season(t) + noise()));
        AffectedPeriods periods =
                expect(found, 4, List.of(SPECTRUM), 125).get(0).periods().orElseThrow();
        assertEquals(12, periods.longest());
        assertEquals(4, periods.ratio(), 0.8);
    }

    @Test
    void aFallInAGrowingSeriesIsMeasuredInItsOwnUnits() {
        Segmentation found =
                SEARCH.find(series(150, t -> (t < 100 ? 100 : 75) * Math.exp(0.02 * t + 0.03 * (season(t) + noise()))));
        assertEquals(0, found.power());
        assertSides(expect(found, 0, List.of(LEVEL), 100).get(0), 100 * Math.exp(2), 75 * Math.exp(2), 20);
    }

    @Test
    void ordinarySeriesWithoutAChangeSeldomGetOne() {
        double[] last = new double[1];
        List<IntToDoubleFunction> kinds = List.of(
                t -> 0.002 * t * t + noise(),
                t -> 20 / (1 + Math.exp(5 - t / 12.0)) + noise(),
                t -> Math.exp(0.02 * t + 0.03 * (season(t) + noise())),
                t -> last[0] += noise(),
                t -> last[0] = (t == 0 ? 0 : 0.9 * last[0]) + noise(),
                t -> t % 40 == 17 ? 12 : noise(),
                t -> t > 50 && t < 70 ? Double.NaN : 0.3 * t + noise(),
                t -> random.nextDouble() < 0.04 ? 1 : 0,
                t -> Math.round(noise() / 2));
        for (int kind = 0; kind < kinds.size(); kind++) {
            int alarms = 0;
            for (int path = 0; path < 20; path++) {
                alarms += SEARCH.find(series(120, kinds.get(kind))).changes().isEmpty() ? 0 : 1;
            }
            assertTrue(alarms <= 2, alarms + " of 20 for kind " + kind);
        }
    }

    @Test
    void aStepInAGapIsDatedAfterItAndSpansIt() {
        double[] values = series(200, t -> t >= 90 && t < 110 ? Double.NaN : (t < 100 ? 0 : 8) + noise());
        values[30] = 15;
        Segmentation found = SEARCH.find(values);
        Change change = expect(found, 0, List.of(LEVEL), 110).get(0);
        assertEquals(90, change.earliest());
        assertArrayEquals(new int[] {30}, found.outliers());
        assertEquals(90, found.segments().get(0).count());
    }

    @Test
    void manyStepsOfALongSeriesAreTimedToTheRow() {
        Segmentation found = SEARCH.find(series(30_000, t -> 6 * (t / 1001 % 3) + noise()));
        int[] rows = IntStream.rangeClosed(1, 29).map(i -> 1001 * i).toArray();
        expect(found, 1, Arrays.stream(rows).mapToObj(row -> LEVEL).toList(), rows);
    }

    @Test
    void aLongSeriesIsSearchedOnTheScaleThatEvensItsNoise() {
        int length = 33_000;
        IntToDoubleFunction level = t -> (t < 20_000 ? 100 : 120) * Math.exp(2.0 * t / length);
        Segmentation found =
                SEARCH.find(series(length, t -> level.applyAsDouble(t) * Math.exp(0.03 * (season(t) + noise()))));
        assertEquals(0, found.power());
        expect(found, 1, List.of(LEVEL), 20_000);
        Segmentation even = SEARCH.find(series(length, t -> 100 + 0.01 * t + (t < 20_000 ? 1 : 3) * noise()));
        assertEquals(1, even.power());
        expect(even, 20, List.of(VARIANCE), 20_000);
    }

    @Test
    void theThreadsChangeNothing() {
        double[] values = series(1200, t -> 3 * (t / 300 % 2) + 0.01 * Math.max(0, t - 700) + noise());
        double[] alone = Samples.onOneThread(() -> SEARCH.find(values).levels());
        assertArrayEquals(alone, SEARCH.find(values).levels());
    }

    @Test
    void seriesWithoutNoiseAreExact() {
        expect(SEARCH.find(series(50, t -> 7)), 0, List.of());
        expect(SEARCH.find(series(50, t -> 0.1 * t)), 0, List.of());
        expect(SEARCH.find(series(80, t -> t * t)), 0, List.of());
        expect(SEARCH.find(series(80, t -> Math.pow(1.05, t))), 0, List.of());
        assertSides(
                expect(SEARCH.find(series(50, t -> t < 20 ? 1 : 3)), 0, List.of(LEVEL), 20)
                        .get(0),
                1,
                3,
                1e-6);
        assertSides(
                expect(SEARCH.find(series(50, t -> Math.abs(t - 20))), 1, List.of(SLOPE), 21)
                        .get(0),
                -1,
                1,
                1e-3);
    }

    @Test
    void unitsAndOffsetsChangeNothing() {
        double[] values = series(100, t -> (t < 60 ? 0 : 4) + noise());
        Change plain = expect(SEARCH.find(values), 1, List.of(LEVEL), 60).get(0);
        for (double[] map : new double[][] {{1e150, 0}, {1e-150, 0}, {-1, 1e9}}) {
            Change mapped = expect(
                            SEARCH.find(series(100, t -> map[0] * values[t] + map[1])),
                            0,
                            List.of(LEVEL),
                            plain.index())
                    .get(0);
            assertEquals(plain.after(), (mapped.after() - map[1]) / map[0], 1e-5);
            assertEquals(plain.score(), mapped.score(), 1e-4);
        }
    }

    @Test
    void sensitivityAndTheShortestSegmentLimitWhatIsFound() {
        double[] values = series(200, t -> (t >= 100 && t < 115 ? 4 : 0) + noise());
        expect(SEARCH.find(values), 1, List.of(LEVEL, LEVEL), 100, 115);
        expect(SEARCH.withSensitivity(0.1).find(values), 0, List.of());
        for (Segment segment : SEARCH.withMinSegment(30).find(values).segments()) {
            assertTrue(segment.count() >= 30);
        }
    }

    @Test
    void anyShortOrRaggedSeriesGetsAnOrderlyResult() {
        for (int path = 0; path < 300; path++) {
            double gaps = path % 3 * 0.3;
            double[] palette = {0, 0, 1, random.nextInt(1000), Math.exp(9 * noise()), path % 2 * noise()};
            int spell = 1 + random.nextInt(20);
            double[] values = series(
                    10 + random.nextInt(80),
                    t -> t > 9 && random.nextDouble() < gaps
                            ? Double.NaN
                            : palette[(t / spell + random.nextInt(2)) % 6]);
            Segmentation found = SEARCH.withMinSegment(2 + path % 5)
                    .withSensitivity(1 + path % 4 / 2.0)
                    .find(values);
            assertTrue(Arrays.stream(found.levels()).allMatch(Double::isFinite), "path " + path);
            for (Change change : found.changes()) {
                assertTrue(0 < change.earliest() && change.earliest() <= change.index(), change.toString());
                assertTrue(change.index() <= change.latest() && change.latest() < values.length, change.toString());
                assertTrue(Double.isFinite(values[change.index()] + change.score()), change.toString());
            }
        }
    }

    @Test
    void badInputAndCancellationStopTheSearch() {
        assertThrows(IllegalArgumentException.class, () -> SEARCH.find(new double[9]));
        assertThrows(IllegalArgumentException.class, () -> SEARCH.find(series(20, t -> 1.0 / t)));
        assertThrows(IllegalArgumentException.class, () -> SEARCH.withKinds(List.of()));
        assertThrows(IllegalArgumentException.class, () -> SEARCH.withSensitivity(0));
        assertThrows(IllegalArgumentException.class, () -> SEARCH.withMinSegment(1));
        double[] values = series(100, t -> noise());
        assertThrows(CancellationException.class, () -> Cancellation.callWith(() -> true, () -> SEARCH.find(values)));
    }

    private static List<Change> expect(Segmentation found, int tolerance, List<ChangeKind> kinds, int... rows) {
        List<Change> changes = found.changes();
        assertEquals(kinds, changes.stream().map(Change::kind).toList(), changes.toString());
        for (int i = 0; i < rows.length; i++) {
            assertEquals(rows[i], changes.get(i).index(), tolerance, changes.toString());
        }
        return changes;
    }

    private static void assertSides(Change change, double before, double after, double tolerance) {
        assertArrayEquals(new double[] {before, after}, new double[] {change.before(), change.after()}, tolerance);
    }

    private static double[] series(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    private static double season(int t) {
        return 4 * Math.sin(Math.PI * t / 6) + 2 * Math.cos(Math.PI * t / 3);
    }

    private double noise() {
        return random.nextGaussian();
    }
}
