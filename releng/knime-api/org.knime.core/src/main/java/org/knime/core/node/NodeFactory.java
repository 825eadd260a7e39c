package org.knime.core.node;

public abstract class NodeFactory {
    private NodeFactory() {}

    public enum NodeType {
        Source,
        Manipulator
    }
}
