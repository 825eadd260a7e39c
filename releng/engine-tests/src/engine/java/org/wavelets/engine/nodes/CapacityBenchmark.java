package org.wavelets.engine.nodes;

import org.junit.jupiter.api.Test;
import org.wavelets.engine.harness.Node;

/** The time that large tables take. */
class CapacityBenchmark extends LargeTables {
    @Test
    void capacity() throws Exception {
        print("time", "s");
        save("knime-large-tables", "Time for large tables", """
            Single runs with the plot on, each beside a tenth of its rows. KNIME keeps the small tables in memory and
            the large ones on disk, so even a node with no mathematics takes more than ten times as long.
            """);
    }

    @Override
    double cost(Node node) throws InterruptedException {
        return time(node);
    }
}
