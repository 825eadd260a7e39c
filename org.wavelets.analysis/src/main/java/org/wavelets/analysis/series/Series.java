package org.wavelets.analysis.series;

import org.wavelets.analysis.table.Schema;

/**
 * One column's values in one group, in time order.
 *
 * @param column the input column
 * @param preparation what was done to its values
 * @param values an array of this series' own, which an analysis may overwrite
 * @param timeline where the values stand
 */
public record Series(Schema.Column column, Preparation preparation, double[] values, Timeline timeline) {
    public int length() {
        return values.length;
    }

    /** What the values are, for an axis: "log return of Close". */
    public String label() {
        return preparation.describe(column.name());
    }

    /** The label with the group, for a heading. */
    public String title() {
        String group = timeline.groupLabel();
        return group.isEmpty() ? label() : label() + " (" + group + ")";
    }

    public boolean isConstant() {
        for (double value : values) {
            if (value != values[0]) {
                return false;
            }
        }
        return true;
    }
}
