package org.wavelets.core.change.model;

import java.util.Arrays;
import org.wavelets.core.season.SeasonalAdjustment;

/**
 * What the caller knows of the seasons.
 *
 * @param periods in rows
 * @param certain whether these are the seasons; otherwise they are only likely, and all are looked for
 * @param steady whether the one period is fitted as a {@link SteadySeason}
 */
public record SeasonPeriods(double[] periods, boolean certain, boolean steady) {
    /** Seasons that may change slowly. */
    public SeasonPeriods(double[] periods, boolean certain) {
        this(periods, certain, false);
    }

    static SeasonPeriods steady(double period) {
        return new SeasonPeriods(new double[] {period}, true, true);
    }

    boolean expects(double period) {
        return Arrays.stream(periods).anyMatch(expected -> expected == period);
    }

    SeasonalAdjustment adjust(double[] values) {
        return certain ? SeasonalAdjustment.of(values, periods) : SeasonalAdjustment.find(values, periods);
    }
}
