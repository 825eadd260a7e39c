package org.wavelets.core.continuous.noise;

import java.util.Arrays;
import org.wavelets.core.bivariate.lag.Detrended;
import org.wavelets.core.bivariate.lag.Extremes;
import org.wavelets.core.stats.Autoregression;

/**
 * What is new in each row of a series, at a steady size. Two such series that are unrelated have the coherence of white
 * noise, whatever their colour, trends, spikes and shared crises.
 *
 * @param values the values, of variance about 1 and with 0 in gaps; not to be changed
 * @param kurtosis the excess kurtosis that is left, as far as it is clear; large for rare events
 */
public record Surprises(double[] values, double kurtosis) {
    /** Enough for a wandering cycle on red noise. A higher order would notch out a cycle that the two share. */
    private static final int HIGHEST_ORDER = 4;

    /** In mean sizes: two deviations of normal noise. It keeps a short crisis from ruling a window. */
    private static final double LARGEST_SIZE = 2.5;

    /** Whitens a series. */
    public static Surprises of(Centred centred) {
        double[] values = centred.observed().clone();
        double jump = Extremes.sparseJump(values);
        Extremes.despike(values);
        double[] rest = Detrended.of(values, jump == 0).rest();
        double[] shocks = Autoregression.fit(rest, HIGHEST_ORDER).innovations(rest);
        Centred.subtractMean(shocks);
        double size = Arrays.stream(shocks)
                .filter(Double::isFinite)
                .map(Math::abs)
                .average()
                .orElse(0);
        double limit = Math.max(jump, LARGEST_SIZE * size);
        Arrays.setAll(shocks, row -> Math.max(-limit, Math.min(limit, shocks[row])));
        Centred.subtractMean(shocks);
        Centred.standardise(shocks);
        Extremes.calm(shocks);
        // Scattered gaps thin a series out as rare events do, so they count towards its kurtosis.
        double[] filled = Centred.zeroed(shocks);
        Arrays.setAll(shocks, row -> isInOutage(centred.observed(), row) ? Double.NaN : filled[row]);
        return new Surprises(filled, Centred.clearKurtosis(shocks));
    }

    private static boolean isInOutage(double[] observed, int row) {
        for (int near = Math.max(0, row - 2); near <= Math.min(observed.length - 1, row + 2); near++) {
            if (!Double.isNaN(observed[near])) {
                return false;
            }
        }
        return true;
    }
}
