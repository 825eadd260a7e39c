package org.wavelets.analysis.plot;

import java.util.Arrays;
import java.util.List;

/** Something drawn in a panel. A NaN is left blank, and an empty name stays out of the legend. */
public sealed interface Layer {
    /** What the legend calls this layer. */
    String name();

    /** How much attention a layer draws. */
    enum Emphasis {
        /** Context, such as the raw data under a smooth. */
        MUTED,
        /** A result; each name gets its own colour. */
        NORMAL,
        /** A yardstick, such as a threshold or a noise floor. */
        GUIDE
    }

    /** A line through points with ascending x. */
    record Line(String name, double[] x, double[] y, Emphasis emphasis) implements Layer {}

    /** The shaded area between two lines, in the colour of the line with its name, or else of the nearest line. */
    record Band(String name, double[] x, double[] lower, double[] upper) implements Layer {}

    /** Point estimates with their intervals. */
    record Estimates(String name, double[] x, double[] y, double[] lower, double[] upper) implements Layer {}

    /** A guide across the panel at one height. */
    record HorizontalRule(String name, double y) implements Layer {}

    /** Guides down the panel, such as the times of changes. */
    record VerticalRules(String name, double[] x) implements Layer {}

    /**
     * Values by time and period: {@code values[i]} fills the heights from {@code edges[i]} to {@code edges[i + 1]}. The
     * name titles the colour bar, and missing values are hatched. A smooth map samples a continuous surface, so colours
     * may be interpolated between the cells' middles.
     */
    record HeatMap(String name, double[] x, double[] edges, double[][] values, Palette palette, boolean smooth)
            implements Layer {
        /** A map of levels: {@code values[i]} fills the periods 2^j to 2^(j+1), where j = firstLevel + i. */
        public HeatMap(String name, double[] x, int firstLevel, double[][] values, Palette palette) {
            this(name, x, octaves(firstLevel, values.length), values, palette, false);
        }

        private static double[] octaves(int firstLevel, int levels) {
            double[] edges = new double[levels + 1];
            Arrays.setAll(edges, row -> Math.scalb(1.0, firstLevel + row));
            return edges;
        }
    }

    /** Paths over a heat map, in any direction; a NaN lifts the pen. They do not widen the axes. */
    record Outlines(String name, double[] x, double[] y, Emphasis emphasis) implements Layer {}

    /** Pales all that lies above a line with ascending x, such as the cone where the ends reach a heat map. */
    record Veil(String name, double[] x, double[] y) implements Layer {}

    /** Arrows of one size, centred on points. Angles are in radians on the page: 0 points right, and π/2 up. */
    record Arrows(String name, double[] x, double[] y, double[] angles, List<Meaning> key) implements Layer {
        /** An entry of the legend: what an arrow at this angle says. */
        public record Meaning(double angle, String words) {}
    }

    /** How a heat map turns values into colours. */
    enum Palette {
        /** From zero up, with room for a few very large values. */
        POWER,
        /** From 0 to 1. */
        UNIT,
        /** Symmetric about zero. */
        DIVERGING
    }
}
