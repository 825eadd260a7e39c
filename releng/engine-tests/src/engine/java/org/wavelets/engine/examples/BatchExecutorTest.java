package org.wavelets.engine.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.util.FileUtil;
import org.wavelets.engine.harness.CommandLine;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Project;
import org.wavelets.engine.harness.Results;
import org.wavelets.engine.harness.StockNodes;
import org.wavelets.engine.harness.Workflow;

/** Runs an example with the arguments of docs/scheduling.md, through the class behind KNIME's batch application. */
class BatchExecutorTest {

    private static final int EXECUTION_FAILED = 4;

    private Path folder;
    private Path result;

    @BeforeEach
    void unpack(@TempDir Path parent) throws IOException {
        assumeTrue(KNIMEConstants.VERSION.startsWith("5.8."), "From 5.9 the batch executor is a separate extension");
        FileUtil.unzip(Example.LEAD_AND_LAG.file().toFile(), parent.toFile());
        folder = parent.resolve("business-cycle-lead-and-lag");
        result = folder.resolve("data").resolve(Example.RESULT_FILE);
    }

    @Test
    void aWorkflowVariableReachesTheNode() throws Exception {
        assertEquals(0, runWithConfidence("0.9"));

        Map<String, ?> options = Map.of(
                "column",
                List.of("consumption", "investment"),
                "reference",
                "gdp",
                "time",
                "quarter",
                "prepare",
                "log-return",
                "levels",
                4,
                "confidence",
                0.9);
        Path data = Project.file("examples/data/us-macro.csv");
        try (Workflow workflow = Workflow.create()) {
            Results.assertSameAsCsv(
                    new CommandLine(NodeKind.HILBERT_COHERENCE, data, options).run(),
                    StockNodes.csvReader(workflow, result).table(0));
        }
    }

    @Test
    void aBadValueFailsTheRunAndWritesNothing() throws Exception {
        assertEquals(EXECUTION_FAILED, runWithConfidence("90"));
        assertFalse(Files.exists(result));
    }

    private Object runWithConfidence(String value) throws ReflectiveOperationException {
        return run(folder, "-workflow.variable=confidence," + value + ",double");
    }

    /** Returns the exit status. By reflection, so that the tests also compile against a KNIME without this method. */
    static Object run(Path workflow, String... more) throws ReflectiveOperationException {
        String[] arguments = Stream.concat(Stream.of("-workflowDir=" + workflow, "-reset", "-nosave"), Stream.of(more))
                .toArray(String[]::new);
        return Class.forName("org.knime.core.node.workflow.BatchExecutor")
                .getMethod("mainRun", String[].class)
                .invoke(null, (Object) arguments);
    }
}
