package org.wavelets.analysis.series;

/** What an analysis wants done about seasons when the user has not said. */
public enum Seasonality {
    /** Nothing: a season is part of what the analysis shows. */
    KEEP,
    /** The analysis learns seasons by itself, so even "auto" leaves them in. Periods that the user names still go. */
    LEARN,
    /** A season stays, but a strong one draws a warning, since it distorts the result. */
    WARN,
    /** Seasons are found and removed, as by the setting "auto". A strong one that the user keeps draws a warning. */
    REMOVE
}
