package org.wavelets.analysis.option;

/** Where an option stands in a dialog, in the dialog's order. */
public enum Section {
    SERIES,
    ROWS,
    CLEANING,
    METHOD,
    OUTPUT
}
