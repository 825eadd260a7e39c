package org.wavelets.knime.adapter;

import java.util.Optional;
import org.knime.core.data.image.png.PNGImageContent;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.port.image.ImagePortObjectSpec;
import org.knime.core.node.port.inactive.InactiveBranchPortObject;
import org.wavelets.analysis.plot.draw.FigureRenderer;

/** The contents of a node's last port. */
final class PlotPort {
    private PlotPort() {}

    static ImagePortObjectSpec spec() {
        return new ImagePortObjectSpec(PNGImageContent.TYPE);
    }

    /** The plot, or else an image that says why there is none, so that the nodes downstream still run. */
    static PortObject of(Optional<byte[]> plot, boolean wanted) {
        String reason = wanted ? "There is no plot: see the node's warning." : "The plot is switched off.";
        try {
            return new ImagePortObject(
                    new PNGImageContent(plot.orElseGet(() -> FigureRenderer.notice(reason))), spec());
        } catch (RuntimeException | LinkageError | java.awt.AWTError e) {
            // KNIME decodes every image that it is given, which a Java without graphics libraries cannot do.
            return InactiveBranchPortObject.INSTANCE;
        }
    }
}
