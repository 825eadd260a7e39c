package org.wavelets.core.continuous;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavelets.core.continuous.DirectMorlet.noise;
import static org.wavelets.core.continuous.DirectMorlet.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavelets.core.bivariate.LeadLagResult;

class CoherenceMapTest {
    private static final Periods BAND = new Periods(2, 170, 12);

    @Test
    void coherenceAndPhasesAreTheSumsThatDefineThem() {
        double[] x = DirectMorlet.centred(noise(1, 200));
        double[] y = DirectMorlet.centred(noise(2, 200));
        Slice slice = slices(x, y, new Periods(7, 7, 12), true).get(0);
        for (int row : new int[] {0, 100, 195}) {
            Complex cross = DirectMorlet.smoothed(x, y, row, 7);
            double powers = DirectMorlet.smoothed(x, x, row, 7).getReal()
                    * DirectMorlet.smoothed(y, y, row, 7).getReal();
            assertEquals(cross.abs() * cross.abs() / powers, slice.values()[row], 1e-7);
            assertEquals(cross.getArgument(), slice.smoothedPhase(row), 1e-6);
            Complex raw = DirectMorlet.coefficient(x, row, 7).divide(DirectMorlet.coefficient(y, row, 7));
            assertEquals(raw.getArgument(), slice.phase(row), 1e-6);
        }
    }

    @Test
    void lowerRatesChangeLittleAndOneCellInTwentyPassesThePointwiseLevel() {
        double[] x = noise(3, 17_000);
        double[] y = noise(4, 17_000);
        List<Slice> exact = slices(x, y, new Periods(6, 200, 1), true);
        List<Slice> quick = slices(x, y, new Periods(6, 200, 1), false);
        for (int k = 0; k < exact.size(); k++) {
            assertEquals(exact.get(k).mean(), quick.get(k).mean(), 1e-3);
            assertArrayEquals(
                    Arrays.copyOfRange(exact.get(k).values(), 1000, 16_000),
                    Arrays.copyOfRange(quick.get(k).values(), 1000, 16_000),
                    0.02);
        }
        long above = Arrays.stream(exact.get(0).values())
                .filter(value -> value > CoherenceMap.POINTWISE_LEVEL)
                .count();
        assertEquals(0.05, above / 17_000.0, 0.015);
    }

    @Test
    void unrelatedPairsSeldomHaveAPatch() {
        List<UnaryOperator<double[]>> kinds = List.of(
                z -> z,
                z -> ScalogramTest.red(z, 1),
                z -> series(z.length, t -> z[t] + Math.exp(t / 75.0)),
                z -> series(z.length, t -> t >= 100 && t < 130 ? 6 * z[t] : z[t]),
                z -> series(z.length, t -> t >= 100 && t < 130 ? Double.NaN : z[t]),
                z -> series(z.length, t -> z[t] > 1.9 ? 1 : 0));
        for (UnaryOperator<double[]> kind : kinds) {
            long alarms = LongStream.range(0, 30)
                    .mapToObj(seed -> map(kind.apply(noise(seed, 300)), kind.apply(noise(seed + 100, 300))))
                    .filter(map -> !map.test(BAND, 0.95).patches().isEmpty())
                    .count();
            assertTrue(alarms <= 4, kinds.indexOf(kind) + ": " + alarms);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, -7, 20})
    void aLinkInHalfTheSeriesIsFoundWithItsSignAndDelay(int delay) {
        int placed = 0;
        for (int seed = 0; seed < 5; seed++) {
            double[] x = noise(seed, 520);
            double[] e = noise(seed + 100, 512);
            CoherenceMap map = map(series(512, t -> t < 256 ? e[t] : 0.5 * e[t] - x[t - delay]), Arrays.copyOf(x, 512));
            Patch patch = Collections.min(map.test(BAND, 0.95).patches(), Comparator.comparingDouble(Patch::pValue));
            LeadLagResult link = map.link(patch, 0.95).orElseThrow();
            assertEquals(-1, link.sign());
            assertEquals(delay, link.delay().value(), 0.5);
            placed += Math.abs(patch.start() - 256) < 50 && patch.end() > 440 ? 1 : 0;
        }
        // Noise that adjoins a patch extends it in about one pair of 30.
        assertTrue(placed >= 4, "placed " + placed);
    }

    @Test
    void aLagThatBecomesALeadAndALagAgainIsThreePatches() {
        double[] x = noise(7, 920);
        double[] e = noise(8, 900);
        CoherenceMap map =
                map(series(900, t -> 0.4 * e[t] + x[t + (t / 300 == 1 ? 12 : 8)]), Arrays.copyOfRange(x, 10, 910));
        List<Patch> patches = map.test(BAND, 0.95).patches();
        assertArrayEquals(
                new double[] {2, -2, 2},
                patches.stream()
                        .mapToDouble(patch ->
                                map.link(patch, 0.95).orElseThrow().delay().value())
                        .toArray(),
                0.2);
        assertEquals(300, patches.get(1).start(), 40);
        assertEquals(600, patches.get(1).end(), 40);
    }

    @Test
    void aSharedCycleHasAPhaseButNoDelay() {
        double[] first = noise(5, 512);
        double[] second = noise(6, 512);
        CoherenceMap map = map(
                series(512, t -> first[t] + Math.sin(2 * Math.PI * (t - 6) / 24)),
                series(512, t -> second[t] + Math.sin(2 * Math.PI * t / 24)));
        Significance significance = map.test(BAND, 0.95);
        Patch patch = significance.patches().get(0);
        assertEquals(24, patch.peakPeriod(), 5);
        assertEquals(-Math.PI / 2, map.atPeak(patch).phase(), 0.4);
        assertEquals(Optional.empty(), map.link(patch, 0.95));
        assertTrue(significance.pValue(24) < 0.001);
    }

    private static CoherenceMap map(double[] series, double[] reference) {
        return CoherenceMap.of(series, reference, Detrending.AUTO);
    }

    private static List<Slice> slices(double[] series, double[] reference, Periods periods, boolean everyRow) {
        List<Slice> slices = new ArrayList<>();
        map(series, reference).forEach(periods, everyRow, slices::add);
        return slices;
    }
}
