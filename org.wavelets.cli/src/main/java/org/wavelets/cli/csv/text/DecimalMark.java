package org.wavelets.cli.csv.text;

/** What separates the whole part of a number from its fraction. The other mark then separates thousands. */
public enum DecimalMark {
    /** Decided from the whole column. */
    AUTO,
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
}
