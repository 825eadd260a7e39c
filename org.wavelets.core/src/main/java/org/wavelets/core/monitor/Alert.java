package org.wavelets.core.monitor;

import java.util.Locale;

/**
 * A change that the {@link ChangeMonitor} reported. All of it is known at the row that raised it.
 *
 * @param row the row that raised it, from 0
 * @param since the row at which the change probably began
 * @param kind what changed
 * @param size for {@link Kind#LEVEL} the shift in the series' units, and otherwise the ratio of the new variance to the
 *     normal one: 0 for a stuck series, and infinite for one that had not moved before. It comes from the few rows
 *     that raised the alert, so it is rough, and overstates a small change.
 * @param minPeriod the shortest period affected, in rows; NaN unless the kind is {@link Kind#SPECTRUM}
 * @param maxPeriod the longest, likewise
 * @param ambiguous whether a shift of the level and a rise of the variance fit those rows about equally well; the kind
 *     is then the likelier of the two
 */
public record Alert(int row, int since, Kind kind, double size, double minPeriod, double maxPeriod, boolean ambiguous) {
    /** What changed. */
    public enum Kind {
        /** The series lies above or below its expected course. */
        LEVEL,
        /** The variance rose or fell as a whole. */
        VARIANCE,
        /** The variance rose or fell at some periods. */
        SPECTRUM,
        /** One value repeats for far longer than any did before. */
        STUCK;

        /** {@return the permanent name, in lower case} */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** {@return whether the level or the variance rose} */
    public boolean isRise() {
        return size > (kind == Kind.LEVEL ? 0 : 1);
    }
}
