package org.wavelets.engine.examples;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.Table;
import org.wavelets.engine.harness.Workflow;

/** The example of the Scalogram and the Coherence Map shows what its notes say. */
class CycleExampleTest {
    private static final int FIRST_YEAR = 1700;

    @Test
    void theSunHasACycleTheNileHasNoneAndConsumptionLeads() throws Exception {
        try (Workflow workflow = Workflow.open(Example.CYCLES.file())) {
            workflow.execute();
            Node sunspots = ExamplesTest.node(workflow, CycleExample.SUNSPOTS);
            assertArrayEquals(new double[] {11}, sunspots.table(1).numbers("Peak period"), 0.5);
            double[] power = sunspots.table(2).numbers("sunspots band power");
            assertTrue(power[1960 - FIRST_YEAR] > 5 * power[1810 - FIRST_YEAR]);

            assertEquals(
                    0, ExamplesTest.node(workflow, CycleExample.NILE).table(1).size());

            Table links = ExamplesTest.node(workflow, CycleExample.GDP).table(1);
            assertArrayEquals(new double[] {1}, links.numbers("Sign"));
            assertArrayEquals(new double[] {0.5}, links.numbers("Delay"), 0.2);
        }
    }
}
