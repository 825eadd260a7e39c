package org.wavelets.core.continuous;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wavelets.core.continuous.DirectMorlet.noise;
import static org.wavelets.core.continuous.DirectMorlet.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScalogramTest {
    private static final Periods BAND = new Periods(2, 200, 12);

    @ParameterizedTest
    @ValueSource(ints = {301, 20_001})
    void powerAndPhaseAreTheSumsThatDefineThem(int length) {
        double[] values = noise(1, length);
        double[] centred = DirectMorlet.centred(values);
        for (Slice slice : slices(values, new Periods(4.3, length > 1000 ? 400 : 30, 1), true)) {
            for (int row : new int[] {0, 7, length / 2, length - 1}) {
                Complex direct = DirectMorlet.coefficient(centred, row, slice.period());
                assertEquals(direct.abs() * direct.abs(), slice.values()[row], 1e-7);
                assertEquals(direct.getArgument(), slice.phase(row), 1e-6);
            }
        }
    }

    @Test
    void lowerRatesKeepTheMeanAndNearlyEveryValue() {
        double[] values = noise(2, 20_001);
        Arrays.fill(values, 5000, 5003, Double.NaN);
        Periods periods = new Periods(2, 3000, 2);
        List<Slice> exact = slices(values, periods, true);
        List<Slice> quick = slices(values, periods, false);
        for (int k = 0; k < exact.size(); k++) {
            double[] power = exact.get(k).values();
            double mean = IntStream.range(0, power.length)
                    .filter(row -> !Double.isNaN(values[row]))
                    .mapToDouble(row -> power[row])
                    .average()
                    .orElseThrow();
            assertEquals(mean, quick.get(k).mean(), 1e-6);
            assertArrayEquals(power, quick.get(k).values(), 0.06);
        }
    }

    @Test
    void aSinusoidPeaksAtItsPeriodAndComesBackFromItsBand() {
        double[] values = series(1000, t -> 3 * Math.cos(2 * Math.PI * t / 32) + Math.cos(2 * Math.PI * t / 5));
        Periods band = new Periods(16, 80, 12);
        List<Slice> slices = slices(values, band, false);
        double scale = 32 / DirectMorlet.PERIOD_PER_SCALE;
        double closedForm = 9 * Math.sqrt(Math.PI) * scale / 2 * Math.exp(-Math.pow(2 * Math.PI * scale / 32 - 6, 2));
        assertEquals(closedForm, slices.get(12).values()[500], 1e-4);
        assertTrue(slices.stream().allMatch(slice -> slice.values()[500] < closedForm + 1e-4));
        double variance = slices.stream()
                .mapToDouble(slice -> slice.values()[500] * Scalogram.variancePerPower(slice.period(), 12))
                .sum();
        // The integral of the closed form over the octaves, with Torrence and Compo's 0.776, is 1.2% short of 9/2.
        assertEquals(4.5 * Math.PI / 6 * (1 + 1.0 / 72 + 1.0 / 1728) / Math.log(2) / 0.776, variance, 1e-3);
        double[] rebuilt = Scalogram.of(values, Detrending.MEAN).reconstruct(band);
        IntStream.range(400, 600).forEach(t -> assertEquals(3 * Math.cos(2 * Math.PI * t / 32), rebuilt[t], 0.02));
    }

    @Test
    void allPeriodsGiveNoiseBack() {
        double[] values = DirectMorlet.centred(noise(3, 500));
        assertArrayEquals(values, Scalogram.of(values, Detrending.MEAN).reconstruct(new Periods(1, 2000, 4)), 0.02);
    }

    @Test
    void neitherATrendNorAStrongCycleBreaksTheBackground() {
        double[] red = red(noise(4, 4000), 0.7);
        double[] values = series(red.length, t -> red[t] + 0.1 * t + 30 * Math.sin(t / 4.0));
        Scalogram scalogram = Scalogram.of(values, Detrending.AUTO);
        assertTrue(scalogram.isDetrended());
        Scalogram.Backdrop noise = scalogram.noise(Background.FITTED);
        for (double period : new double[] {3, 10, 25, 100}) {
            assertEquals(1, noise.power(period) * (1.49 - 1.4 * Math.cos(2 * Math.PI / period)), 0.25);
        }
        Significance significance = noise.test(BAND, 0.95);
        assertTrue(significance.pValue(8 * Math.PI) < 1e-9 && significance.pValue(100) > 0.05);
        assertEquals(1, significance.patches().size());
        assertEquals(8 * Math.PI, significance.patches().get(0).peakPeriod(), 0.3);
        assertEquals(30, scalogram.amplitude(significance.patches().get(0)), 2);
    }

    @Test
    void noiseOfAnyKindSeldomHasAPatch() {
        List<LongFunction<double[]>> kinds = List.of(
                seed -> noise(seed, 600),
                seed -> red(noise(seed, 600), 0.9),
                seed -> red(noise(seed, 600), 1),
                seed -> Arrays.stream(noise(seed, 600)).map(Math::sinh).toArray(),
                seed -> Arrays.stream(noise(seed, 600))
                        .map(z -> z > 1.9 ? 1 : 0)
                        .toArray(),
                seed -> scaledIn(noise(seed, 600), 6),
                seed -> scaledIn(red(noise(seed, 600), 0.5), Double.NaN));
        for (LongFunction<double[]> kind : kinds) {
            long alarms = LongStream.range(0, 40)
                    .filter(seed -> !test(kind.apply(seed)).patches().isEmpty())
                    .count();
            assertTrue(alarms <= 5, kinds.indexOf(kind) + ": " + alarms);
        }
    }

    @Test
    void sixCyclesAreFoundWhereTheyAre() {
        long found = LongStream.range(0, 40)
                .filter(seed -> test(burst(seed)).patches().stream()
                        .anyMatch(patch -> Math.abs(patch.start() - 200) < 50
                                && Math.abs(patch.end() - 320) < 50
                                && Math.abs(patch.peakPeriod() - 20) < 3))
                .count();
        assertTrue(found >= 36, "found " + found);
    }

    @Test
    void strongCyclesAreAPatchEachAndGapsAddNone() {
        for (int seed = 0; seed < 3; seed++) {
            double[] noise = noise(seed, 600);
            double[] lots = noise(seed + 100, 600);
            double[] values = series(
                    600, t -> lots[t] > 1.6 ? Double.NaN : noise[t] + 20 * Math.sin(t / 3.0) + 10 * Math.sin(t / 1.5));
            double[] periods = test(values).patches().stream()
                    .mapToDouble(Patch::peakPeriod)
                    .sorted()
                    .toArray();
            assertArrayEquals(new double[] {3 * Math.PI, 6 * Math.PI}, periods, 0.4);
        }
    }

    @Test
    void aStrongBurstOfAShortPeriodIsNotTakenForLoudNoise() {
        double[] noise = noise(7, 600);
        for (double period : new double[] {2.5, 4, 6}) {
            double[] values =
                    series(600, t -> noise[t] + (t >= 300 && t < 360 ? 5 * Math.sin(2 * Math.PI * t / period) : 0));
            assertTrue(
                    test(values).patches().stream()
                            .anyMatch(patch -> Math.abs(patch.peakPeriod() / period - 1) < 0.15
                                    && patch.start() > 270
                                    && patch.end() < 390),
                    "period " + period);
        }
    }

    @Test
    void aSineWithoutNoiseHasOnePatchAndNoOtherCycle() {
        for (double period : new double[] {3.3, 20, 37}) {
            Significance significance = test(series(400, t -> Math.sin(2 * Math.PI * t / period)));
            assertEquals(1, significance.patches().size());
            assertTrue(Arrays.stream(BAND.toArray())
                    .noneMatch(other -> Math.abs(Math.log(other / period)) > 1 && significance.pValue(other) < 0.05));
        }
    }

    @Test
    void patchesDependOnNeitherUnitsNorVoices() {
        double[] values = burst(1);
        Patch plain = test(values).patches().get(0);
        for (double unit : new double[] {1e-150, 1e150}) {
            Patch scaled =
                    test(series(600, t -> unit * (1e6 + values[t]))).patches().get(0);
            assertEquals(1, scaled.pValue() / plain.pValue(), 1e-3);
        }
        Scalogram.Backdrop noise = Scalogram.of(values, Detrending.AUTO).noise(Background.FITTED);
        assertEquals(plain, noise.test(new Periods(2, 200, 1), 0.95).patches().get(0));
        assertEquals(1, noise.test(new Periods(20, 20, 1), 0.95).patches().size());
    }

    @Test
    void theConeAndAnOutageAreNotClear() {
        Significance significance = test(scaledIn(noise(5, 600), Double.NaN));
        BitSet expected = new BitSet();
        // 20 / 0.73047 is 27.4 rows.
        expected.set(28, 200 - 28);
        expected.set(260 + 28, 600 - 28);
        assertEquals(expected, significance.clearRows(20));
        assertEquals(73.047, Periods.longestClear(100), 1e-3);
    }

    @Test
    void aMovingSumIsRecognisedAndACycleIsNone() {
        double[] shocks = noise(6, 412);
        double[] sums = series(400, t -> Arrays.stream(shocks, t, t + 12).sum());
        assertEquals(OptionalInt.of(12), Scalogram.of(sums, Detrending.AUTO).movingSumWidth());
        double[] echo = noise(8, 2000);
        Arrays.setAll(echo, t -> echo[t] + (t < 7 ? 0 : 0.67 * echo[t - 7]));
        assertEquals(OptionalInt.empty(), Scalogram.of(echo, Detrending.AUTO).movingSumWidth());
        for (int period : new int[] {6, 7, 8, 24}) {
            double[] cycle = series(400, t -> shocks[t] + 3 * Math.sin(2 * Math.PI * t / period));
            assertFalse(Scalogram.of(cycle, Detrending.AUTO).movingSumWidth().isPresent());
        }
    }

    @Test
    void badInputIsRefusedAndABareLineHasNoCycle() {
        assertThrows(IllegalArgumentException.class, () -> Scalogram.of(new double[15], Detrending.AUTO));
        assertThrows(IllegalArgumentException.class, () -> test(series(20, t -> 1.0 / t)));
        assertThrows(IllegalArgumentException.class, () -> new Periods(8, 4, 12));
        assertEquals(List.of(), test(new double[64]).patches());
        assertEquals(List.of(), test(series(500, t -> 7 + 0.1 * t)).patches());
    }

    private static List<Slice> slices(double[] values, Periods periods, boolean everyRow) {
        List<Slice> slices = new ArrayList<>();
        Scalogram.of(values, Detrending.MEAN).forEach(periods, everyRow, slices::add);
        return slices;
    }

    private static Significance test(double[] values) {
        return Scalogram.of(values, Detrending.AUTO).noise(Background.FITTED).test(BAND, 0.95);
    }

    private static double[] burst(long seed) {
        double[] noise = noise(seed, 600);
        return series(600, t -> noise[t] + (t >= 200 && t < 320 ? 1.3 * Math.sin(2 * Math.PI * t / 20) : 0));
    }

    private static double[] scaledIn(double[] values, double factor) {
        return series(values.length, t -> t >= 200 && t < 260 ? factor * values[t] : values[t]);
    }

    static double[] red(double[] shocks, double root) {
        Arrays.setAll(shocks, t -> shocks[t] + (t == 0 ? 0 : root * shocks[t - 1]));
        return shocks;
    }
}
