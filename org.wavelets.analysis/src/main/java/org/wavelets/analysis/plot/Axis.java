package org.wavelets.analysis.plot;

/**
 * An axis of a panel.
 *
 * @param label the axis title
 * @param scale how values are placed and written
 */
public record Axis(String label, Scale scale) {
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
