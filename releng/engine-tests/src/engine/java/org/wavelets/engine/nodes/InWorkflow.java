package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.knime.core.data.def.DoubleCell;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Table;
import org.wavelets.engine.harness.Workflow;

/** Gives each test an empty workflow. */
abstract class InWorkflow {
    Workflow workflow;

    @BeforeEach
    final void open() throws Exception {
        workflow = Workflow.create();
    }

    @AfterEach
    final void close() {
        workflow.close();
    }

    /** The nodes that analyse a table. */
    static Stream<NodeKind> analyses() {
        return Arrays.stream(NodeKind.values()).filter(kind -> kind != NodeKind.SIMULATE);
    }

    /** Whether the node has a table that is its input with columns appended. */
    static boolean appends(NodeKind kind) {
        return kind != NodeKind.LEAD_LAG && kind != NodeKind.COHERENCE_MAP;
    }

    static Stream<NodeKind> appending() {
        return analyses().filter(InWorkflow::appends);
    }

    /** Adds a node with its defaults. It is fed the table, unless it is the simulator. */
    final Node drop(NodeKind kind, Table input) throws Exception {
        return kind == NodeKind.SIMULATE ? workflow.add(kind.factory()) : workflow.add(kind.factory(), input);
    }

    final Node add(NodeKind kind, Table input) throws Exception {
        return add(kind, workflow.feed(input));
    }

    /** Adds a node set to analyse "close", against "other" if it takes pairs, with every table filled and no plot. */
    final Node add(NodeKind kind, Node source) throws Exception {
        Node node = workflow.add(kind.factory(), source);
        Map<String, Object> settings = new HashMap<>(Map.of(
                "column", List.of("close"), "close", "close", "reference", "other", "running", true, "plot", false));
        settings.keySet().retainAll(node.values().keySet());
        return node.set(settings);
    }

    /** Positive whole numbers at random, which every node accepts and every numeric type holds exactly. */
    static double[] noise(int length, long seed) {
        return new Random(seed).ints(length, 1000, 9000).asDoubleStream().toArray();
    }

    /** Two columns of noise, "close" and "other". */
    static Table pair(int length) {
        double[] other = noise(length, 2);
        return Table.of("close", noise(length, 1)).with("other", DoubleCell.TYPE, row -> other[row]);
    }

    static List<Table> tablesOf(Node node) {
        return IntStream.range(0, node.container().getNrOutPorts() - 2)
                .mapToObj(node::table)
                .toList();
    }

    static void assertMentions(String message, String... parts) {
        for (String part : parts) {
            assertTrue(message.contains(part), () -> "No '" + part + "' in: " + message);
        }
    }
}
