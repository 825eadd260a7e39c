package org.wavelets.engine.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavelets.engine.harness.Table;
import org.wavelets.engine.harness.Workflow;

/** The example of Change Points shows what its notes say. */
class ChangeExampleTest {
    @Test
    void theKnownChangesAreFoundAndNoOthers() throws Exception {
        try (Workflow workflow = Workflow.open(Example.WHAT_CHANGED.file())) {
            workflow.execute();
            Table sensors = events(workflow, ChangeExample.SENSORS);
            assertEquals(List.of("boiler", "pump", "valve"), sensors.texts("sensor"));
            assertEquals(List.of("2024-03-21", "2024-03-27", "2024-03-28"), starts(sensors, "2024-03-21".length()));
            assertEquals(List.of("variance", "level"), sensors.texts("Kind").subList(0, 2));

            Table gdp = events(workflow, ChangeExample.GDP);
            assertEquals(List.of("variance"), gdp.texts("Kind"));
            assertEquals(List.of("198"), starts(gdp, "198".length()));
            assertEquals(0, events(workflow, ChangeExample.CO2).size());
        }
    }

    private static List<String> starts(Table events, int length) {
        return events.texts("Time").stream()
                .map(time -> time.substring(0, length))
                .toList();
    }

    private static Table events(Workflow workflow, String label) {
        return ExamplesTest.node(workflow, label).table(0);
    }
}
