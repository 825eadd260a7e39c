package org.wavelets.core.continuous;

/** The noise that a scalogram's cycles must stand out from. */
public enum Background {
    /** Red noise that is fitted to the spectrum without its peaks, with white noise on top or long memory if needed. */
    FITTED,
    /** The classic red noise, with the series' own variance and lag-1 autocorrelation. */
    LAG_ONE,
    /** White noise with the series' variance. */
    WHITE
}
