package org.knime.core.node.port;

/** Stands in for KNIME's, so that the types of a node's ports can be told apart. */
public record PortType(String name) {}
