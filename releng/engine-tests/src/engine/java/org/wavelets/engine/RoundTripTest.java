package org.wavelets.engine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.DataTableSpec;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.Results;
import org.wavelets.engine.harness.Workflow;

/** Each node is configured, executed, saved, loaded and executed again, and agrees with the command line. */
class RoundTripTest {

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource({"org.wavelets.engine.Scenario#defaults", "org.wavelets.engine.Scenario#changed"})
    void givesTheCommandsResultsBeforeAndAfterSaving(Scenario scenario) throws Exception {
        try (Workflow workflow = Workflow.create()) {
            Node node = scenario.addTo(workflow);
            if (!scenario.settings().isEmpty()) {
                node.set(scenario.settings());
            }
            assertTrue(node.container().getNodeContainerState().isConfigured(), node::message);
            List<DataTableSpec> announced = IntStream.range(
                            0, scenario.kind().tables().size())
                    .mapToObj(node::spec)
                    .toList();

            Results results = Results.of(node.execute());
            for (int port = 0; port < announced.size(); port++) {
                assertTrue(announced.get(port).equalStructure(node.spec(port)), "port " + port);
            }
            assertSameAsCommand(scenario, results);

            Map<String, Object> settings = node.values();
            workflow.reload();
            assertTrue(node.isExecuted());
            assertEquals(settings, node.values());
            results.assertSameAs(node);

            workflow.reset();
            assertFalse(node.isExecuted());
            results.assertSameAs(node.execute());
        }
    }

    private void assertSameAsCommand(Scenario scenario, Results results) throws Exception {
        Path plot = folder.resolve("plot.png");
        Results.assertSameAsCsv(
                scenario.command().run("--plot=" + plot), results.tables().get(0));
        assertArrayEquals(Files.readAllBytes(plot), results.plot(), "the plot");

        List<String> names = scenario.kind().tables();
        for (int port = 1; port < names.size(); port++) {
            // Asking the command for the running table or the cells would switch them on.
            if (!List.of("running", "cells").contains(names.get(port))
                    || scenario.settings().containsKey(names.get(port))) {
                Results.assertSameAsCsv(
                        scenario.command().run("--table=" + names.get(port)),
                        results.tables().get(port));
            }
        }
    }
}
