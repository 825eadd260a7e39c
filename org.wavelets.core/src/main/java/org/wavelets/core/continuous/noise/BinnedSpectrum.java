package org.wavelets.core.continuous.noise;

import java.util.ArrayList;
import java.util.List;
import org.wavelets.core.kernel.RealFft;
import org.wavelets.core.stats.Sums;

/** A tapered periodogram, averaged in bins about a twelfth of an octave wide, so that a fit costs little. */
final class BinnedSpectrum {
    private static final double RELATIVE_WIDTH = 0.06;

    /** Bins narrow again towards the highest frequency, as if it had its own origin this far beyond. */
    private static final double BEYOND_HIGHEST = 0.05;

    /** The share of the rows at each end that a cosine tapers, so that a strong cycle does not leak. */
    private static final double TAPERED = 0.125;

    /** The share of independent ordinates that such a taper leaves. */
    private static final double TAPER_EFFICIENCY = 0.87;

    /** No model is taken to be truer than this share, however long the series. */
    private static final double MODEL_ERROR = 0.1;

    /** A series without noise is given this share of its power as noise, so that leakage makes no cycles. */
    private static final double LEAST_NOISE = 3e-4;

    /**
     * The mean power between two frequencies, in cycles per row.
     *
     * @param weight how many independent ordinates it counts for
     */
    record Bin(double from, double to, double power, double weight) {
        double frequency() {
            return (from + to) / 2;
        }
    }

    private BinnedSpectrum() {}

    /** The bins of values without gaps, scaled so that white noise has its variance in each. */
    static List<Bin> of(double[] values) {
        int length = values.length;
        double[] tapered = new double[length];
        double energy = 0;
        for (int row = 0; row < length; row++) {
            double place = (Math.min(row, length - 1 - row) + 0.5) / (TAPERED * length);
            double taper = place < 1 ? (1 - StrictMath.cos(Math.PI * place)) / 2 : 1;
            tapered[row] = taper * values[row];
            energy += taper * taper;
        }
        int size = RealFft.nextFastLength(length);
        double[] power = RealFft.of(size).power(tapered);
        double floor = LEAST_NOISE * Sums.meanProduct(values, values) + Double.MIN_NORMAL;
        int half = size / 2;
        List<Bin> bins = new ArrayList<>();
        for (int first = 1; first < half; ) {
            double room = Math.min(first, half - first + BEYOND_HIGHEST * half);
            int count = Math.min(half - first, Math.max(1, (int) (RELATIVE_WIDTH * room)));
            double sum = 0;
            for (int k = first; k < first + count; k++) {
                sum += power[k];
            }
            double ordinates = TAPER_EFFICIENCY * count * length / size;
            double weight = ordinates / (1 + ordinates * MODEL_ERROR * MODEL_ERROR);
            bins.add(new Bin((first - 0.5) / size, (first + count - 0.5) / size, sum / count / energy + floor, weight));
            first += count;
        }
        return bins;
    }
}
