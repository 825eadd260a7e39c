package org.wavelets.knime.adapter;

import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.NodeLogger;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.node.DefaultNode;
import org.wavelets.knime.dialog.AnalysisParameters;

/**
 * Describes a node that has one input table, one output port for each table of its analysis, a plot port and a view.
 * The ports' names are permanent, since KNIME saves them in workflows.
 */
public final class AnalysisNode {
    private record Port(String name, String description, PortType type) {}

    private final String name;
    private final String summary;
    private final String description;
    private final List<Port> outputs = new ArrayList<>();
    private Port input = new Port(
            "Input table",
            "A table with one row for each point in time, or for each group and point in time.",
            BufferedDataTable.TYPE);
    private NodeType type = NodeType.Manipulator;

    /** The description is in the subset of HTML that KNIME allows. The icon is icon.png beside the factory. */
    public AnalysisNode(String name, String summary, String description) {
        this.name = name;
        this.summary = summary;
        this.description = description;
    }

    public AnalysisNode input(String portName, String portDescription) {
        input = new Port(portName, portDescription, BufferedDataTable.TYPE);
        return this;
    }

    /** Makes the node a source of data, whose input need not be connected. */
    public AnalysisNode optionalInput(String portName, String portDescription) {
        input = new Port(portName, portDescription, BufferedDataTable.TYPE_OPTIONAL);
        type = NodeType.Source;
        return this;
    }

    /** Adds the port of the analysis' next table. */
    public AnalysisNode table(String portName, String portDescription) {
        outputs.add(new Port(portName, portDescription, BufferedDataTable.TYPE));
        return this;
    }

    /** Adds the plot's port, which comes last. */
    public AnalysisNode plot(String portDescription) {
        outputs.add(new Port("Plot", portDescription, ImagePortObject.TYPE));
        return this;
    }

    public DefaultNode build(Class<? extends AnalysisParameters> parameters, String... keywords) {
        DefaultNode node = DefaultNode.create()
                .name(name)
                .icon("icon.png")
                .shortDescription(summary)
                .fullDescription(description + Neighbours.of(name))
                .sinceVersion(5, 8, 0)
                .ports(ports -> {
                    ports.addInputPort(input.name(), input.description(), input.type());
                    outputs.forEach(port -> ports.addOutputPort(port.name(), port.description(), port.type()));
                })
                .model(model -> model.parametersClass(parameters)
                        .configure(AnalysisModel::configure)
                        .execute(AnalysisModel::execute))
                .nodeType(type)
                .keywords(keywords);
        try {
            PlotPage.addTo(node);
        } catch (LinkageError | RuntimeException e) {
            NodeLogger.getLogger(AnalysisNode.class)
                    .warn(name + " has no view in this version of KNIME. Its plot is at the last port.", e);
        }
        return node;
    }
}
