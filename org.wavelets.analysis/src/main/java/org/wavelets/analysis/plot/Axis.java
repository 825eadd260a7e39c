package org.wavelets.analysis.plot;

/**
 * An axis of a panel.
 *
 * @param label the axis title
 * @param scale how values are placed and written
 * @param min the lowest value shown, or NaN to follow the data
 * @param max the highest value shown, or NaN to follow the data
 * @param reading what the ticks of an axis of periods say
 */
public record Axis(String label, Scale scale, double min, double max, Reading reading) {
    /** An axis whose ticks say its values. */
    public Axis(String label, Scale scale, double min, double max) {
        this(label, scale, min, max, Reading.PLAIN);
    }

    /** An axis that follows the data. */
    public Axis(String label, Scale scale) {
        this(label, scale, Double.NaN, Double.NaN);
    }

    /** Returns this axis with fixed ends, such as 0 and 1 for a coherence. A NaN end follows the data. */
    public Axis withRange(double lowest, double highest) {
        return new Axis(label, scale, lowest, highest, reading);
    }

    /** Returns this axis of periods with its ticks in other units. */
    public Axis reading(Reading newReading) {
        return new Axis(label, scale, min, max, newReading);
    }

    /** A tick says its value times the factor, or one over that for a frequency. */
    public record Reading(double factor, boolean reciprocal) {
        public static final Reading PLAIN = new Reading(1, false);

        /** What the tick at a value says. */
        public double of(double value) {
            return reciprocal ? 1 / (factor * value) : factor * value;
        }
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
