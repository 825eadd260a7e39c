package org.wavelets.engine.nodes;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAccumulator;
import org.junit.jupiter.api.Test;
import org.knime.core.node.InvalidSettingsException;
import org.wavelets.engine.harness.Node;

/**
 * The most heap that stays in use after a full collection, sampled while a node runs. Tables are written to disk, since
 * KNIME's cache would otherwise fill whatever is free.
 */
class HeapBenchmark extends LargeTables {
    private static final int MILLIS_BETWEEN_COLLECTIONS = 100;

    @Test
    void heap() throws Exception {
        print("heap", "MB");
        save("knime-heap", "Heap for large tables", """
            The most heap that stays in use after a full collection, forced every %d ms. Tables are written to disk,
            since KNIME's cache fills whatever heap is free.
            """.formatted(MILLIS_BETWEEN_COLLECTIONS));
    }

    @Override
    Node prepare(Node source) throws InvalidSettingsException {
        return source.writeTablesToDisk();
    }

    @Override
    double cost(Node node) throws InvalidSettingsException, InterruptedException {
        node.writeTablesToDisk();
        LongAccumulator peak = new LongAccumulator(Math::max, 0);
        ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
        sampler.scheduleWithFixedDelay(
                () -> peak.accumulate(liveBytes()), 0, MILLIS_BETWEEN_COLLECTIONS, TimeUnit.MILLISECONDS);
        try {
            node.execute();
        } finally {
            sampler.shutdown();
            sampler.awaitTermination(1, TimeUnit.MINUTES);
        }
        reset(node);
        return peak.get() / 0x1p20;
    }

    /** The pools remember their use at the end of a collection, before the node allocates again. */
    private static long liveBytes() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .mapToLong(usage -> usage.getUsed())
                .sum();
    }
}
