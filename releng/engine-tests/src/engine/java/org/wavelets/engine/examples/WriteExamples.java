package org.wavelets.engine.examples;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wavelets.engine.harness.Workflow;

/** Writes examples/workflows with KNIME's own exporter. It runs only if named: {@code -Dengine.tests=WriteExamples}. */
class WriteExamples {

    @ParameterizedTest
    @EnumSource
    void write(Example example) throws Exception {
        try (Workflow workflow = example.build()) {
            // Only the readers have run, so the other nodes know their columns when the file is opened.
            workflow.export(example.file());
        }
    }
}
