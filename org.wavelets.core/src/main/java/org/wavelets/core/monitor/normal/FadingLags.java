package org.wavelets.core.monitor.normal;

import java.util.Arrays;

/**
 * Autoregressions whose coefficients fall geometrically, as do those of a slow signal that is measured with noise. A
 * short stretch cannot afford so many free coefficients, and with fewer the signal's swings pass for shifts.
 */
final class FadingLags {
    /** Each coefficient is the one before times one of these. */
    static final double[] RATIOS = {0.5, 0.75};

    private FadingLags() {}

    /** The least-squares coefficients with this ratio. */
    static double[] fit(double[] departures, int order, double ratio) {
        double[] weights = new double[order];
        Arrays.setAll(weights, k -> StrictMath.pow(ratio, k));
        double products = 0;
        double squares = 0;
        for (int t = order; t < departures.length; t++) {
            double past = 0;
            for (int k = 0; k < order; k++) {
                past += weights[k] * departures[t - 1 - k];
            }
            if (!Double.isNaN(past + departures[t])) {
                products += past * departures[t];
                squares += past * past;
            }
        }
        double first = squares > 0 ? products / squares : 0;
        return Arrays.stream(weights).map(weight -> first * weight).toArray();
    }
}
