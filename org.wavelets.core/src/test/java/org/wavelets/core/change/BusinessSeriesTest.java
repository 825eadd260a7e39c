package org.wavelets.core.change;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Short series with a known story, each of which must be told rightly on nearly all paths. */
class BusinessSeriesTest {
    private static final double[] MONTHS = {0.8, 0.78, 0.92, 0.95, 1, 1, 0.98, 1.02, 0.95, 1, 1.2, 1.7};
    private static final int PATHS = 8;

    private final Random random = new Random(5);

    @Test
    void threeYearsOfMonthsHaveASeasonAndNoStepInJanuary() {
        expect(36, this::shop);
    }

    @Test
    void aSeasonDoesNotHideAStep() {
        expect(60, t -> shop(t) * (t < 38 ? 1 : 0.8), 38);
        expect(72, t -> shop(t) * (t < 40 ? 1 : 2), 40);
    }

    @Test
    void aCurveThatFlattensHasNoBend() {
        expect(100, t -> 20 * Math.log(t + 2) + noise());
        expect(100, t -> 1000 / (t + 1.0) * Math.exp(0.05 * noise()));
    }

    @Test
    void noiseThatFollowsTheLevelIsNoChangeOfVariance() {
        expect(120, t -> -Math.exp(0.025 * t + 0.05 * noise()));
        expect(120, t -> t % 37 == 20 ? 0 : Math.exp(0.02 * t + 0.05 * noise()));
    }

    @Test
    void outliersInARandomWalkAreNoChange() {
        double[] walk = new double[1];
        expect(120, t -> (walk[0] += noise()) + (t % 41 == 30 || t == 33 ? 9 : 0));
    }

    @Test
    void threeStrayRowsAreOutliersAndFourAreASegment() {
        expect(80, t -> (t >= 50 && t < 53 ? -15 : 0) + noise());
        expect(80, t -> (t >= 50 && t < 54 ? -15 : 0) + noise(), 50, 54);
    }

    @Test
    void aStepThatTakesAFewRowsIsOneStep() {
        expect(100, t -> 4 * Math.max(0, Math.min(5, t - 58)) + noise(), 61);
    }

    @Test
    void aStuckSensorStopsItsSeasonToo() {
        expect(120, t -> t >= 100 ? 60 : 50 + 5 * Math.sin(Math.PI * t / 6) + noise(), 100);
    }

    @Test
    void theVariancesOfAWalkAreThoseOfItsMoves() {
        double[] walk = new double[1];
        double[] values = series(800, t -> walk[0] += (t < 400 ? 1 : 3) * noise());
        Change change = ChangePoints.defaults().find(values).changes().get(0);
        assertEquals(ChangeKind.VARIANCE, change.kind());
        assertEquals(1, change.before(), 0.2);
        assertEquals(9, change.after(), 1.8);
    }

    @Test
    void aCrashWithACurvedRecoveryIsOneStepAndAStraightOneEndsInABend() {
        expect(100, t -> (t < 60 ? 0 : -30 * Math.exp((60 - t) / 10.0)) + noise(), 60);
        expect(100, t -> (t < 40 || t > 70 ? 0 : 2 * (t - 70)) + noise(), 40, 71);
    }

    @Test
    void aSteepExponentialHasNoChangeOfSpectrum() {
        expect(100, t -> 10 * Math.exp(0.05 * t) + noise());
    }

    @Test
    void aRoundedLineIsNoStaircaseButItsStepIsFound() {
        expect(150, t -> Math.rint(0.04 * t + 0.2 * noise()));
        expect(150, t -> Math.rint(0.04 * t + (t < 90 ? 0 : 4) + 0.2 * noise()), 90);
    }

    @Test
    void longOrCleanStairsOfOneUnitAreRounding() {
        expect(1500, t -> Math.rint(0.005 * t + 0.15 * noise()));
        expect(1500, t -> Math.rint(0.005 * t + (t < 900 ? 0 : 4) + 0.15 * noise()), 900);
        expect(120, t -> 0.5 * Math.rint(3 * Math.exp(t / 80.0)));
    }

