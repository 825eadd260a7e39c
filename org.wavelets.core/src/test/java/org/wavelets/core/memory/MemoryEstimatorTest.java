package org.wavelets.core.memory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.atomic.DoubleAccumulator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.memory.MemoryEstimate.Outcome;
import org.wavelets.core.memory.classic.LevelPlan;
import org.wavelets.core.memory.classic.ProfileLikelihood;
import org.wavelets.core.memory.classic.TimeDomain;
import org.wavelets.core.simulate.FractionalProcess;

class MemoryEstimatorTest {
    private static final MemoryEstimator EXACT = MemoryEstimator.of(MemoryMethod.EXACT, Wavelet.HAAR, Noise.NONE);

    private static double[] path(int length, double d, double noise, int number) {
        return FractionalProcess.of(length, d, 1, noise).sample(11, number).values();
    }

    /** The values are those of releng/studies/peers/long_memory.py, which shares no code with this package. */
    @ParameterizedTest
    @CsvSource({
        "PERCIVAL_WALDEN, 0, 0.3854862",
        "BASTA, 0, 0.3854862",
        "BASTA_NONLINEAR, 0, 0.3854862",
        "EXACT, 0, 0.4029489",
        "PERCIVAL_WALDEN, 1000, 0.3854862",
        "BASTA, 1000, 0.4311291",
        "BASTA_NONLINEAR, 1000, 0.4380917",
        "EXACT, 1000, 0.4591472"
    })
    void nileMinimaGiveThePeersValues(MemoryMethod method, double noise, double expected) throws IOException {
        double[] nile = Files.readAllLines(Path.of("../examples/data/nile.csv")).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
                .toArray();
        assertEquals(
                expected,
                MemoryEstimator.of(method, Wavelet.HAAR, Noise.ofVariance(noise))
                        .estimate(nile)
                        .d(),
                2e-6);
    }

    @ParameterizedTest
    @CsvSource({"HAAR, -0.7, 0.2", "HAAR, 0.37, 2", "HAAR, 1.41, 5", "D4, 2.2, 0.5", "LA8, 3.9, 30"})
    void theModelsOwnVariancesGiveItsParametersBack(Wavelet wavelet, double d, double noise) {
        for (Noise assumed : new Noise[] {Noise.ofVariance(noise), Noise.ESTIMATED}) {
            MemoryEstimator estimator =
                    MemoryEstimator.of(MemoryMethod.EXACT, wavelet, assumed).withLevels(1, 6);
            double[] variances = new double[6];
            Arrays.setAll(
                    variances, j -> 3 * TimeDomain.covariance(wavelet, j + 1, j + 1, d, 0) + Math.scalb(noise, -j - 1));
            MemoryEstimate estimate = estimator.fit(estimator.plan(100_000), variances, 0, 0);
            assertEquals(d, estimate.d(), 1e-4);
            assertEquals(3, estimate.innovationVariance(), 2e-3);
            assertEquals(noise, estimate.noiseVariance(), 2e-3);
            assertTrue(estimate.fitPValue() > 0.99);
        }
    }

    /** The slow reference for the search: no point of a fine grid beats the estimate, even where d is hard to find. */
    @Property(tries = 150, seed = "1")
    void noPointOfAFineGridIsLikelier(@ForAll @IntRange(max = 100_000) int number, @ForAll boolean estimated) {
        Noise noise = estimated ? Noise.ESTIMATED : Noise.ofVariance(4);
        MemoryEstimator estimator = MemoryEstimator.of(MemoryMethod.EXACT, Wavelet.HAAR, noise);
        MemoryEstimate estimate = estimator.estimate(path(512, 0.35, 4, number));
        LevelPlan plan = estimator.plan(512);
        double[] observed = new double[plan.size()];
        Arrays.setAll(observed, j -> estimate.variance(j + 1));
        ProfileLikelihood profile = new ProfileLikelihood(plan, observed, noise.variance());
        profile.moveTo(estimate.d());
        double best = profile.objective();
        for (double d = -1; d < 1.45; d += 0.01) {
            profile.moveTo(d);
            assertTrue(profile.objective() > best - 1e-6, "d " + d + " beats " + estimate.d());
        }
        assertTrue(estimate.lower() <= estimate.d() && estimate.d() <= estimate.upper());
    }

    @ParameterizedTest
    @CsvSource({"EXACT, 0.4, 1", "EXACT, 0.9, 0", "EXACT, -0.3, 0", "BASTA, 0.3, 0.4"})
    void standardErrorsAndIntervalsAreHonest(MemoryMethod method, double d, double noise) {
        MemoryEstimator estimator = MemoryEstimator.of(method, Wavelet.HAAR, Noise.ofVariance(noise));
        FractionalProcess process = FractionalProcess.of(512, d, 1, noise);
        int paths = 1000;
        double covered = 0;
        double squaredErrors = 0;
        double claimed = 0;
        for (int number = 0; number < paths; number++) {
            MemoryEstimate estimate =
                    estimator.estimate(process.sample(12, number).values());
            covered += estimate.lower() < d && d < estimate.upper() ? 1 : 0;
            squaredErrors += Math.pow(estimate.d() - d, 2);
            claimed += Math.pow(estimate.standardError(), 2);
        }
        assertEquals(0.95, covered / paths, 0.03);
        assertEquals(1, Math.sqrt(claimed / squaredErrors), 0.12);
    }

