package org.wavelets.core.bivariate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.core.Samples;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;
import org.wavelets.core.transform.Decomposition;

class ObservedPairTest {
    private static final int LEVELS = 4;

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 6", "1, -12", "-1, 0", "-1, 3", "-1, -7"})
    void everyLevelGetsTheTrueSignAndDelay(int sign, int delay) {
        Pairs data = Pairs.noisy(1500, 2 * sign, delay, 3);
        ObservedPair pair = observed(data.series(), data.reference());
        for (CoherenceLevel level :
                Pairs.HILBERT.unbiased(pair, LEVELS).levels().subList(1, LEVELS)) {
            assertEquals(sign, level.sign());
            assertEquals(delay, level.unwrappedDelay().value(), 0.6);
            assertEquals(sign > 0 && Math.abs(delay) < level.maxDelay(), level.phaseReliable());
        }
        for (CorrelationLevel level : Pairs.REAL.unbiased(pair, LEVELS, level -> 16)) {
            CrossCorrelation.Peak peak = level.lags().peak();
            assertTrue(peak.reliable() && sign * peak.correlation() > 0.8);
            assertEquals(delay, peak.delay().value());
        }
        RunningPlan plan = RunningPlan.of(3, level -> 256, Boundary.REFLECT);
        List<CoherenceLevel> whole = Pairs.HILBERT.unbiased(pair, 3).levels();
        List<double[]> delays = new ArrayList<>();
        Pairs.HILBERT.running(pair, plan, level -> delays.add(level.unwrappedDelay(whole.get(level.level() - 1))));
        Pairs.REAL.running(
                pair, plan.causal(), level -> delays.add(level.peaks(4, 100).delay()));
        delays.subList(1, delays.size()).forEach(moving -> assertEquals(delay, moving[1000], 0.6));
    }

    @Test
    void levelsKeepDelaysThatReallyDiffer() {
        double[] x = Samples.noise(4000, 1);
        double[] fast = new double[x.length];
        double[] slow = Decomposition.of(x, Wavelet.LA20, 3, Boundary.PERIODIC).smooth();
        Arrays.setAll(fast, t -> x[t] - slow[t]);
        double[] y = Samples.noise(x.length, 2);
        Arrays.setAll(y, t -> 0.3 * y[t] + fast[Math.floorMod(t - 2, x.length)] + slow[(t + 9) % x.length]);
        List<CoherenceLevel> levels = Pairs.HILBERT.unbiased(observed(y, x), 5).levels();
        assertEquals(2, levels.get(1).unwrappedDelay().value(), 0.2);
        assertEquals(-9, levels.get(4).unwrappedDelay().value(), 1);
    }

    @Test
    void completeDataKeepThePapersEstimates() {
        Pairs data = Pairs.noisy(500, -1, 3, 1);
        CoherenceLevel plain = data.coherence(3).get(2);
        CoherenceLevel guided = Pairs.HILBERT
                .unbiased(observed(data.series(), data.reference()), 3)
                .levels()
                .get(2);
        assertEquals(
                List.of(plain.coherence(), plain.phase(), plain.delay(), plain.gain()),
                List.of(guided.coherence(), guided.phase(), guided.delay(), guided.gain()));
    }

    @ParameterizedTest
    @CsvSource({"crisis", "outlier", "season"})
    void whatUnrelatedSeriesShareIsNoLink(String shared) {
        int paths = 60;
        int significant = 0;
        for (int path = 0; path < paths; path++) {
            ObservedPair pair = observed(disturbed(shared, 2 * path), disturbed(shared, 2 * path + 1));
            significant += (int) Pairs.HILBERT.unbiased(pair, LEVELS).levels().stream()
                    .filter(level ->
                            level.pValue() < 0.05 && level.coherence().value() > level.threshold(level.count()))
                    .count();
            significant += (int) Pairs.REAL.unbiased(pair, LEVELS, level -> 16).stream()
                    .filter(level -> level.lags().peak().pValue() < 0.05)
                    .count();
        }
        assertTrue(significant <= 0.07 * 2 * LEVELS * paths, significant + " significant");
    }

