package org.wavelets.analysis.time;

/** How to read a date such as {@code 01/02/2024}. Text that starts with the year is recognised by itself. */
public enum DateOrder {
    /** Decided from the whole column. */
    AUTO,
    /** The first of February. */
    DAY_FIRST,
    /** The second of January. */
    MONTH_FIRST
}
