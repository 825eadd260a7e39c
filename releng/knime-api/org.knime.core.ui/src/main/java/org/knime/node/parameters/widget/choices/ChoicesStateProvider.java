package org.knime.node.parameters.widget.choices;

public interface ChoicesStateProvider<S> {}
