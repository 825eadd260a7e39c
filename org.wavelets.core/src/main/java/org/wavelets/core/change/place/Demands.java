package org.wavelets.core.change.place;

/**
 * What a change must show.
 *
 * @param strictness multiplies every penalty
 * @param minSegment the fewest rows between two changes, and between a change and an end
 */
public record Demands(double strictness, int minSegment) {
    /** {@return the same, with segments of at least so many rows} */
    public Demands atLeast(int rows) {
        return new Demands(strictness, Math.max(minSegment, rows));
    }
}
