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

    /** A moving sum has troughs in its spectrum, which only an order of several times its width levels. */
    private static final int ORDER_PER_SUMMED_ROW = 4;

    private static final int HIGHEST_ORDER_FOR_SUMS = 64;

    /** Loudness is a mean square over so many rows: as few as a crisis in a short series has. */
    private static final int LOUDNESS_ROWS = 5;

    /** Whitens a series. */
    public static Surprises of(Centred centred) {
        double[] values = centred.observed().clone();
        double jump = Extremes.sparseJump(values);
        Extremes.despike(values);
        double[] rest = Detrended.of(values, jump == 0).rest();
        int forSum = ORDER_PER_SUMMED_ROW * MovingSums.width(centred).orElse(0);
        int order = Math.max(HIGHEST_ORDER, Math.min(HIGHEST_ORDER_FOR_SUMS, forSum));
        double[] shocks = Autoregression.fit(rest, order).innovations(rest);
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

    /** {@return the same values so many rows later, with 0 where none arrives} */
    public Surprises delayed(int rows) {
        double[] moved = new double[values.length];
        Arrays.setAll(moved, row -> row - rows >= 0 && row - rows < values.length ? values[row - rows] : 0);
        return new Surprises(moved, kurtosis);
    }

    /** {@return the factor, at least 1, by which being loud at the same times widens the pair's chance correlation} */
    public double sharedLoudness(Surprises other) {
        double own = 0;
        double others = 0;
        double shared = 0;
        for (int row = 0; row < values.length; row++) {
            double ownPower = 0;
            double otherPower = 0;
            for (int near = Math.max(0, row - LOUDNESS_ROWS + 1); near <= row; near++) {
                ownPower += values[near] * values[near];
                otherPower += other.values[near] * other.values[near];
            }
            own += ownPower;
            others += otherPower;
            shared += ownPower * otherPower;
        }
        return shared > 0 ? Math.max(1, shared * values.length / (own * others)) : 1;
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
