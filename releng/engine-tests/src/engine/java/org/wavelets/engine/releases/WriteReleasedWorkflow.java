package org.wavelets.engine.releases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.workflow.NodeUIInformation;
import org.osgi.framework.Version;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.StockNodes;
import org.wavelets.engine.harness.Workflow;

/**
 * Saves an executed workflow with every node of the installed version, and a stock node behind every port. It runs
 * only if named, at a release: {@code -Dengine.tests=WriteReleasedWorkflow}.
 */
class WriteReleasedWorkflow {

    private static final String TABLE_SINK =
            "org.knime.base.node.util.extracttabledimension.ExtractTableDimensionNodeFactory";
    private static final String IMAGE_SINK = "org.knime.base.node.image.ImageToTableNodeFactory";
    private static final int DAYS = 256;
    private static final int GRID = 140;

    @Test
    void write(@TempDir Path folder) throws Exception {
        Version installed = Platform.getBundle("org.wavelets.knime").getVersion();
        String release = installed.getMajor() + "." + installed.getMinor() + "." + installed.getMicro();
        Path file = ReleasedWorkflowTest.FOLDER.resolve(release + ".knwf");
        assertFalse(Files.exists(file), "A released workflow is never rewritten");

        try (Workflow workflow = Workflow.create("wavelets-" + release)) {
            workflow.variable("levels", 3);
            Node reader = place(StockNodes.csvReader(workflow, prices(folder)), 0, 0);
            for (NodeKind kind : NodeKind.values()) {
                Node node = place(workflow.add(kind.factory(), reader), kind.ordinal(), 1);
                configure(node, kind);
                int tables = kind.tables().size();
                for (int port = 0; port <= tables; port++) {
                    Node sink = workflow.add(port < tables ? TABLE_SINK : IMAGE_SINK);
                    place(sink.connect(node, port), kind.ordinal(), 2 + port);
                }
            }
            workflow.execute();
            workflow.nodes().forEach(node -> assertEquals("", node.message(), node.container()::getName));
            workflow.export(file);
        }
    }

    /** Names the columns and fills every port. The number of levels comes from a flow variable. */
    private static void configure(Node node, NodeKind kind) throws Exception {
        Map<String, Object> settings = new HashMap<>(
                Map.of("time", "day", "column", List.of("close"), "reference", "index", "prepare", "log-return"));
        settings.putAll(Map.of("running", true, "window", 128, "spectrum-column", List.of("high", "low")));
        settings.putAll(Map.of("square", true, "open", "open", "high", "high", "low", "low", "close", "close"));
        // One plot is enough: all of them would make most of the file.
        settings.put("plot", kind == NodeKind.LSW_SPECTRUM);
        settings.keySet().retainAll(node.values().keySet());
        if (kind == NodeKind.LOG_VOLATILITY) {
            settings.put("method", "garman-klass");
        }
        node.set(settings);
        if (kind != NodeKind.SIMULATE && node.values().containsKey("levels")) {
            node.control("levels", "levels");
        }
    }

    /** Daily prices whose volatility quadruples halfway, and an index that they follow. */
    private static Path prices(Path folder) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("day,open,high,low,close,index\n");
        double close = 100;
        double index = 100;
        for (int day = 0; day < DAYS; day++) {
            double volatility = day < DAYS / 2 ? 0.005 : 0.02;
            double open = close;
            double shock = random.nextGaussian();
            index *= Math.exp(volatility * shock);
            close *= Math.exp(volatility * (0.8 * shock + 0.6 * random.nextGaussian()));
            double high = Math.max(open, close) * (1 + volatility * random.nextDouble());
            double low = Math.min(open, close) * (1 - volatility * random.nextDouble());
            LocalDate date = LocalDate.of(2020, 1, 1).plusDays(day);
            text.append(
                    String.format(Locale.ROOT, "%s,%.3f,%.3f,%.3f,%.3f,%.3f\n", date, open, high, low, close, index));
        }
        return Files.writeString(folder.resolve("prices.csv"), text);
    }

    private static Node place(Node node, int row, int column) {
        node.container()
                .setUIInformation(NodeUIInformation.builder()
                        .setNodeLocation(column * GRID, row * GRID, -1, -1)
                        .build());
        return node;
    }
}
