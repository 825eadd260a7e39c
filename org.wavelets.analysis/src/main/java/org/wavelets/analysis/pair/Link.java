package org.wavelets.analysis.pair;

import org.wavelets.core.bivariate.Estimate;

/**
 * What a plot says about one level.
 *
 * @param level the level
 * @param strength the coherence or the correlation
 * @param threshold the strength that chance reaches, or NaN if there is no such figure
 * @param probability the chance of as strong a link between independent series
 * @param delay the delay, positive when the series lags
 * @param opposite whether the series mirrors the reference, which a delay would misdescribe
 * @param rough whether the delay is too rough to speak of while other levels have one
 */
public record Link(
        int level,
        Estimate strength,
        double threshold,
        double probability,
        Estimate delay,
        boolean opposite,
        boolean rough) {}
