package org.wavelets.core.change.model;

import java.util.Arrays;
import org.wavelets.core.season.SeasonalAdjustment;

/**
 * What the caller knows of the seasons.
 *
 * @param periods in rows
 * @param certain whether these are the seasons; otherwise they are only likely, and all are looked for
 */
public record SeasonPeriods(double[] periods, boolean certain) {
    boolean expects(double period) {
        return Arrays.stream(periods).anyMatch(expected -> expected == period);
    }

    SeasonalAdjustment adjust(double[] values) {
        return certain ? SeasonalAdjustment.of(values, periods) : SeasonalAdjustment.find(values, periods);
    }
}
