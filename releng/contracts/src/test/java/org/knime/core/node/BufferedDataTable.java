package org.knime.core.node;

import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

/** Stands in for KNIME's, to give its port types a name. */
public final class BufferedDataTable implements PortObject {
    public static final PortType TYPE = new PortType("table");
    public static final PortType TYPE_OPTIONAL = new PortType("optional table");
}
