package org.wavelets.analysis.time;

import org.wavelets.analysis.Choice;

/** How to read a date such as {@code 01/02/2024}. Text that starts with the year is recognised by itself. */
public enum DateOrder implements Choice {
    /** Decided from the whole column. */
    AUTO("auto"),
    /** The first of February. */
    DAY_FIRST("day-first"),
    /** The second of January. */
    MONTH_FIRST("month-first");

    private final String id;

    DateOrder(String id) {
        this.id = id;
    }

    @Override
    public String id() {
        return id;
    }
}
