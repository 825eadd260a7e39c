package org.wavelets.core.lsw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.simulate.LswProcess;
import org.wavelets.core.transform.Boundary;

/** The default methods on series that are no LSW process: cycles, gaps, events, ticks and echoes. */
class OrdinarySeriesTest {
    private static LswSpectrum spectrum(double[] series) {
        return LswSpectrum.withGaps(series, Wavelet.HAAR, 8, Boundary.REFLECT);
    }

    private static double[] withGaps(double[] series, double share, long seed) {
        Random random = new Random(seed);
        return Samples.curve(series.length, t -> random.nextDouble() < share ? Double.NaN : series[t]);
    }

    private static double[] events(int length, double probability, long seed) {
        Random random = new Random(seed * 7919);
        return Samples.curve(length, t -> random.nextDouble() < probability ? 1 : 0);
    }

    private static double error(double[] estimate, double truth) {
        return Math.sqrt(Samples.squaredError(estimate, Curves.filled(estimate.length, truth)));
    }

    @ParameterizedTest
    @CsvSource({"12, 3", "48, 5", "37.3, 5"})
    void aStrongCycleKeepsItsLevelAndHidesNoChange(double period, int level) {
        double[] noise = Samples.noise(1024, 3, t -> t < 700 ? 1 : 4);
        LswSpectrum spectrum = spectrum(Samples.curve(1024, t -> noise[t] + 20 * Math.sin(2 * Math.PI * t / period)));
        assertFalse(spectrum.changes().isEmpty());
        spectrum.changes().forEach(change -> assertEquals(700, change.index(), 20));
        assertEquals(200, spectrum.level(level)[300], 5);
        assertEquals(0.5, spectrum.level(1)[300], 0.1);
        assertEquals(2, spectrum.level(1)[900], 0.4);
    }

    @Test
    void aCycleOfChangingPeriodOrSizeHidesNoChange() {
        double[] noise = Samples.noise(1000, 3, t -> t < 600 ? 1 : 4);
        List<IntToDoubleFunction> cycles = List.of(
                t -> 20 * Math.sin(t / 10.0 + t * t / 40_000.0),
                t -> (10 + t / 50.0) * (Math.sin(Math.PI * t / 6) + Math.cos(Math.PI * t / 2) / 2));
        for (IntToDoubleFunction cycle : cycles) {
            List<PowerChange> changes = spectrum(Samples.curve(1000, t -> noise[t] + cycle.applyAsDouble(t)))
                    .changes();
            assertTrue(changes.stream().anyMatch(c -> c.level() == 1 && Math.abs(c.index() - 600) < 20), "" + changes);
        }
    }

    @Test
    void aWanderingCycleKeepsItsVariance() {
        double[] noise = Samples.noise(1024, 3, t -> 1);
        double[] series = Samples.curve(1024, t -> noise[t] + 14 * Math.sin(t * 0.131 + 2 * Math.sin(t / 130.0)));
        assertEquals(99, Samples.mean(spectrum(series).localVariance()), 7);
    }

    /** In the silence any filter fits, and the one that is fitted there must not amplify what follows. */
    @Test
    void aBurstAfterASilenceMakesNoSpike() {
        for (int seed = 0; seed < 12; seed++) {
            double[] noise = Samples.autoregression(512, seed, -0.5);
            double[] series = Samples.curve(512, t -> t < 350 || t > 508 ? noise[t] : 0);
            double largest = Curves.max(Samples.squares(series));
            assertTrue(Curves.max(spectrum(series).localVariance()) < largest, "seed " + seed);
        }
    }

    @Test
    void aStrongEchoIsSeldomAChange() {
        int alarms = 0;
        for (int seed = 0; seed < 30; seed++) {
            double[] echo = Samples.noise(1000, seed, t -> 1);
            for (int t = 7; t < echo.length; t++) {
                echo[t] += 0.9 * echo[t - 7];
            }
            double[] settled = Arrays.copyOfRange(echo, 200, echo.length);
            alarms += spectrum(settled).changes().isEmpty() ? 0 : 1;
        }
        assertTrue(alarms <= 2, alarms + " alarms");
    }

    @Test
    void aStepKeepsItsSizeBetweenANoiseAndASilence() {
        for (int seed = 1; seed <= 5; seed++) {
            double[] power = Samples.squares(Samples.noise(3000, seed, t -> t < 1000 ? 1e4 : t < 2000 ? 1 : 0));
            double mean = Samples.mean(Arrays.copyOfRange(power, 1000, 2000));
            assertEquals(mean, PowerSmoother.smooth(power, Boundary.REFLECT)[1500], 0.05);
        }
    }

    @Test
    void theIntervalsOfAnEmptyLevelReachZero() {
        double[][] truth = {
            Samples.curve(512, t -> t < 200 ? 1 : 3), new double[512], Curves.filled(512, 1), new double[512]
        };
        int claimed = 0;
        for (int path = 0; path < 4; path++) {
            double[] series = LswProcess.of(Wavelet.HAAR, truth).sample(5, path);
            double[] lower =
                    spectrum(series).intervals(0.95, 15, path, done -> {}).lower(6);
            claimed += (int) Arrays.stream(lower).filter(bound -> bound > 0).count();
        }
        assertTrue(claimed < 0.1 * 4 * 512, claimed + " rows");
    }

