package org.wavelets.engine.nodes;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.wavelets.engine.harness.Node;

/** A benchmark, which prints a Markdown table. It runs only when asked for: {@code -Dengine.tests='.*Benchmark'}. */
@Timeout(value = 1, unit = TimeUnit.HOURS)
abstract class Measurement extends InWorkflow {
    static final int ROWS = 1 << 20;
    static final int LEVELS = 10;

    final double time(Node node) throws InterruptedException {
        System.gc();
        long start = System.nanoTime();
        node.execute();
        double seconds = secondsSince(start);
        reset(node);
        return seconds;
    }

    final void reset(Node node) {
        workflow.manager().resetAndConfigureNode(node.id());
    }

    static int newColumns(Node node) {
        return IntStream.range(0, node.container().getNrOutPorts() - 2)
                .mapToObj(node::spec)
                .filter(spec -> spec.containsName("close"))
                .mapToInt(spec -> spec.getNumColumns() - spec.findColumnIndex("other") - 1)
                .sum();
    }

    static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }

    static void header(String... titles) {
        System.out.println();
        row((Object[]) titles);
        System.out.println("|---".repeat(titles.length) + "|");
    }

    static void row(Object... cells) {
        System.out.println(Arrays.stream(cells)
                .map(cell -> String.format(
                        Locale.ROOT, cell instanceof Double ? "%.2f" : cell instanceof Integer ? "%,d" : "%s", cell))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
