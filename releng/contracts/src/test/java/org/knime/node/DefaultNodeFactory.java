package org.knime.node;

/** Stands in for KNIME's, and keeps what the factory has built. */
public abstract class DefaultNodeFactory {
    private final DefaultNode node;

    protected DefaultNodeFactory(DefaultNode node) {
        this.node = node;
    }

    public final DefaultNode node() {
        return node;
    }
}
