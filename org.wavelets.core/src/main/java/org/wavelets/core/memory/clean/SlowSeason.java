package org.wavelets.core.memory.clean;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A season that repeats only a few times. Its peak has too few neighbours for a local test, and leaks into them. So its
 * harmonics are taken out of the slowest coefficients on trial, and kept if a power law then fits those far better.
 */
final class SlowSeason {
    /** Enough for the third harmonic of nine cycles. */
    private static final int WINDOW = 64;

    private static final int HARMONICS = 3;

    /** In log likelihood. A harmonic's three parameters gain more than this by chance three times in a hundred. */
    private static final double COST_OF_HARMONIC = 4.5;

    /** For the choice of the period, and so that a swing of long memory passes about once in a thousand series. */
    private static final double COST_OF_SEASON = 8;

    /** The power law's d goes in quarters from 0 to 2, which is that of a trend. */
    private static final int SLOPES = 9;

    private SlowSeason() {}

    /** The harmonics of the season whose peak is near a coefficient; none if they do not pay. */
    static List<Sinusoid> near(int peak, double[] coefficients) {
        int length = coefficients.length;
        double[] window = Arrays.copyOfRange(coefficients, 0, Math.min(WINDOW, length));
        double best = logLikelihood(window) + COST_OF_SEASON;
        List<Sinusoid> waves = new ArrayList<>();
        List<Sinusoid> kept = List.of();
        for (double next = peak; waves.size() < HARMONICS && next < window.length - 2; ) {
            waves.add(new Sinusoid(length, next, 0, 0));
            Cycles.refit(waves, coefficients);
            double[] rest = window.clone();
            waves.forEach(wave -> wave.addCoefficients(rest, 0, -1));
            double value = logLikelihood(rest) - COST_OF_HARMONIC * waves.size();
            if (value > best) {
                best = value;
                kept = List.copyOf(waves);
            }
            next = (waves.size() + 1) * waves.get(0).position();
        }
        return kept;
    }

    /** Local Whittle's, without the mean. */
    private static double logLikelihood(double[] window) {
        double[] sums = new double[SLOPES];
        double logs = 0;
        for (int j = 1; j < window.length; j++) {
            logs += Math.log(j);
            double term = window[j] * window[j];
            for (int i = 0; i < sums.length; i++) {
                sums[i] += term;
                term *= Math.sqrt(j);
            }
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < sums.length; i++) {
            best = Math.max(best, i / 4.0 * logs - (window.length - 1) / 2.0 * Math.log(sums[i]));
        }
        return best;
    }
}
