package org.wavelets.engine.nodes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.knime.core.node.workflow.FlowVariable;
import org.wavelets.engine.harness.Node;
import org.wavelets.engine.harness.NodeKind;
import org.wavelets.engine.harness.Table;

/** The Change Monitor's flow variables are there once it is configured, and count the new alerts once it has run. */
class AlertCountTest extends InWorkflow {
    @Test
    void theVariablesFollowTheNewAlerts() throws Exception {
        double[] values = noise(600, 1);
        for (int row = 400; row < values.length; row++) {
            values[row] += 50_000;
        }
        Node node = add(NodeKind.MONITOR, Table.of("close", values)).set("false-alarm-rows", 1_000_000);
        assertEquals(List.of(0, "bottom"), variables(node));
        assertEquals(List.of(1, "top"), variables(node.execute()));
        workflow.reload();
        assertEquals(List.of(1, "top"), variables(node));
        assertEquals(List.of(0, "bottom"), variables(node.set("last", 100).execute()));
    }

    private static List<Object> variables(Node node) {
        Map<String, FlowVariable> all =
                node.container().getOutPort(1).getFlowObjectStack().getAllAvailableFlowVariables();
        return List.of(
                all.get("alert-count").getIntValue(),
                all.get("alert-count-port").getStringValue());
    }
}
