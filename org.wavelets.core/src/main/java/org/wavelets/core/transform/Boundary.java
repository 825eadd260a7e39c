package org.wavelets.core.transform;

import java.util.Locale;
import org.wavelets.core.kernel.CircularSeries;

/** How a series is continued where a filter reaches beyond its ends. */
public enum Boundary {
    /** The series is mirrored, with each end value repeated: c b a | a b c | c b a. */
    REFLECT,
    /** The series wraps round: a b c | a b c | a b c. */
    PERIODIC;

    /** {@return the permanent name, {@code reflect} or {@code periodic}} */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Lays out a series for filters up to this width. */
    CircularSeries extend(double[] series, long width) {
        return switch (this) {
            case REFLECT -> CircularSeries.reflected(series, width - 1);
            case PERIODIC -> CircularSeries.periodic(series);
        };
    }
}
