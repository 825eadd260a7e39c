package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Table;
import org.wavelets.engine.harness.Workflow;

/** A cancelled node stops, says so, and leaves nothing behind. {@link StoppingBenchmark} measures how soon. */
class CancellationTest extends InWorkflow {
    @ParameterizedTest
    @MethodSource("analyses")
    void stopsWhileReading(NodeKind kind) throws Exception {
        assumeTrue(Workflow.hasRowBackend(), "The columnar backend stores the tripwire's number, and not the cell");
        int rows = 50_000;
        Tripwire wire = new Tripwire();
        Table input =
                Table.ofRows(rows).with("close", DoubleCell.TYPE, row -> wire).with("other", row -> 1.0);
        Node source = workflow.feed(input).execute();
        Node node = add(kind, source);
        wire.arm(() -> node.container().getProgressMonitor().setExecuteCanceled());

        assertCancelled(node.start());
        assertTrue(wire.reads > 0 && wire.reads < rows / 10, () -> wire.reads + " cells were read");
    }

    @Test
    void stopsAComputationThatWouldTakeHoursAndRunsAgain() throws Exception {
        Node node = add(NodeKind.LSW_SPECTRUM, pair(20_000)).set(Map.of("intervals", true, "replicates", 100_000));

        assertCancelled(awaitPhase(node.start(), "Computing").cancel());
        assertEquals(20_000, node.set("intervals", false).execute().table(0).size());
    }

    @Test
    void stopsWritingHundredsOfMillionsOfRows() throws Exception {
        Node node = workflow.add(NodeKind.SIMULATE.factory()).set("paths", 400_000);

        assertCancelled(awaitPhase(node.start(), "Writing").cancel());
    }

    @Test
    void freesTheScratchFileOfAResultThatIsTooLargeForTheHeap() throws Exception {
        Node node =
                add(NodeKind.PERIODOGRAM, pair(600_000)).set(Map.of("column", List.of("close", "other"), "levels", 24));
        awaitPhase(node.start(), "Writing");
        long whileWriting = scratchFiles();

        assertCancelled(node.cancel());
        assertEquals(1, whileWriting);
    }

    /** Waits until the node's progress message names the phase, or the node has ended. */
    static Node awaitPhase(Node node, String phase) throws InterruptedException {
        while (node.container().getNodeContainerState().isExecutionInProgress()
                && !String.valueOf(node.container().getProgressMonitor().getMessage())
                        .contains(phase)) {
            Thread.sleep(1);
        }
        return node;
    }

    private static void assertCancelled(Node node) throws Exception {
        node.await();
        assertFalse(node.isExecuted());
        assertEquals("Execution canceled", node.message());
        assertEquals(0, scratchFiles());
        Thread.getAllStackTraces()
                .forEach((thread, frames) -> assertTrue(
                        Arrays.stream(frames)
                                .noneMatch(frame -> frame.getClassName().startsWith("org.wavelets.analysis")),
                        thread::getName));
    }

    // Linux unlinks such a file as it is opened, and lists it only among the process' descriptors.
    private static long scratchFiles() throws IOException {
        Path descriptors = Path.of("/proc/self/fd");
        boolean linux = Files.isDirectory(descriptors);
        try (Stream<Path> files =
                linux ? Files.list(descriptors) : Files.walk(Path.of(System.getProperty("java.io.tmpdir")))) {
            return files.map(CancellationTest::target)
                    .filter(name -> name.matches(".*wavelets\\d+\\.tmp.*"))
                    .count();
        }
    }

    private static String target(Path file) {
        try {
            return Files.readSymbolicLink(file).toString();
        } catch (IOException noLink) {
            return file.toString();
        }
    }

    /** A number that counts how often it is read, and acts each time. */
    private static final class Tripwire extends IntCell {
        private static final long serialVersionUID = 1L;

        private transient Runnable action = () -> {};
        private int reads;

        Tripwire() {
            super(1);
        }

        void arm(Runnable onRead) {
            action = onRead;
            reads = 0;
        }

        @Override
        public double getDoubleValue() {
            action.run();
            return ++reads;
        }
    }
}
