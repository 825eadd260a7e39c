package org.knime.core.node.port.image;

import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortType;

/** Stands in for KNIME's, to give its port type a name. */
public final class ImagePortObject implements PortObject {
    public static final PortType TYPE = new PortType("image");
}
