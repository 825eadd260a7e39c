package org.wavelets.engine.nodes;

import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;

/** Each node against one that only reads the same input and writes the same shape. */
class SpeedBenchmark extends Measurement {
    private static final int ROUNDS = 3;

    @Test
    void speed() throws Exception {
        Node source = Yardsticks.source(workflow, ROWS, 1).execute();
        header("node, 2^20 rows", "new columns", "plot", "node (s)", "reading and writing alone (s)", "ratio");
        compare(source, NodeKind.PERIODOGRAM, Map.of("levels", LEVELS));
        compare(source, NodeKind.PERIODOGRAM, Map.of("levels", LEVELS, "plot", true));
        compare(source, NodeKind.DECOMPOSE, Map.of("levels", LEVELS));
        compare(source, NodeKind.VARIANCE, Map.of("levels", LEVELS));
        compare(source, NodeKind.LSW_SPECTRUM, Map.of("levels", LEVELS));
        compare(source, NodeKind.HAAR_FISZ, Map.of());
        compare(source, NodeKind.LOG_VOLATILITY, Map.of());
        compare(source, NodeKind.LONG_MEMORY, Map.of());
        // Last, since their wide tables push the input out of KNIME's cache, which would flatter any later ratio.
        compare(source, NodeKind.HILBERT_COHERENCE, Map.of("levels", LEVELS));
        compare(source, NodeKind.CORRELATION, Map.of("levels", LEVELS));
        save("knime-speed", "Nodes beside the cost of their table", """
            The yardstick is a node that reads one column and appends as many as ours does, with KNIME's
            `ColumnRearranger`. Times are medians of %d rounds after a warm-up, with running results on.
            """.formatted(ROUNDS));
    }

    /** Takes turns, so that both meet the same load, and gives the medians after a first round that warms them up. */
    private void compare(Node source, NodeKind kind, Map<String, ?> settings) throws Exception {
        Node node = add(kind, source).set(settings);
        Node yardstick = Yardsticks.appender(workflow, source, newColumns(node));
        double[][] seconds = new double[2][ROUNDS + 1];
        for (int round = 0; round <= ROUNDS; round++) {
            seconds[0][round] = time(node);
            seconds[1][round] = time(yardstick);
        }
        double ours = median(seconds[0]);
        double plain = median(seconds[1]);
        row(kind.title(), newColumns(node), settings.containsKey("plot") ? "on" : "off", ours, plain, ours / plain);
    }

    private static double median(double[] rounds) {
        return Arrays.stream(rounds).skip(1).sorted().toArray()[ROUNDS / 2];
    }
}
