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

    /** Whether any point was filled in and is no evidence. The two series of a pair have the same gaps. */
    public boolean hasGaps() {
        return timeline.hasGaps();
    }

    /** The values with NaN in the gaps, and never at either end. Without gaps it is {@link #values} itself. */
    public double[] observed() {
        return timeline.blanked(values);
    }

    /** The same series with other values at its points. */
    public Series withValues(double[] newValues) {
        return new Series(column, preparation, newValues, timeline);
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
