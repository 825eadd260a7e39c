package org.knime.core.node.workflow;

public abstract class SingleNodeContainer extends NodeContainer {
    SingleNodeContainer() {}

    public abstract FlowObjectStack getOutgoingFlowObjectStack();
}
