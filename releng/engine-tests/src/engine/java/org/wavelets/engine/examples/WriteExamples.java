package org.wavelets.engine.examples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.WorkflowExporter;
import org.wavelets.engine.harness.Workflow;

/** Writes examples/workflows with KNIME's own exporter. It runs only if named: {@code -Dengine.tests=WriteExamples}. */
class WriteExamples {

    @ParameterizedTest
    @EnumSource
    void write(Example example) throws Exception {
        assertTrue(
                KNIMEConstants.VERSION.startsWith("5.8.0."),
                "Write the examples with KNIME 5.8.0: a batch executor refuses what a later version has saved");
        Files.createDirectories(example.file().getParent());
        try (Workflow workflow = example.build();
                OutputStream out = Files.newOutputStream(example.file())) {
            // Only the readers have run, so the other nodes know their columns when the file is opened.
            workflow.save();
            Path folder = workflow.folder();
            WorkflowExporter<RuntimeException> exporter = new WorkflowExporter<>(false);
            exporter.exportInto(exporter.collectResourcesToCopy(List.of(folder), folder.getParent()), out, done -> {});
        }
        assertTrue(WorkflowExporter.hasZipSingleRootFolder(example.file()));
    }
}
