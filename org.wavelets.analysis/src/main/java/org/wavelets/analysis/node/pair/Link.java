package org.wavelets.analysis.node.pair;

import org.wavelets.core.bivariate.Estimate;

/**
 * What a plot says about one level.
 *
 * @param level the level
 * @param strength the coherence or the correlation
 * @param threshold the strength that chance reaches, or NaN if there is no such figure
 * @param pValue the chance of as strong a link between independent series
 * @param delay the delay, positive when the series lags
 * @param opposite whether the series mirrors the reference, which a delay would misdescribe
 * @param rough whether the level shows a link but cannot time it, so that its delay is left out
 */
public record Link(
        int level,
        Estimate strength,
        double threshold,
        double pValue,
        Estimate delay,
        boolean opposite,
        boolean rough) {}