    @ParameterizedTest
    @CsvSource({"0, true", "3, true", "3, false"})
    void gapsLeaveCoherenceAndGainWhereTheyWere(int delay, boolean shared) {
        double[] x = Samples.noise(30_000, 1);
        double[] y = Samples.noise(x.length, 2);
        Arrays.setAll(y, t -> y[t] + x[Math.max(0, t - delay)]);
        CoherenceLevel whole = new Pairs(y, x).coherence(3).get(2);
        double peak = new Pairs(y, x).correlation(3, 4).get(2).lags().peak().correlation();
        ObservedPair pair = observed(withGaps(y, 1), withGaps(x, shared ? 1 : 2));
        CoherenceLevel gappy = Pairs.HILBERT.unbiased(pair, 3).levels().get(2);
        assertEquals(1, gappy.coherence().value() / whole.coherence().value(), 0.08);
        assertEquals(1, gappy.gain().value() / whole.gain().value(), 0.05);
        assertEquals(
                peak,
                Pairs.REAL.unbiased(pair, 3, level -> 4).get(2).lags().peak().correlation(),
                0.03);
        Pairs.HILBERT.running(pair, RunningPlan.of(3, level -> 2048, Boundary.REFLECT), level -> {
            double[] moving = level.coherence();
            if (level.level() == 3) {
                double mean =
                        Arrays.stream(moving).filter(Double::isFinite).average().orElseThrow();
                assertEquals(gappy.coherence().value(), mean, 0.03);
            }
        });
    }

    @Test
    void aLevelInsideAnOutageIsUndefined() {
        double[] y = Samples.noise(300, 1);
        Arrays.fill(y, 30, 270, Double.NaN);
        List<CoherenceLevel> levels = Pairs.HILBERT
                .unbiased(observed(y, Samples.noise(300, 2)), LEVELS)
                .levels();
        assertFalse(Double.isNaN(levels.get(0).pValue()));
        assertEquals(Estimate.UNDEFINED, levels.get(LEVELS - 1).coherence());
    }

    @Property(tries = 12, seed = "5")
    void addedRowsChangeNoCausalResult(@ForAll @IntRange(min = 20, max = 900) int rows, @ForAll boolean gaps) {
        Pairs data = Pairs.noisy(900, -1, 3, rows);
        double[] y = gaps ? withGaps(data.series(), rows) : data.series();
        double[] x = data.reference();
        Arrays.setAll(x, t -> t < 700 ? x[t] : 1e6 * x[t]);
        List<double[]> all = causal(y, x);
        List<double[]> some = causal(Arrays.copyOf(y, rows), Arrays.copyOf(x, rows));
        for (int column = 0; column < all.size(); column++) {
            assertArrayEquals(Arrays.copyOf(all.get(column), rows), some.get(column));
            assertTrue(Arrays.stream(all.get(column)).filter(Double::isFinite).count() > 300);
        }
    }

    @Test
    void aCausalResultIsTheCentredOneLater() {
        Pairs data = Pairs.noisy(600, 1, 1, 0);
        RunningPlan plan = RunningPlan.of(3, level -> 41, Boundary.PERIODIC);
        List<double[]> levels = new ArrayList<>();
        Pairs.HILBERT.running(data.series(), data.reference(), plan, level -> levels.add(level.coherence()));
        Pairs.HILBERT.running(data.series(), data.reference(), plan.causal(), level -> levels.add(level.coherence()));
        int lag = (int) Pairs.PAPER.delay(3) + 20;
        int first = (int) Pairs.PAPER.width(3) + 39;
        assertEquals(Double.NaN, levels.get(5)[first - 1]);
        assertArrayEquals(
                Arrays.copyOfRange(levels.get(2), first - lag, 600 - lag),
                Arrays.copyOfRange(levels.get(5), first, 600),
                1e-12);
    }

    private static List<double[]> causal(double[] y, double[] x) {
        RunningPlan plan =
                RunningPlan.of(LEVELS, level -> 8 << level, Boundary.REFLECT).causal();
        List<double[]> columns = new ArrayList<>();
        Pairs.HILBERT.running(
                observed(y, x),
                plan,
                level -> columns.addAll(List.of(level.coherence(), level.refinedDelay(), level.gain())));
        Pairs.REAL.running(observed(y, x), plan, level -> {
            RunningCorrelation.Peaks peaks = level.peaks(6, 100);
            columns.addAll(List.of(level.covariance(), peaks.delay(), peaks.correlation()));
        });
        return columns;
    }

    private static double[] disturbed(String shared, int seed) {
        double[] values = Samples.noise(400, 7919L * seed);
        Arrays.setAll(values, t -> switch (shared) {
            case "crisis" -> t >= 200 && t < 240 ? 6 * values[t] : values[t];
            case "outlier" -> t == 200 ? 30 : values[t];
            default -> values[t] + 5 * Math.sin(Math.PI * (t + seed % 5) / 6);
        });
        return values;
    }

    private static double[] withGaps(double[] values, long seed) {
        Random random = new Random(104_729 * seed);
        return Arrays.stream(values)
                .map(value -> random.nextDouble() < 0.24 ? Double.NaN : value)
                .toArray();
    }

    private static ObservedPair observed(double[] series, double[] reference) {
        return ObservedPair.of(series, reference, LeadLag.DEFAULT);
    }
}
