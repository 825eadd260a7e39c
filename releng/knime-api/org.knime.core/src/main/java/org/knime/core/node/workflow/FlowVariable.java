package org.knime.core.node.workflow;

public final class FlowVariable extends FlowObject {
    public FlowVariable(String name, String value) {}

    public FlowVariable(String name, int value) {}
}
