package org.wavelets.core.change.model;

import java.util.Arrays;
import org.wavelets.core.change.noise.NoiseSearch;
import org.wavelets.core.change.place.Demands;
import org.wavelets.core.change.place.RowSums;
import org.wavelets.core.stats.Autoregression;
import org.wavelets.core.stats.Robust;

/** Judges a scale on short pieces of a long series, where a search in full on each scale would take too long. */
final class ScaleTrial {
    private static final int PIECES = 64;
    private static final int ROWS = 512;

    /** Enough lags to foretell the first harmonics of a season, or the whole of one of up to 24 rows. */
    private static final int ORDER = 25;

    /** The pieces of a series of this length join up. */
    static final int SHORTEST = PIECES * ROWS;

    private ScaleTrial() {}

    /**
     * {@return the deviance of the pieces' values, each under its own autoregression} They share one variance on the
     * scale, unless another pays the price of a change. It comes from the errors' mean size, which outliers move less.
     *
     * @param strayZeros whether zeros are left out, as they must be on all scales if one is that of logarithms
     */
    static double deviance(double[] values, PowerScale scale, boolean strayZeros) {
        double[] sizes = new double[PIECES];
        int[] counts = new int[PIECES];
        double jacobian = 0;
        for (int i = 0; i < PIECES; i++) {
            int start = (int) ((long) i * values.length / PIECES);
            double[] piece = Arrays.copyOfRange(values, start, start + ROWS);
            Arrays.setAll(piece, t -> strayZeros && piece[t] == 0 ? Double.NaN : piece[t]);
            double[] scaled = scale.apply(piece);
            // A constant piece says nothing about how the noise grows.
            if (RowSums.count(scaled) > ROWS / 2 && Robust.scale(scaled) > 0) {
                double[] errors = Autoregression.ofOrder(scaled, ORDER).residuals(scaled);
                double middle =
                        Arrays.stream(scaled).filter(Double::isFinite).average().orElseThrow();
                for (int t = ORDER; t < ROWS; t++) {
                    if (!Double.isNaN(errors[t])) {
                        sizes[i] += Math.abs(errors[t]);
                        counts[i]++;
                        double point = scale.inside(scaled[t], middle + 2 * Explanation.FLOOR);
                        jacobian += 2 * Math.log(scale.stretch(point));
                    }
                }
            }
        }
        return jacobian + partitioned(sizes, counts);
    }

    private static double partitioned(double[] sizes, int[] counts) {
        double price = NoiseSearch.penalty(SHORTEST, new Demands(1, 0));
        double[] least = new double[PIECES + 1];
        Arrays.fill(least, 1, least.length, Double.POSITIVE_INFINITY);
        for (int from = 0; from < PIECES; from++) {
            double size = 0;
            int count = 0;
            for (int to = from + 1; to <= PIECES; to++) {
                size += sizes[to - 1];
                count += counts[to - 1];
                double deviance = count * Math.log(Math.pow(size / Math.max(1, count), 2) + Explanation.FLOOR);
                least[to] = Math.min(least[to], least[from] + deviance + price);
            }
        }
        return least[PIECES];
    }
}
