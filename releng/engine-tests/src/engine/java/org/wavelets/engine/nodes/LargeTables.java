package org.wavelets.engine.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;

/** Large tables in KNIME's default heap, each beside a tenth of its size. */
abstract class LargeTables extends Measurement {
    private static final int GROUP_ROWS = 1000;

    /** A row of the table. */
    private record Work(String title, Maker maker, ToIntFunction<Node> newColumns) {}

    @FunctionalInterface
    private interface Maker {
        Node after(Node source) throws Exception;
    }

    /** Executes the node, resets it, and gives what the run cost. */
    abstract double cost(Node node) throws Exception;

    /** A chance to set up the node that makes the input, before it is executed. */
    Node prepare(Node source) throws Exception {
        return source;
    }

    final void print(String quantity, String unit) throws Exception {
        header(
                "node",
                "rows",
                "groups",
                "new columns",
                quantity + " (" + unit + ")",
                "a tenth (" + unit + ")",
                "ratio");
        Map<String, ?> byLevel = Map.of("running", false);
        compare(
                10_000_000,
                false,
                work(NodeKind.VARIANCE, byLevel),
                work(NodeKind.LONG_MEMORY, byLevel),
                work(NodeKind.HILBERT_COHERENCE, byLevel),
                work(NodeKind.CORRELATION, byLevel),
                work(NodeKind.LEAD_LAG, Map.of()));
        Map<String, ?> byRow = Map.of("levels", LEVELS);
        compare(
                2_000_000,
                false,
                work(NodeKind.PERIODOGRAM, byRow),
                work(NodeKind.DECOMPOSE, byRow),
                work(NodeKind.LSW_SPECTRUM, byRow),
                work(NodeKind.HILBERT_COHERENCE, byRow),
                yardstick(LEVELS));
        compare(
                10_000_000,
                true,
                work(NodeKind.LONG_MEMORY, Map.of("group", List.of("id"), "running", false)),
                work(NodeKind.PERIODOGRAM, Map.of("group", List.of("id"), "levels", 8)),
                yardstick(8));
    }

    private Work work(NodeKind kind, Map<String, ?> settings) {
        return new Work(
                kind.title(), source -> add(kind, source).set(settings).set("plot", true), Measurement::newColumns);
    }

    private Work yardstick(int width) {
        return new Work(
                "reading and writing alone", source -> Yardsticks.appender(workflow, source, width), node -> width);
    }

    private void compare(int rows, boolean panel, Work... works) throws Exception {
        Node small = source(rows / 10, panel);
        List<Double> tenths = new ArrayList<>();
        for (Work work : works) {
            tenths.add(cost(work.maker().after(small)));
        }
        remove(small);
        Node large = source(rows, panel);
        for (int i = 0; i < works.length; i++) {
            Node node = works[i].maker().after(large);
            double whole = cost(node);
            double tenth = tenths.get(i);
            row(
                    works[i].title(),
                    rows,
                    groups(rows, panel),
                    works[i].newColumns().applyAsInt(node),
                    whole,
                    tenth,
                    whole / tenth);
        }
        remove(large);
    }

    private Node source(int rows, boolean panel) throws Exception {
        return prepare(Yardsticks.source(workflow, rows, groups(rows, panel))).execute();
    }

    private static int groups(int rows, boolean panel) {
        return panel ? rows / GROUP_ROWS : 1;
    }

    private void remove(Node node) {
        reset(node);
        workflow.manager().removeNode(node.id());
    }
}
