package org.wavelets.core.bivariate.lag;

import java.util.ArrayList;
import java.util.List;

/**
 * Where a link is sought.
 *
 * @param maxLag the largest delay of either sign, in rows
 * @param lowest the lowest frequency, in cycles per row
 * @param highest the highest frequency
 * @param window the number of lags, a power of two, whose correlations make the cross-spectrum
 */
public record SearchRange(int maxLag, double lowest, double highest, int window) {
    /** What repeats fewer times than this in the series is trend. */
    private static final double FEWEST_CYCLES = 2.5;

    private static final int SMALLEST_WINDOW = 512;

    /** A window of this many of the band's periods keeps its edges sharp. */
    private static final int PERIODS_PER_WINDOW = 16;

    /** {@return the range for series of a length, with a maximum lag of 0 for the default} */
    public static SearchRange of(int length, int maxLag, double minPeriod, double maxPeriod) {
        int usual = (int) Math.min(length / 4, Math.max(3 * Math.sqrt(length), minPeriod));
        int lags = Math.max(1, maxLag > 0 ? Math.min(maxLag, length / 2) : usual);
        double period = Double.isFinite(maxPeriod) ? maxPeriod : 2 * minPeriod;
        double wanted = Math.min(2.0 * length, Math.max(SMALLEST_WINDOW, PERIODS_PER_WINDOW * period));
        int window = 2 * Integer.highestOneBit((int) Math.max(wanted, 4.0 * lags) - 1);
        double lowest = Math.max(1 / maxPeriod, Math.max(FEWEST_CYCLES / length, 1.5 / window));
        return new SearchRange(lags, lowest, 1 / minPeriod, window);
    }

    /**
     * Divides the frequencies k / size into bands of a fixed ratio, from the top. The lowest band takes what is left.
     *
     * @return the first k of each band in rising order, and the end of the last; a single entry if there is no band
     */
    int[] edges(int size, double ratio, double leastWidth) {
        int bottom = (int) Math.ceil(lowest * size);
        int top = Math.max(bottom, Math.min(size / 2, (int) Math.floor(highest * size) + 1));
        double least = Math.max(1, leastWidth * size);
        List<Integer> edges = new ArrayList<>(List.of(top));
        for (double edge = top / ratio; edge - bottom >= least; edge /= ratio) {
            if (edges.get(0) - edge >= least) {
                edges.add(0, (int) Math.round(edge));
            }
        }
        if (top > bottom) {
            edges.add(0, bottom);
        }
        return edges.stream().mapToInt(Integer::intValue).toArray();
    }
}
