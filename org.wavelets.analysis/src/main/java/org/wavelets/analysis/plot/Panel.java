package org.wavelets.analysis.plot;

import java.util.List;
import java.util.Optional;

/**
 * One pair of axes and what is drawn on them.
 *
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param weight the panel's height, relative to the others
 * @param layers what is drawn, from back to front
 * @param side a narrow panel to the right, which shares the vertical axis
 */
public record Panel(Axis x, Axis y, int weight, List<Layer> layers, Optional<Side> side) {
    public Panel {
        layers = List.copyOf(layers);
    }

    /** A panel with nothing beside it. */
    public Panel(Axis x, Axis y, int weight, List<Layer> layers) {
        this(x, y, weight, layers, Optional.empty());
    }

    /**
     * A panel that lies on its side: its layers' x runs up the main panel's vertical axis, and their y to the right.
     *
     * @param axis the axis of the layers' y
     * @param layers lines, bands, estimates and rules
     */
    public record Side(Axis axis, List<Layer> layers) {
        public Side {
            layers = List.copyOf(layers);
        }
    }
}
