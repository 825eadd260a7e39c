package org.wavelets.analysis.node.scalogram;

import org.wavelets.analysis.node.map.MapSettings;
import org.wavelets.core.continuous.Background;

/**
 * The settings of the Scalogram.
 *
 * @param map those that it shares with the Coherence Map
 * @param background the noise that cycles must stand out from
 * @param bandMin the shortest period of the appended band, or 0 for the first
 * @param bandMax its longest period, or 0 for the last
 * @param shading what the plot's colours show
 */
public record ScalogramSettings(
        MapSettings map, Background background, double bandMin, double bandMax, Shading shading) {
    /** A limit that was typed with six digits still admits the period that it names. */
    private static final double ROUNDING = 1e-5;

    boolean inBand(double period) {
        return period >= bandMin * (1 - ROUNDING) && (bandMax == 0 || period <= bandMax * (1 + ROUNDING));
    }
}
