package org.wavelets.analysis.time;

import java.util.List;

/**
 * A column of times.
 *
 * @param kind what the values stand for
 * @param values one per row, not copied; NaN is missing
 * @param notes whole sentences on what was assumed in reading the column, which the user should be told
 */
public record Times(TimeKind kind, double[] values, List<String> notes) {
    /** Times that were read without assumptions. */
    public Times(TimeKind kind, double[] values) {
        this(kind, values, List.of());
    }
}