    @ParameterizedTest
    @EnumSource(MemoryMethod.class)
    void scaleAndOffsetChangeNothing(MemoryMethod method) {
        double[] x = path(700, 0.4, 0.3, 0);
        MemoryEstimate plain =
                MemoryEstimator.of(method, Wavelet.D4, Noise.ofVariance(0.3)).estimate(x);
        for (double[] change : new double[][] {{1e-100, 0}, {1e100, 0}, {1, 1e9}}) {
            MemoryEstimate changed = MemoryEstimator.of(
                            method, Wavelet.D4, Noise.ofVariance(0.3 * change[0] * change[0]))
                    .estimate(
                            Arrays.stream(x).map(v -> v * change[0] + change[1]).toArray());
            assertEquals(plain.d(), changed.d(), 1e-6);
            assertEquals(plain.upper(), changed.upper(), 1e-6);
            assertEquals(plain.fitPValue(), changed.fitPValue(), 1e-5);
            assertEquals(plain.innovationVariance(), changed.innovationVariance() / change[0] / change[0], 1e-5);
        }
    }

    @ParameterizedTest
    @CsvSource({"EXACT, HAAR, 200", "BASTA, LA8, 257", "EXACT, D4, 2500"})
    void theRunningEstimateIsThatOfEachWindow(MemoryMethod method, Wavelet wavelet, int window) {
        double[] x = path(2500, 0.3, 0.26, 1);
        MemoryEstimator estimator = MemoryEstimator.of(method, wavelet, Noise.GARMAN_KLASS);
        DoubleAccumulator progress = new DoubleAccumulator(Math::max, 0);
        RunningMemory running = estimator.running(x, window, progress::accumulate);
        assertEquals(1, progress.get());
        for (int t : new int[] {0, 127, 128, 129, 1123, 1124, 1151, 1152, 2400, 2499}) {
            int start = Math.max(0, Math.min(x.length - window, t - window / 2));
            MemoryEstimate alone = estimator.estimate(Arrays.copyOfRange(x, start, start + window));
            assertEquals(alone.d(), running.d()[t], 1e-7);
            assertEquals(alone.lower(), running.lower()[t], 1e-7);
            assertEquals(alone.upper(), running.upper()[t], 1e-7);
        }
    }

    @ParameterizedTest
    @EnumSource(MemoryMethod.class)
    void theMinimumLengthIsTheFirstThatFits(MemoryMethod method) {
        for (Wavelet wavelet : new Wavelet[] {Wavelet.HAAR, Wavelet.LA8}) {
            MemoryEstimator estimator = MemoryEstimator.of(method, wavelet, Noise.NONE);
            int length = (int) estimator.minimumLength();
            assertEquals(
                    Outcome.FITTED, estimator.estimate(path(length, 0.2, 0, 2)).outcome());
            assertEquals(
                    Outcome.TOO_FEW_LEVELS,
                    estimator.estimate(path(length - 1, 0.2, 0, 2)).outcome());
        }
    }

    @Test
    void hopelessSeriesSayWhy() {
        double[] line = new double[400];
        assertEquals(Outcome.NO_VARIATION, EXACT.estimate(line).outcome());
        Arrays.setAll(line, t -> 0.1 * t);
        assertEquals(
                Outcome.NO_VARIATION,
                MemoryEstimator.of(MemoryMethod.EXACT, Wavelet.LA8, Noise.NONE)
                        .estimate(line)
                        .outcome());
        assertTrue(EXACT.estimate(line).isAtBound());
        MemoryEstimate drowned = MemoryEstimator.of(MemoryMethod.EXACT, Wavelet.HAAR, Noise.ofVariance(50))
                .estimate(path(400, 0, 0, 3));
        assertEquals(Outcome.NO_SIGNAL, drowned.outcome());
        assertEquals(Double.NaN, drowned.d());
    }

    @Test
    void estimatingTheNoiseRarelyFindsMemoryInWhiteNoise() {
        MemoryEstimator estimator = MemoryEstimator.of(MemoryMethod.EXACT, Wavelet.HAAR, Noise.ESTIMATED);
        int found = 0;
        for (int number = 0; number < 500; number++) {
            MemoryEstimate estimate = estimator.estimate(path(256, 0, 0, number));
            found += estimate.lower() > 0 || estimate.upper() < 0 ? 1 : 0;
        }
        assertTrue(found <= 0.05 * 500, found + " of 500");
    }

    @Test
    void aCycleIsAPoorFit() {
        double[] x = path(2000, 0.3, 0, 4);
        assertTrue(EXACT.estimate(x).fitPValue() > 0.01);
        Arrays.setAll(x, t -> x[t] + 2 * Math.sin(t / 2.0));
        assertTrue(EXACT.estimate(x).fitPValue() < 1e-6);
    }

    @Test
    void badArgumentsAreRefused() {
        assertThrows(
                IllegalArgumentException.class,
                () -> MemoryEstimator.of(MemoryMethod.BASTA, Wavelet.HAAR, Noise.ESTIMATED));
        assertThrows(IllegalArgumentException.class, () -> EXACT.withLevels(5, 4));
        assertThrows(IllegalArgumentException.class, () -> EXACT.withConfidence(95));
        assertThrows(IllegalArgumentException.class, () -> EXACT.running(new double[9], 10, done -> {}));
        assertThrows(IllegalArgumentException.class, () -> Noise.ofVariance(-1));
    }

    @Test
    void aLevelThatWasNotFittedIsABadArgument() {
        MemoryEstimate estimate = MemoryEstimator.of(MemoryMethod.EXACT, Wavelet.HAAR, Noise.NONE)
                .withLevels(2, 4)
                .estimate(FractionalProcess.of(200, 0.3, 1, 0).sample(1, 0).values());
        assertThrows(IllegalArgumentException.class, () -> estimate.variance(1));
        assertThrows(IllegalArgumentException.class, () -> estimate.count(5));
    }
}
