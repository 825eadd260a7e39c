package org.wavelets.engine.releases;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Project;
import org.wavelets.engine.harness.Results;
import org.wavelets.engine.harness.Table;
import org.wavelets.engine.harness.View;
import org.wavelets.engine.harness.Workflow;

/** The workflow that each released version saved opens whole, and runs again. Its numbers may have been corrected. */
class ReleasedWorkflowTest {

    static final Path FOLDER = Project.file("releng/engine-tests/workflows");

    static List<String> releases() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString().replace(".knwf", ""))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void opensExecutedWithEveryNodeAndConnection(String release) throws Exception {
        try (Workflow workflow = open(release)) {
            for (Node node : workflow.nodes()) {
                assertTrue(node.isExecuted(), name(node));
                assertEquals("", node.message(), name(node));
            }
            List<Node> ours = waveletNodes(workflow);
            assertEquals(
                    titlesIn(release),
                    ours.stream().map(ReleasedWorkflowTest::name).sorted().toList());
            for (Node node : ours) {
                for (int port = 1; port < node.container().getNrOutPorts(); port++) {
                    assertFalse(
                            workflow.manager()
                                    .getOutgoingConnectionsFor(node.id(), port)
                                    .isEmpty(),
                            name(node) + ", port " + port);
                }
                assertNotNull(ImageIO.read(new ByteArrayInputStream(node.plot())), name(node));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void runsAgainWithTheSavedColumnsInTheirPlaces(String release) throws Exception {
        try (Workflow workflow = open(release)) {
            List<Executable> checks = new ArrayList<>();
            for (Node node : waveletNodes(workflow)) {
                List<Table> saved = Results.of(node).tables();
                for (int port = 0; port < saved.size(); port++) {
                    checks.add(stillGives(saved.get(port), node, port));
                }
            }
            workflow.reset();
            assertFalse(workflow.nodes().stream().anyMatch(Node::isExecuted));
            workflow.execute();
            assertAll(checks);
        }
    }

    @Test
    void aNodeSavedBeforeThereWereViewsAsksToBeRunAgain() throws Exception {
        try (Workflow workflow = open("1.0.0")) {
            for (Node node : waveletNodes(workflow)) {
                assertTrue(new View(node).data().get("notice").asText().contains("before it had a view"), name(node));
            }
        }
    }

    private static Executable stillGives(Table saved, Node node, int port) {
        return () -> {
            String where = name(node) + ", port " + (port + 1);
            Table table = node.table(port);
            List<String> expected = columns(saved);
            assertEquals(
                    expected, columns(table).stream().limit(expected.size()).toList(), where);
            assertTrue(table.size() > 0 || saved.size() == 0, where + " has lost its rows");
        };
    }

    private static List<String> columns(Table table) {
        return table.spec().stream()
                .map(column -> column.getName() + ": " + column.getType().getName())
                .toList();
    }

    /** Fails if KNIME has any warning about loading it. */
    private static Workflow open(String release) throws Exception {
        return Workflow.open(FOLDER.resolve(release + ".knwf"));
    }

    /** The nodes that a release had are those whose settings it saved. */
    private static List<String> titlesIn(String release) {
        Path settings = Project.file("releng/engine-tests/settings").resolve(release);
        return Stream.of(NodeKind.values())
                .filter(kind -> Files.exists(settings.resolve(kind.command() + "-defaults.xml")))
                .map(NodeKind::title)
                .sorted()
                .toList();
    }

    private static List<Node> waveletNodes(Workflow workflow) {
        return workflow.nodes().stream()
                .filter(node -> node.container()
                        .getNode()
                        .getFactory()
                        .getClass()
                        .getName()
                        .startsWith("org.wavelets."))
                .toList();
    }

    private static String name(Node node) {
        return node.container().getName();
    }
}
