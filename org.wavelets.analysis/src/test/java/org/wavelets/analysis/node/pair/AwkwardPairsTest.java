package org.wavelets.analysis.node.pair;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.TestResult;
import org.wavelets.analysis.TestTable;
import org.wavelets.analysis.node.correlation.CorrelationAnalysis;
import org.wavelets.analysis.node.correlation.CorrelationSettings;
import org.wavelets.analysis.node.hilbertcoherence.HilbertCoherenceAnalysis;
import org.wavelets.analysis.node.hilbertcoherence.HilbertCoherenceSettings;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.core.bivariate.Kernel;
import org.wavelets.core.filter.HilbertPair;
import org.wavelets.core.filter.Wavelet;
import org.wavelets.core.transform.Boundary;

/** Short, sparse, periodic and extreme series under random options. */
class AwkwardPairsTest {
    private static final int CASES = 200;
    private static final InputSettings INPUT =
            InputSettings.DEFAULTS.withColumns("y").withReference("x");

    @Test
    void everyCellIsFiniteOrExplained() {
        assertAll(IntStream.range(0, CASES).mapToObj(seed -> () -> runCase(seed)));
    }

    private static void runCase(int seed) {
        Random random = new Random(new SplittableRandom(seed).nextLong());
        int length = 24 + random.nextInt(random.nextBoolean() ? 20 : 400);
        TestResult result = new TestTable()
                .numbers("x", series(random, length))
                .numbers("y", series(random, length))
                .run(analysis(random), INPUT);
        for (String table : result.tableNames()) {
            for (String column : result.columnNames(table)) {
                check(result, table, column, "case " + seed + ", " + table + ", " + column);
            }
        }
    }

    private static void check(TestResult result, String table, String column, String where) {
        // Levels beyond the running ones have no window.
        boolean optional = column.matches("Window|Running (threshold|lag)");
        for (Object cell : result.cells(table, column)) {
            assertTrue(cell != null || optional || result.warns("missing") || result.notes("missing"), where);
            assertFalse(cell instanceof Double number && !Double.isFinite(number), where);
        }
        if (column.endsWith(" lower")) {
            double[] lower = result.numbers(table, column);
            double[] value = result.numbers(table, column.replace(" lower", ""));
            double[] upper = result.numbers(table, column.replace("lower", "upper"));
            for (int row = 0; row < value.length; row++) {
                assertFalse(lower[row] > value[row] || value[row] > upper[row], where);
            }
        }
    }

    private static double[] series(Random random, int length) {
        int kind = random.nextInt(7);
        int place = random.nextInt(length);
        int period = 2 + random.nextInt(10);
        double scale = pick(random, new Double[] {1.0, 1.0, 1e-100, 1e100});
        double[] values = new double[length];
        Arrays.setAll(
                values,
                t -> scale
                        * switch (kind) {
                            case 0 -> t == place ? 1 : 0;
                            case 1 -> t > place ? 1 : 0;
                            case 2 -> Math.cos(2 * Math.PI * t / period);
                            case 3 -> random.nextInt(20) == 0 ? 1 : 0;
                            case 4 -> t * t;
                            default -> random.nextGaussian();
                        });
        int outage = random.nextInt(4) == 0 ? random.nextInt(length / 2) : 0;
        Arrays.fill(values, length / 3, length / 3 + outage, Double.NaN);
        return values;
    }

    private static Analysis analysis(Random random) {
        boolean running = random.nextBoolean();
        PairSettings pair = new PairSettings(
                random.nextInt(4),
                random.nextBoolean(),
                pick(random, Boundary.values()),
                pick(random, new Double[] {0.95, 0.01, 0.999999}),
                pick(random, Kernel.values()),
                pick(random, new Integer[] {0, 0, 1, 10, Integer.MAX_VALUE}),
                running,
                pick(random, new Integer[] {0, 0, 4, 41, Integer.MAX_VALUE}),
                random.nextBoolean(),
                running && random.nextBoolean());
        Wavelet wavelet = pick(random, Wavelet.values());
        if (random.nextBoolean()) {
            return new CorrelationAnalysis(
                    new CorrelationSettings(wavelet, pick(random, new Integer[] {0, 1, 100_000}), pair));
        }
        Optional<Wavelet> firstStage = random.nextBoolean() ? Optional.of(wavelet) : Optional.empty();
        return new HilbertCoherenceAnalysis(
                new HilbertCoherenceSettings(pick(random, HilbertPair.values()), firstStage, true, pair));
    }

    private static <T> T pick(Random random, T[] choices) {
        return choices[random.nextInt(choices.length)];
    }
}
