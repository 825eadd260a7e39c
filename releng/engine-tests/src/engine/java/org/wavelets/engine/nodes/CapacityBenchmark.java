package org.wavelets.engine.nodes;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;

/** Large tables in KNIME's default heap, each beside a tenth of its size. */
class CapacityBenchmark extends Measurement {

    @Test
    void capacity() throws Exception {
        header("node", "rows", "groups", "new columns", "time (s)");
        for (int rows : List.of(1_000_000, 10_000_000)) {
            Node source = Yardsticks.source(workflow, rows, 1).execute();
            for (NodeKind kind : List.of(
                    NodeKind.VARIANCE, NodeKind.LONG_MEMORY, NodeKind.HILBERT_COHERENCE, NodeKind.CORRELATION)) {
                run(source, rows, 1, kind, Map.of("running", false));
            }
            remove(source);
        }
        for (int rows : List.of(200_000, 2_000_000)) {
            Node source = Yardsticks.source(workflow, rows, 1).execute();
            for (NodeKind kind : List.of(
                    NodeKind.PERIODOGRAM, NodeKind.DECOMPOSE, NodeKind.LSW_SPECTRUM, NodeKind.HILBERT_COHERENCE)) {
                run(source, rows, 1, kind, Map.of("levels", LEVELS));
            }
            remove(source);
        }
        for (int groups : List.of(1_000, 10_000)) {
            Node source = Yardsticks.source(workflow, 1000 * groups, groups).execute();
            run(source, 1000 * groups, groups, NodeKind.LONG_MEMORY, Map.of("group", List.of("id"), "running", false));
            run(source, 1000 * groups, groups, NodeKind.PERIODOGRAM, Map.of("group", List.of("id"), "levels", 8));
            remove(source);
        }
    }

    private void run(Node source, int rows, int groups, NodeKind kind, Map<String, ?> settings) throws Exception {
        Node node = add(kind, source).set(settings).set("plot", true);
        row(kind.title(), rows, groups, newColumns(node), time(node));
    }

    private void remove(Node node) {
        reset(node);
        workflow.manager().removeNode(node.id());
    }
}
