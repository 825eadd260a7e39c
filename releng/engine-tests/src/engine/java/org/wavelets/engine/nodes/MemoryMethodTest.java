package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.NodeSettings;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Project;
import org.wavelets.engine.harness.Table;

/** A new Long-Memory Estimator is robust. One that version 1.0.0 saved keeps its method, and warns if it is misled. */
class MemoryMethodTest extends InWorkflow {
    private static final String SAVED = "releng/engine-tests/settings/1.0.0/long-memory-defaults.xml";

    @Test
    void aNewNodeIsNotMisledByShortMemory() throws Exception {
        Node node = behindAnAutoregression().set("column", List.of("Value")).execute();

        Table estimates = node.table(0);
        assertEquals(List.of("robust"), estimates.texts("Method"));
        assertEquals(List.of("false"), estimates.texts("Long memory"));
        assertEquals(0, estimates.numbers("d")[0], 0.1);
        assertEquals("", node.message());
    }

    @Test
    void aSavedNodeKeepsItsMethodAndWarns() throws Exception {
        Node node = behindAnAutoregression();
        try (InputStream in = Files.newInputStream(Project.file(SAVED))) {
            node.load((NodeSettings) NodeSettings.loadFromXML(in));
        }
        Table estimates = node.set("column", List.of("Value")).execute().table(0);

        assertEquals(List.of("exact"), estimates.texts("Method"));
        assertTrue(estimates.numbers("d lower")[0] > 0.25);
        assertTrue(node.message().contains("the robust method disagrees"), node.message());
    }

    private Node behindAnAutoregression() throws Exception {
        Node simulator = workflow.add(NodeKind.SIMULATE.factory())
                .set(Map.of("process", "fractional", "d", 0.0, "ar", "0.5", "length", 4096));
        return workflow.add(NodeKind.LONG_MEMORY.factory(), simulator);
    }
}
