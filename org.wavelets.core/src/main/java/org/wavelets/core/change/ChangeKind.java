package org.wavelets.core.change;

/** What changes. Where several do at once, the first of them in this order names the change. */
public enum ChangeKind {
    /** The trend jumps. It is measured by the trend's value. */
    LEVEL,
    /** The trend bends. It is measured by the trend's rise in one row. */
    SLOPE,
    /** The autocorrelation, or the pattern of a season, changes. It is measured by the autocorrelation at lag 1. */
    SPECTRUM,
    /** The noise grows or shrinks. It is measured by the variance of what the rows before do not foretell. */
    VARIANCE
}
