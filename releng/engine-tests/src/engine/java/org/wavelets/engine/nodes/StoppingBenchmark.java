package org.wavelets.engine.nodes;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;

/** How soon each node stops when it is cancelled at various moments. */
class StoppingBenchmark extends Measurement {

    @Test
    void stopping() throws Exception {
        Node source = Yardsticks.source(workflow, ROWS, 1).execute();
        header("node, 2^20 rows", "longest time to stop (s)");
        for (NodeKind kind : NodeKind.values()) {
            Node node =
                    kind == NodeKind.SIMULATE ? workflow.add(kind.factory()).set("length", ROWS) : add(kind, source);
            node.set("plot", true);
            double longest = 0;
            for (String phase : List.of("Reading", "Computing", "Writing")) {
                for (int delay : List.of(0, 100, 700)) {
                    CancellationTest.awaitPhase(node.start(), phase);
                    Thread.sleep(delay);
                    long start = System.nanoTime();
                    node.cancel().await();
                    longest = Math.max(longest, secondsSince(start));
                    reset(node);
                }
            }
            row(kind.title(), longest);
        }
        save(
                "knime-stopping",
                "Time to stop",
                "Each node is cancelled at nine moments as it reads, computes and writes.\n");
    }
}
