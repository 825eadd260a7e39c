package org.wavelets.analysis.plot;

import java.util.List;

/**
 * One pair of axes and what is drawn on them.
 *
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param weight the panel's height, relative to the others
 * @param layers what is drawn, from back to front
 */
public record Panel(Axis x, Axis y, int weight, List<Layer> layers) {
    public Panel {
        layers = List.copyOf(layers);
    }
}
