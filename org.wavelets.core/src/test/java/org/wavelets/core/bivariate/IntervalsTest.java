package org.wavelets.core.bivariate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.core.Samples;
import org.wavelets.core.bivariate.inference.DeltaMethod;
import org.wavelets.core.bivariate.inference.FilterRedundancy;
import org.wavelets.core.bivariate.inference.LagWindow;
import org.wavelets.core.bivariate.inference.Redundancy;
import org.wavelets.core.bivariate.paired.Moments;
import org.wavelets.core.bivariate.paired.PairFilters;
import org.wavelets.core.bivariate.paired.PairSource;
import org.wavelets.core.bivariate.paired.PairedLevel;
import org.wavelets.core.bivariate.paired.PairedTransform;

class IntervalsTest {
    private static final int PATHS = 400;

    @ParameterizedTest
    @EnumSource(names = {"BARTLETT", "RECTANGULAR"})
    void movingSumsEqualTheKernelsDoubleSum(Kernel kernel) {
        Pairs data = Pairs.noisy(300, 1, 1, 0);
        PairFilters filters = PairFilters.of(Pairs.PAPER);
        PairedTransform transform =
                PairedTransform.of(PairSource.complete(data.series(), data.reference()), filters, 2, null);
        transform.next();
        PairedLevel pairs = transform.next();
        Redundancy redundancy = new FilterRedundancy(filters).fittedTo(pairs);
        Moments gradient = new Moments(1, -2, 3, 4);
        double mean = pairs.moments().dot(gradient);
        double sum = 0;
        for (int s = 0; s < pairs.count(); s++) {
            for (int t = 0; t < pairs.count(); t++) {
                int lag = Math.abs(s - t);
                double weight = kernel == Kernel.BARTLETT ? Math.max(0, 1 - lag / 10.0) : lag <= 6 ? 1 : 0;
                sum += weight * (pairs.term(s, gradient) - mean) * (pairs.term(t, gradient) - mean);
            }
        }
        LagWindow window = Intervals.DEFAULT.window(kernel, 2, pairs.count());
        double capture = redundancy.capture(window, pairs.count());
        double error = new DeltaMethod(0.95, window, pairs.count(), redundancy, 2)
                .standardError(pairs, pairs.moments(), gradient, 1e-30);
        assertEquals(Math.sqrt(sum / capture) / pairs.count(), error, 1e-12 * error);
    }

    /** A quick guard; the study bivariate.Coverage has the precise figures. */
    @Test
    void coverAboutAsOftenAsTheySay() {
        List<CoherenceLevel> levels = IntStream.range(0, PATHS)
                .mapToObj(path -> Pairs.noisy(1024, 1, 1, path).coherence(3).get(2))
                .toList();
        assertEquals(0.95, share(levels.stream().map(CoherenceLevel::coherence).toList(), 0.486), 0.03);
        assertEquals(
                0.95, share(levels.stream().map(CoherenceLevel::refinedDelay).toList(), 1), 0.03);
    }

    @Test
    void independentSeriesPassTheThresholdAtItsRate() {
        long passed = IntStream.range(0, PATHS)
                .boxed()
                .flatMap(path -> Pairs.noisy(512, 0, 0, path).coherence(4).stream())
                .filter(level -> level.coherence().value() > level.threshold(level.count()))
                .count();
        assertEquals(0.05, passed / (4.0 * PATHS), 0.015);
    }

    @Test
    void aSharedSeasonIsNoEvidenceOfALink() {
        double[][] both = {Samples.noise(1000, 1), Samples.noise(1000, 2)};
        double plain = new Pairs(both[0], both[1]).coherence(3).get(2).degreesOfFreedom();
        for (int t = 0; t < 1000; t++) {
            both[0][t] += Math.cos(Math.PI * t / 6);
            both[1][t] += Math.sin(Math.PI * t / 6);
        }
        assertTrue(new Pairs(both[0], both[1]).coherence(3).get(2).degreesOfFreedom() < plain / 10);
    }

    @Test
    void aNegativeVarianceFallsBackToBartlettAndAShortSeriesToNone() {
        HilbertCoherence rectangular = HilbertCoherence.of(Pairs.PAPER, Intervals.of(0.95, Kernel.RECTANGULAR, 30));
        HilbertCoherence bartlett = HilbertCoherence.of(Pairs.PAPER, Intervals.of(0.95, Kernel.BARTLETT, 30));
        int fallbacks = 0;
        for (int path = 0; path < 40; path++) {
            Pairs data = Pairs.noisy(230, 1, 1, path);
            List<CoherenceLevel> levels =
                    rectangular.unbiased(data.series(), data.reference(), 3).levels();
            assertEquals(Kernel.NONE, levels.get(2).kernel());
            if (levels.get(1).kernel() == Kernel.BARTLETT) {
                fallbacks++;
                CoherenceLevel expected = bartlett.unbiased(data.series(), data.reference(), 2)
                        .levels()
                        .get(1);
                assertEquals(expected.coherence(), levels.get(1).coherence());
            }
        }
        assertTrue(fallbacks > 0 && fallbacks < 40);
    }

    private static double share(List<Estimate> estimates, double truth) {
        return estimates.stream()
                        .filter(estimate -> estimate.lower() <= truth && truth <= estimate.upper())
                        .count()
                / (double) estimates.size();
    }
}