    @Test
    void aCycleThatStartsIsAChange() {
        double[] noise = Samples.noise(1024, 3, t -> 1);
        LswSpectrum spectrum = spectrum(Samples.curve(1024, t -> noise[t] + (t < 600 ? 0 : 6 * Math.sin(t / 4.0))));
        assertTrue(spectrum.changes().stream().anyMatch(c -> c.level() == 4 && Math.abs(c.index() - 600) < 20));
        assertEquals(1, spectrum.localVariance()[400], 0.3);
    }

    @Test
    void outagesAndRareEventsAreNoChanges() {
        for (int seed = 0; seed < 6; seed++) {
            double[] series = Samples.noise(1000, seed, t -> 1);
            Arrays.fill(series, 400, 520, Double.NaN);
            assertEquals(List.of(), spectrum(series).changes());
            assertEquals(
                    List.of(), spectrum(events(2000, 0.005 * (seed + 1), seed)).changes());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8, -0.6})
    void aQuarterMissingLeavesTheVarianceOfAQuietStretch(double coefficient) {
        double[] noise = Samples.autoregression(8000, 1, coefficient);
        double[] series = Samples.curve(noise.length, t -> noise[t] * (t < 7000 ? 1 : 10));
        LswSpectrum gapped = spectrum(withGaps(series, 0.24, 2));
        LswSpectrum whole = spectrum(series);
        assertEquals(1, gapped.localVariance()[3000] / whole.localVariance()[3000], 0.05);
        assertEquals(coefficient, gapped.autocorrelation(1)[3000], 0.05);
        assertTrue(gapped.changes().stream().anyMatch(change -> Math.abs(change.index() - 7000) < 10));
    }

    @Test
    void onlyTheEntryPointForGapsTakesThem() {
        double[] series = withGaps(Samples.noise(300, 1, t -> 1), 0.3, 1);
        assertThrows(IllegalArgumentException.class, () -> LswSpectrum.of(series, Wavelet.HAAR, 3, Boundary.REFLECT));
        HaarFiszEstimator paper = HaarFiszEstimator.of(HaarFiszEstimator.Threshold.SOFT);
        LswSpectrum spectrum = LswSpectrum.withGaps(series, Wavelet.HAAR, 3, Boundary.PERIODIC, paper);
        assertEquals(0.5, Samples.mean(spectrum.level(1)), 0.15);
        assertTrue(Samples.isPower(spectrum.intervals(0.9, 3, 1, done -> {}).localVarianceUpper()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.33, 0.1})
    void zerosAreNoQuietSpells(double probability) {
        for (int seed = 0; seed < 5; seed++) {
            double[] smooth = PowerSmoother.smooth(events(2048, probability, seed), Boundary.REFLECT);
            assertTrue(error(smooth, probability) < 0.15 * probability, "seed " + seed);
        }
    }

    @Test
    void theAutocorrelationHoldsAnEchoAndAnAlternation() {
        double[] echo = Samples.noise(1024, 1, t -> 1);
        for (int t = 7; t < echo.length; t++) {
            echo[t] += 0.67 * echo[t - 7];
        }
        assertTrue(error(spectrum(echo).autocorrelation(7), 0.67) < 0.06);
        assertTrue(error(spectrum(Samples.autoregression(1024, 1, -0.9)).autocorrelation(1), -0.9) < 0.04);
        assertTrue(Double.isNaN(spectrum(echo).autocorrelation(1024)[0]));
    }

    /** The kinds are steps of tied sizes, steps that all have one size, and a series that repeats itself. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void tiedStepsShiftWithAPeriodicSeries(int kind) {
        double[] noise = Samples.noise(240, 5, t -> t % 120 < 50 ? 0.2 : 4);
        double[] series = Samples.curve(240, t -> switch (kind) {
            case 0 -> Math.max(-1, Math.min(1, Math.rint(noise[t])));
            case 1 -> t < 100 ? t % 2 : Math.abs((t - 100 + 70) % 140 - 70);
            default -> Math.rint(noise[t % 120]);
        });
        LswSpectrum spectrum = LswSpectrum.of(series, Wavelet.HAAR, 4, Boundary.PERIODIC);
        double[] smooth = PowerSmoother.smooth(Samples.squares(series), Boundary.PERIODIC);
        IntStream.of(1, 77, 131).forEach(by -> {
            double[] moved = Samples.shifted(series, by);
            LswSpectrum other = LswSpectrum.of(moved, Wavelet.HAAR, 4, Boundary.PERIODIC);
            assertArrayEquals(Samples.shifted(spectrum.level(1), by), other.level(1), 1e-9);
            assertArrayEquals(Samples.shifted(spectrum.autocovariance(1), by), other.autocovariance(1), 1e-9);
            assertArrayEquals(
                    Samples.shifted(smooth, by), PowerSmoother.smooth(Samples.squares(moved), Boundary.PERIODIC), 1e-9);
        });
    }
}
