package org.wavelets.analysis.node.pair;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.node.correlation.CorrelationAnalysis;
import org.wavelets.analysis.node.correlation.CorrelationSettings;
import org.wavelets.analysis.node.hilbertcoherence.HilbertCoherenceAnalysis;
import org.wavelets.analysis.node.hilbertcoherence.HilbertCoherenceSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.series.Gaps;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.core.bivariate.Kernel;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.simulate.DelayedPair;
import org.wavelets.core.transform.Boundary;

class PairAnalysesTest {
    private static final InputSettings INPUT =
            InputSettings.DEFAULTS.withColumns("y").withReference("x");
    private static final DelayedPair.SamplePath PATH = DelayedPair.of(600, 1, 1).sample(1, 0);

    static Stream<Function<PairSettings, Analysis>> analyses() {
        return Stream.of(PairAnalysesTest::hilbert, pair -> correlation(Wavelet.LA8, 0, pair));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void aLaggingSeriesHasAPositiveDelayAndNoWarning(Function<PairSettings, Analysis> analysis) {
        TestResult result =
                table(PATH.signal(), PATH.reference()).plotted().run(analysis.apply(running(4, 0, false)), INPUT);
        assertArrayEquals(new double[] {1, 1, 1, 1}, result.numbers("levels", "Delay"), 0.2);
        assertEquals(1, result.numbers("running", "y delay 3")[300], 0.2);
        assertArrayEquals(new double[] {32, 32, 64, 128}, result.numbers("levels", "Window"));
        assertEquals(List.of(), result.warnings());
        assertTrue(result.plot().isPresent());
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void seriesAreComparedWhereTheyOverlap(Function<PairSettings, Analysis> analysis) {
        double[] late = PATH.series();
        double[] early = PATH.reference();
        Arrays.fill(late, 0, 100, Double.NaN);
        Arrays.fill(early, 550, 600, Double.NaN);
        TestResult whole = table(late, early).run(analysis.apply(running(3, 0, false)), INPUT);
        TestResult overlap = table(Arrays.copyOfRange(late, 100, 550), Arrays.copyOfRange(early, 100, 550))
                .run(analysis.apply(running(3, 0, false)), INPUT);
        assertEquals(overlap.cells("levels", "Delay upper"), whole.cells("levels", "Delay upper"));
        assertEquals(
                overlap.cells("running", "y delay 2"),
                whole.cells("running", "y delay 2").subList(100, 550));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void everyMissingResultIsExplained(Function<PairSettings, Analysis> analysis) {
        Analysis running = analysis.apply(running(9, 0, false));
        TestResult constant = table(PATH.series(), new double[600]).plotted().run(running, INPUT);
        assertTrue(constant.warns("the reference is constant") && constant.warns("support only"));
        assertTrue(Arrays.stream(constant.numbers("levels", "Delay")).allMatch(Double::isNaN));
        assertEquals(2, constant.warnings().size());

        double[] flat = PATH.series();
        Arrays.fill(flat, 200, 400, 0);
        assertTrue(table(flat, PATH.reference()).run(running, INPUT).notes("does not vary within some windows"));
        Arrays.setAll(flat, t -> t);
        assertTrue(table(flat, PATH.reference()).run(running, INPUT).warns("follows a smooth trend"));
        assertThrows(DataException.class, () -> table(new double[] {1, 2}, new double[] {3, 1})
                .run(running, INPUT));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void aFixedWindowCanBeTooShortWhereAGrowingOneIsNot(Function<PairSettings, Analysis> analysis) {
        TestTable table = table(PATH.series(), PATH.reference());
        assertTrue(table.run(analysis.apply(running(4, 20, false)), INPUT).warns("shorter than one cycle at level 4"));
        TestResult growing = table.run(analysis.apply(running(4, 20, true)), INPUT);
        assertArrayEquals(new double[] {20, 40, 80, 160}, growing.numbers("levels", "Window"));
        assertFalse(growing.warns("cycle"));
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void progressMovesWithEachLevel(Function<PairSettings, Analysis> analysis) {
        List<Double> seen = new ArrayList<>();
        TestTable table = new TestTable() {
            @Override
            public void progress(double fraction) {
                seen.add(fraction);
            }
        };
        table.numbers("x", PATH.reference()).numbers("y", PATH.series());
        TestResult result = table.run(analysis.apply(PairSettings.DEFAULTS), INPUT);
        int levels = result.numbers("levels", "Level").length;
        assertTrue(seen.stream().filter(done -> done > 0 && done < 1).distinct().count() >= levels - 1, "" + seen);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void warnsWhenWrappingRoundMakesALink(Function<PairSettings, Analysis> analysis) {
        Function<Boundary, Analysis> biased = boundary ->
                analysis.apply(new PairSettings(3, true, boundary, 0.95, Kernel.BARTLETT, 0, false, 0, false, false));
        double[] x = PATH.reference();
        double[] y = DelayedPair.of(600, 1, 1).sample(1, 1).reference();
        assertFalse(table(y, x).run(biased.apply(Boundary.PERIODIC), INPUT).warns("common jump"));
        Arrays.setAll(x, t -> x[t] + t / 10.0);
        Arrays.setAll(y, t -> y[t] + t / 10.0);
        assertTrue(table(y, x).run(biased.apply(Boundary.PERIODIC), INPUT).warns("common jump"));
        assertFalse(table(y, x).run(biased.apply(Boundary.REFLECT), INPUT).warns("common jump"));
    }

    @Test
    void levelOneAndChanceLinksHaveNoReliablePhase() {
        TestResult linked = table(PATH.signal(), PATH.reference()).run(hilbert(PairSettings.DEFAULTS), INPUT);
        assertArrayEquals(new double[] {0, 1, 1, 1, 1}, linked.numbers("levels", "Phase reliable"));
        assertArrayEquals(new double[] {1, 1, 1, 1, 1}, linked.numbers("levels", "Rounded delay"));
        assertEquals("scaling", linked.cells("fourier", "Source").get(5));
        assertEquals(1.0 / 64, linked.numbers("fourier", "Max frequency")[5]);

        double[] other = DelayedPair.of(600, 1, 1).sample(1, 1).reference();
        TestResult unrelated = table(other, PATH.reference()).run(hilbert(PairSettings.DEFAULTS), INPUT);
        assertEquals(0, unrelated.numbers("levels", "Phase reliable")[2]);
        assertEquals(0, unrelated.numbers("levels", "Coherence lower")[2]);
    }

    @Test
    void anOppositeLinkIsNoReliableLead() {
        DelayedPair.SamplePath path = DelayedPair.of(600, -2, 3).sample(1, 0);
        TestTable table = table(path.series(), path.reference()).plotted();
        TestResult coherence = table.run(hilbert(running(4, 0, false)), INPUT);
        assertArrayEquals(new double[4], coherence.numbers("levels", "Phase reliable"));
        assertArrayEquals(new double[] {Double.NaN, -1, -1, -1}, coherence.numbers("levels", "Sign"));
        assertArrayEquals(new double[] {Double.NaN, 3, 3, 3}, coherence.numbers("levels", "Unwrapped delay"), 0.7);
        assertTrue(coherence.numbers("levels", "Refined delay upper")[3] < 0);
        assertFalse(Arrays.stream(coherence.numbers("running", "y unwrapped delay 3"))
                .anyMatch(delay -> delay < 0));
        TestResult correlation = table.run(correlation(Wavelet.LA8, 0, running(4, 0, false)), INPUT);
        assertArrayEquals(new double[] {3, 3, 3, 3}, correlation.numbers("levels", "Delay"));
        assertArrayEquals(new double[] {-1, -1, -1, -1}, correlation.numbers("levels", "Sign"));
        assertTrue(correlation.numbers("running", "y peak correlation 2")[300] < -0.7);
        assertTrue(coherence.plot().isPresent() && correlation.plot().isPresent());
    }

    @Test
    void theAutomaticRangeReachesALongDelay() {
        DelayedPair.SamplePath far = DelayedPair.of(600, 2, 30).sample(1, 0);
        TestResult result =
                table(far.series(), far.reference()).run(correlation(Wavelet.LA8, 0, PairSettings.DEFAULTS), INPUT);
        assertEquals(30, result.numbers("levels", "Delay")[1]);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void anOutageIsNoEvidenceUnlessInterpolationIsAskedFor(Function<PairSettings, Analysis> analysis) {
        double[] y = PATH.series();
        Arrays.fill(y, 200, 400, Double.NaN);
        Analysis two = analysis.apply(running(2, 0, false));
        String spectrum = two instanceof CorrelationAnalysis ? "Series variance" : "Series spectrum";
        double whole = table(PATH.series(), PATH.reference()).run(two, INPUT).numbers("levels", spectrum)[0];
        TestTable gappy = table(y, PATH.reference());
        assertEquals(1, gappy.run(two, INPUT).numbers("levels", spectrum)[0] / whole, 0.12);
        TestResult interpolated = gappy.run(two, INPUT.with(InputOptions.GAPS, Gaps.INTERPOLATE));
        assertEquals(2 / 3.0, interpolated.numbers("levels", spectrum)[0] / whole, 0.08);
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void cleanSeriesOfAnyLengthDrawNoWarning(Function<PairSettings, Analysis> analysis) {
        for (int path = 0; path < 40; path++) {
            DelayedPair.SamplePath sample =
                    DelayedPair.of(60 + 7 * path, path % 3 - 1, path % 13).sample(3, path);
            TestResult result =
                    table(sample.series(), sample.reference()).run(analysis.apply(PairSettings.DEFAULTS), INPUT);
            assertEquals(List.of(), result.warnings());
        }
    }

    @Test
    void reportsANegativeVariance() {
        PairSettings wide =
                new PairSettings(2, false, Boundary.REFLECT, 0.95, Kernel.RECTANGULAR, 90, false, 0, false, false);
        int reported = 0;
        for (int path = 0; path < 10; path++) {
            DelayedPair.SamplePath sample = DelayedPair.of(600, 1, 1).sample(2, path);
            TestResult result = table(sample.series(), sample.reference()).run(hilbert(wide), INPUT);
            assertEquals(result.cells("levels", "Kernel").contains("bartlett"), result.notes("negative variance"));
            reported += result.notes("negative variance") ? 1 : 0;
        }
        assertTrue(reported > 0);
    }

    @Test
    void warnsOfALeakingTrendAndOfARangeThatIsTooShort() {
        double[] x = PATH.reference();
        double[] y = PATH.series();
        Arrays.setAll(x, t -> x[t] + t);
        assertTrue(table(y, x)
                .run(correlation(Wavelet.HAAR, 0, PairSettings.DEFAULTS), INPUT)
                .warns("a trend leaks"));

        DelayedPair.SamplePath far = DelayedPair.of(600, 1, 5).sample(1, 0);
        TestResult result =
                table(far.signal(), far.reference()).run(correlation(Wavelet.LA8, 3, PairSettings.DEFAULTS), INPUT);
        assertTrue(result.warns("about 5 rows lies beyond the range"));
        assertArrayEquals(new double[] {-3, -2, -1, 0, 1, 2, 3, -3}, Arrays.copyOf(result.numbers("lags", "Lag"), 8));
    }

    private static TestTable table(double[] series, double[] reference) {
        return new TestTable().numbers("x", reference).numbers("y", series);
    }

    private static PairSettings running(int levels, int window, boolean grow) {
        return new PairSettings(levels, false, Boundary.REFLECT, 0.95, Kernel.BARTLETT, 0, true, window, grow, false);
    }

    private static Analysis hilbert(PairSettings pair) {
        HilbertCoherenceSettings defaults = HilbertCoherenceSettings.DEFAULTS;
        return new HilbertCoherenceAnalysis(
                new HilbertCoherenceSettings(defaults.wavelet(), defaults.firstStage(), true, pair));
    }

    private static Analysis correlation(Wavelet wavelet, int maxLag, PairSettings pair) {
        return new CorrelationAnalysis(new CorrelationSettings(wavelet, maxLag, pair));
    }
}
