package org.wavelets.engine.nodes;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.knime.core.node.KNIMEConstants;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.Project;

/** A benchmark, which writes a page of docs/benchmarks. It runs only when {@code engine.tests} names it. */
@Timeout(value = 1, unit = TimeUnit.HOURS)
abstract class Measurement extends InWorkflow {
    static final int ROWS = 1 << 20;
    static final int LEVELS = 10;

    private final StringBuilder page = new StringBuilder();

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

    final void header(String... titles) {
        row((Object[]) titles);
        line("|---".repeat(titles.length) + "|");
    }

    final void save(String name, String title, String method) throws IOException {
        Files.writeString(
                Files.createDirectories(Project.file("docs/benchmarks")).resolve(name + ".md"), """
                # %s

                Written by `mvn verify -Dknime.home=DIR -Dengine.tests=%s`, in KNIME %s
                with a heap of 2 GB and %d processors.

                %s
                %s""".formatted(
                                title,
                                getClass().getSimpleName(),
                                KNIMEConstants.MAJOR + "." + KNIMEConstants.MINOR + "." + KNIMEConstants.REV,
                                Runtime.getRuntime().availableProcessors(),
                                method,
                                page));
    }

    private void line(String line) {
        System.out.println(line);
        page.append(line).append('\n');
    }

    final void row(Object... cells) {
        line(Arrays.stream(cells)
                .map(cell -> String.format(
                        Locale.ROOT, cell instanceof Double ? "%.2f" : cell instanceof Integer ? "%,d" : "%s", cell))
                .collect(Collectors.joining(" | ", "| ", " |")));
    }
}
