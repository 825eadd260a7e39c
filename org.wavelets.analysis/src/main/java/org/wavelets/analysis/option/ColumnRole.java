package org.wavelets.analysis.option;

/** Which of the input's columns an option offers. */
public enum ColumnRole {
    /** Every column. */
    ANY,
    /** The numeric columns. Naming none has one guessed. */
    NUMBER,
    /** The columns that can order rows. Naming none keeps the rows' order. */
    TIME;

    // A drop-down list would show an empty name as "No value selected", so workflows store these for no column.
    public static final String NONE = "<none>";
    public static final String AUTOMATIC = "<auto>";

    /** What is stored when no column is named. */
    public String unset() {
        return this == NUMBER ? AUTOMATIC : NONE;
    }

    /** The name in a stored setting, or the empty one if it names no column. */
    static String nameIn(String stored) {
        return stored.equals(NONE) || stored.equals(AUTOMATIC) ? "" : stored;
    }
}
