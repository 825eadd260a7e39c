package org.wavelets.core.lsw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.simulate.LswProcess;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Modwt;
import org.wavelets.core.work.Cancellation;

class LswSpectrumTest {
    private static final HaarFiszEstimator PAPER = HaarFiszEstimator.of(HaarFiszEstimator.Threshold.SOFT);

    private static LswSpectrum haar(double[] series, int levels) {
        return LswSpectrum.of(series, Wavelet.HAAR, levels, Boundary.REFLECT);
    }

    private static double errorOnConcatenatedHaar(Function<double[], LswSpectrum> estimator) {
        double[][] truth = LswProcess.concatenatedHaarSpectrum(1024);
        LswProcess process = LswProcess.of(Wavelet.HAAR, truth).periodic();
        double sum = 0;
        for (int path = 0; path < 20; path++) {
            LswSpectrum spectrum = estimator.apply(process.sample(5, path));
            for (int level = 1; level <= 10; level++) {
                sum += Samples.squaredError(spectrum.level(level), level <= 4 ? truth[level - 1] : new double[1024]);
            }
        }
        return sum / 200;
    }

    @Test
    void beatsWavethreshOnTheConcatenatedHaarProcess() {
        // wavethresh's ewspec has a mean squared error of about 0.1 here: see the study lsw.Accuracy.
        double paper = errorOnConcatenatedHaar(x -> LswSpectrum.of(x, Wavelet.HAAR, 10, Boundary.PERIODIC, PAPER));
        double adaptive = errorOnConcatenatedHaar(x -> haar(x, 10));
        assertTrue(paper < 0.06, "paper " + paper);
        assertTrue(adaptive < 0.012, "adaptive " + adaptive);
    }

    @Test
    void whiteNoiseHalvesWithEachLevelUpToTheLastOneAskedFor() {
        double[] noise = Samples.noise(88_373, 1, t -> 1);
        for (Wavelet wavelet : List.of(Wavelet.HAAR, Wavelet.LA8)) {
            LswSpectrum spectrum = LswSpectrum.of(noise, wavelet, 6, Boundary.REFLECT);
            for (int level = 1; level <= 6; level++) {
                double expected = Math.scalb(1.0, -level);
                assertArrayEquals(Curves.filled(noise.length, expected), spectrum.level(level), 0.1 * expected);
            }
        }
    }

    @Test
    void localAutocorrelationFollowsAChangingAutoregression() {
        double[] first = Samples.autoregression(4096, 1, 0.7);
        double[] second = Samples.noise(4096, 2, t -> 1);
        LswSpectrum spectrum = haar(Samples.curve(4096, t -> t < 2000 ? first[t] : second[t]), 8);
        assertEquals(0.7, spectrum.autocorrelation(1)[1000], 0.08);
        assertEquals(0.49, spectrum.autocovariance(2)[1000], 0.15);
        assertEquals(0, spectrum.autocorrelation(1)[3000], 0.08);
        assertEquals(1, spectrum.localVariance()[3000], 0.15);
    }

    @Test
    void aToneKeepsItsVarianceAndItsLevel() {
        double[] noise = Samples.noise(2048, 1, t -> 0.001);
        double[] tone = Samples.curve(2048, t -> noise[t] + Math.sqrt(2) * Math.sin(2 * Math.PI * t / 24));
        for (Wavelet wavelet : List.of(Wavelet.HAAR, Wavelet.LA8)) {
            assertEquals(1, LswSpectrum.of(tone, wavelet, 8, Boundary.REFLECT).level(4)[1000], 0.1);
        }
    }

    @Test
    void theFineLevelsOfAQuietStretchKeepTheirScaleBesideALoudOne() {
        double[] finest = haar(Samples.noise(3000, 1, t -> t < 1000 ? 1e4 : t < 2000 ? 1 : 0), 6)
                .level(1);
        assertEquals(5e3, finest[500], 1e3);
        assertEquals(0.5, finest[1100], 0.1);
        assertEquals(0, finest[2500], 1e-6);
    }

    @Property(tries = 120, seed = "4")
    void isFiniteAndNeverNegativeOnAwkwardSeries(
            @ForAll @IntRange(min = 2, max = 700) int length,
            @ForAll @IntRange(max = 9) int kind,
            @ForAll Wavelet wavelet,
            @ForAll Boundary boundary) {
        double[] noise = Samples.noise(length, length, t -> 1);
        double[] series = Samples.curve(length, t -> switch (kind) {
            case 0 -> t == length / 2 ? 1 : 0;
            case 1 -> t < length / 3 ? 0 : 1;
            case 2 -> t;
            case 3 -> t % 2;
            case 4 -> t > length / 2 ? noise[t] : 0;
            case 5 -> noise[t] * Math.exp(0.2 * t);
            case 6 -> Math.rint(noise[t] / 4);
            case 7 -> t > 1 && noise[t] > 0.5 ? Double.NaN : Math.sin(t) + noise[t] / 9;
            case 8 -> t > 1 && t < length - 3 ? Double.NaN : noise[t];
            default -> noise[t];
        });
        int values = (int) Arrays.stream(series).filter(Double::isFinite).count();
        LswSpectrum spectrum = LswSpectrum.withGaps(series, wavelet, Modwt.maxLevel(values), boundary);
        assertTrue(Arrays.stream(spectrum.autocovariance(1)).allMatch(Double::isFinite));
        for (int level = 1; level <= spectrum.levels(); level++) {
            assertTrue(Samples.isPower(spectrum.level(level)));
        }
        for (PowerChange change : spectrum.changes()) {
            assertTrue(Samples.isPower(new double[] {change.before(), change.after(), change.score()}));
            assertTrue(change.index() > 0 && change.index() < length);
        }
    }