    @Test
    void aFewCleanStepsOfOneSizeAreNoRounding() {
        expect(100, t -> t < 18 ? 10 : t < 50 ? 11 : t < 71 ? 12 : 13, 18, 50, 71);
    }

    @Test
    void aRateThatNearsItsBoundHasNoChangeButItsFallIsFound() {
        expect(300, t -> 100 / (1 + Math.exp(-0.015 * t + 0.25 * noise())));
        expect(200, t -> 1 / (1 + Math.exp(-0.02 * t + (t < 120 ? 0 : 1.5) + 0.2 * noise())), 120);
        Segmentation rate =
                ChangePoints.defaults().find(series(600, t -> 100 / (1 + Math.exp(-0.008 * t + 0.25 * noise()))));
        assertTrue(rate.isRate());
        assertEquals(100 / (1 + Math.exp(-4)), rate.levels()[500], 0.2);
    }

    @Test
    void aReadingThatHappensToStayBelow100IsNoRate() {
        for (int path = 0; path < 8; path++) {
            double[] heat = series(300, t -> 74 + 3 * Math.sin(Math.PI * t / 12) + (t < 200 ? 1 : 5) * noise());
            assertFalse(ChangePoints.defaults().find(heat).isRate(), "path " + path);
        }
    }

    @Test
    void countsThatDieOutHaveNoChangeOfVariance() {
        expect(300, t -> poisson(200 * Math.exp(-t / 40.0)));
    }

    @Test
    void negativeCostsAreTheMirrorOfPositiveOnes() {
        double[] costs = series(100, t -> (t < 60 ? 10 : 15) * Math.exp(0.025 * t + 0.05 * noise()));
        Segmentation plain = ChangePoints.defaults().find(costs);
        Segmentation negative = ChangePoints.defaults().find(series(100, t -> -costs[t]));
        assertEquals(0, negative.power());
        assertEquals(60, negative.changes().get(0).index());
        assertEquals(-plain.changes().get(0).after(), negative.changes().get(0).after());
        assertEquals(-plain.segments().get(1).mean(), negative.segments().get(1).mean());
        assertEquals(
                -plain.segments().get(1).slope(), negative.segments().get(1).slope());
        assertEquals(
                plain.segments().get(1).deviation(), negative.segments().get(1).deviation());
        assertEquals(-10 * Math.exp(0.5), negative.levels()[20], 0.5);
    }

    @Test
    void weekendsInTwoWeeksAreASeasonAndAHolidayIsNot() {
        ChangePoints weekly = ChangePoints.defaults().withLikelySeasons(168);
        Segmentation weekends = weekly.find(series(336, t -> (t % 168 < 120 ? 20 : 10) + noise()));
        assertEquals(List.of(), weekends.changes());
        assertArrayEquals(new double[] {168}, weekends.seasons());
        double[] holiday = series(336, t -> (t % 168 < 120 && t / 24 != 9 ? 20 : 10) + noise());
        assertEquals(
                List.of(216, 240),
                weekly.find(holiday).changes().stream().map(Change::index).toList());
    }

    private void expect(int length, IntToDoubleFunction value, int... rows) {
        int right = 0;
        for (int path = 0; path < PATHS; path++) {
            List<Change> changes =
                    ChangePoints.defaults().find(series(length, value)).changes();
            boolean same = changes.size() == rows.length
                    && IntStream.range(0, rows.length)
                            .allMatch(i -> Math.abs(changes.get(i).index() - rows[i]) <= 1);
            right += same ? 1 : 0;
        }
        assertTrue(right >= PATHS - 1, right + " of " + PATHS + " paths of " + length + " rows");
    }

    private static double[] series(int length, IntToDoubleFunction value) {
        return IntStream.range(0, length).mapToDouble(value).toArray();
    }

    private double shop(int t) {
        return 100 * MONTHS[t % MONTHS.length] * Math.exp(0.01 * t + 0.03 * noise());
    }

    private int poisson(double mean) {
        return Draws.poisson(random, mean);
    }

    private double noise() {
        return random.nextGaussian();
    }
}
