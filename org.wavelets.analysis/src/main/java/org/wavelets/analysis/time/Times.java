package org.wavelets.analysis.time;

import java.util.List;
import java.util.Optional;

/**
 * A column of times.
 *
 * @param kind what the values stand for
 * @param values one per row, not copied; NaN is missing
 * @param notes whole sentences on what was assumed in reading the column, which the user should be told
 * @param unit what a column of numbers counts, if that is known
 */
public record Times(TimeKind kind, double[] values, List<String> notes, Optional<CalendarUnit> unit) {
    /** Dates, or numbers of no known unit. */
    public Times(TimeKind kind, double[] values, List<String> notes) {
        this(kind, values, notes, Optional.empty());
    }

    /** Times that were read without assumptions. */
    public Times(TimeKind kind, double[] values) {
        this(kind, values, List.of());
    }

    /** These times with the unit that the column's name gives, unless their cells gave one. */
    public Times named(String column) {
        return new Times(kind, values, notes, unit.or(() -> CalendarUnit.ofColumn(column)));
    }
}
