package org.wavelets.knime.adapter;

import org.knime.core.node.workflow.FlowObjectStack;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NodeContext;
import org.knime.core.node.workflow.SingleNodeContainer;

/** Tells the nodes downstream how many rows a table has, in flow variables. */
final class CountVariables {
    private CountVariables() {}

    /**
     * Pushes the count, and the port that an IF Switch is to take. A model of {@code org.knime.node} is given no way to
     * push a variable, so this goes through the container of the node that is being configured or executed.
     */
    static void push(String name, int count) {
        NodeContext context = NodeContext.getContext();
        if (context != null && context.getNodeContainer() instanceof SingleNodeContainer node) {
            FlowObjectStack outgoing = node.getOutgoingFlowObjectStack();
            outgoing.push(new FlowVariable(name + "-port", count > 0 ? "top" : "bottom"));
            outgoing.push(new FlowVariable(name, count));
        }
    }
}
