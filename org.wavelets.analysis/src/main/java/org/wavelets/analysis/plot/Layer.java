package org.wavelets.analysis.plot;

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
     * Values by time and level, for a panel whose y axis shows periods: {@code values[i]} fills the periods 2^j to
     * 2^(j+1), where j = firstLevel + i. The name titles the colour bar, and missing values are hatched.
     */
    record HeatMap(String name, double[] x, int firstLevel, double[][] values, Palette palette) implements Layer {
        /** The period at the lower edge of {@code values[row]}. */
        double period(int row) {
            return Math.scalb(1.0, firstLevel + row);
        }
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