    @Test
    void scalesAndShiftsWithTheData() {
        double[] series = Samples.noise(663, 7, t -> t < 250 ? 1 : 5);
        LswSpectrum spectrum = LswSpectrum.of(series, Wavelet.LA8, 5, Boundary.PERIODIC);
        for (double factor : new double[] {1e-100, -3, 1e100}) {
            double[] moved = Samples.shifted(Curves.scaled(series, factor), 37);
            double[] level =
                    LswSpectrum.of(moved, Wavelet.LA8, 5, Boundary.PERIODIC).level(2);
            double[] expected = Samples.shifted(spectrum.level(2), 37);
            assertArrayEquals(expected, Curves.scaled(level, 1 / factor / factor), 1e-9);
        }
        double[] lifted = Samples.curve(663, t -> series[t] + 1e9);
        assertArrayEquals(haar(series, 5).localVariance(), haar(lifted, 5).localVariance(), 1e-4);
    }

    /** Its coarse coefficients are mere rounding, which differs from one unit to another. */
    @Test
    void aNoiseFreeCycleGivesTheSameResultsInAnyUnit() {
        double[] wave = Samples.curve(5000, t -> t % 8 < 4 ? 1 : t > 2500 ? 5 : 0);
        double[] expected =
                LswSpectrum.of(wave, Wavelet.LA8, 6, Boundary.REFLECT).localVariance();
        for (double unit : new double[] {0.3, 1.7}) {
            double[] converted = Samples.curve(wave.length, t -> unit * (wave[t] + 0.1));
            LswSpectrum spectrum = LswSpectrum.of(converted, Wavelet.LA8, 6, Boundary.REFLECT);
            assertArrayEquals(expected, Curves.scaled(spectrum.localVariance(), 1 / unit / unit), 1e-6);
            assertFalse(spectrum.changes().isEmpty());
            spectrum.changes().forEach(change -> assertEquals(2500, change.index(), 8));
        }
    }

    @Test
    void aConstantHasNoPower() {
        LswSpectrum spectrum = haar(Curves.filled(100, 3.5), 4);
        assertArrayEquals(new double[100], spectrum.localVariance());
        assertArrayEquals(
                new double[100], spectrum.intervals(0.9, 10, 1, done -> {}).upper(1));
        assertTrue(Double.isNaN(spectrum.autocorrelation(1)[0]));
        assertEquals(List.of(), spectrum.changes());
        assertThrows(IllegalArgumentException.class, () -> haar(new double[100], 7));
    }

    @Test
    void intervalsAreSeededAndMostlyHoldTheTruth() {
        double[] truth = Samples.curve(512, t -> t < 200 ? 1 : 4);
        int covered = 0;
        for (int seed = 0; seed < 6; seed++) {
            SpectrumIntervals intervals =
                    haar(Samples.noise(512, seed, t -> truth[t]), 8).intervals(0.95, 20, 1, d -> {});
            double[] lower = intervals.localVarianceLower();
            double[] upper = intervals.localVarianceUpper();
            assertTrue(upper[400] < 2.5 * lower[400]);
            for (int t = 0; t < truth.length; t++) {
                covered += lower[t] <= truth[t] && truth[t] <= upper[t] ? 1 : 0;
            }
        }
        assertTrue(covered > 0.85 * 6 * 512, "covered " + covered);

        LswSpectrum spectrum = haar(Samples.noise(128, 1, t -> 1), 3);
        List<Double> progress = new ArrayList<>();
        double[] lower = spectrum.intervals(0.9, 10, 1, progress::add).lower(2);
        assertEquals(1, progress.get(progress.size() - 1));
        assertArrayEquals(lower, spectrum.intervals(0.9, 10, 1, done -> {}).lower(2));
        assertFalse(
                Arrays.equals(lower, spectrum.intervals(0.9, 10, 2, done -> {}).lower(2)));
    }

    @Test
    void theBootstrapStopsWhenCancelled() {
        LswSpectrum spectrum = haar(Samples.noise(128, 1, t -> 1), 3);
        List<Double> progress = new ArrayList<>();
        assertThrows(
                CancellationException.class,
                () -> Cancellation.callWith(
                        () -> !progress.isEmpty(), () -> spectrum.intervals(0.9, 1000, 1, progress::add)));
        assertEquals(1, progress.size());
    }

    @Test
    void aLevelOverwritesTheTargetThatItIsGiven() {
        LswSpectrum spectrum = LswSpectrum.of(Samples.noise(300, 1, t -> 1), Wavelet.HAAR, 3, Boundary.REFLECT);
        double[] target = Curves.filled(300, 7);
        assertSame(target, spectrum.level(2, target));
        assertArrayEquals(spectrum.level(2), target);
        assertThrows(IllegalArgumentException.class, () -> spectrum.level(2, new double[299]));
    }
}
