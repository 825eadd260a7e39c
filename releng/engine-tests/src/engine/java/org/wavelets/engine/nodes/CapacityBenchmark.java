package org.wavelets.engine.nodes;

import org.junit.jupiter.api.Test;
import org.wavelets.engine.harness.Node;

/** The time that large tables take. */
class CapacityBenchmark extends LargeTables {
    @Test
    void capacity() throws Exception {
        print("time", "s");
    }

    @Override
    double cost(Node node) throws InterruptedException {
        return time(node);
    }
}
