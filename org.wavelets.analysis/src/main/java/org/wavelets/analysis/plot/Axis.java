package org.wavelets.analysis.plot;

/**
 * An axis of a panel.
 *
 * @param label the axis title
 * @param scale how values are placed and written
 * @param min the lowest value shown, or NaN to follow the data
 * @param max the highest value shown, or NaN to follow the data
 */
public record Axis(String label, Scale scale, double min, double max) {
    /** An axis that follows the data. */
    public Axis(String label, Scale scale) {
        this(label, scale, Double.NaN, Double.NaN);
    }

    /** Returns this axis with fixed ends, such as 0 and 1 for a coherence. A NaN end follows the data. */
    public Axis withRange(double lowest, double highest) {
        return new Axis(label, scale, lowest, highest);
    }

    /** How values are placed and written. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC,
        /** Values are periods; ticks stand at powers of two. */
        PERIOD,
        /** Values are seconds since 1970, UTC. */
        TIME
    }
}
