package org.knime.core.node.workflow;

public final class FlowObjectStack {
    private FlowObjectStack() {}

    public native void push(FlowObject item);
}
