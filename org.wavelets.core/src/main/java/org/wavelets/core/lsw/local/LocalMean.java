package org.wavelets.core.lsw.local;

import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.stats.Sums;

/** Takes a slowly moving mean out of a series of about unit size. */
final class LocalMean {
    private static final int BLOCK = 64;

    /** With this many blocks to either side, the mean follows periods beyond about a thousand rows. */
    private static final int REACH = 8;

    private static final double LEAST_VARIANCE = 1e-20;

    private LocalMean() {}

    /** Returns the series less its mean. Blocks count by their precision, so a loud one cannot offset a quiet one. */
    static double[] removed(double[] series, double rowsPerMove) {
        int blocks = Curves.count(series.length, BLOCK * rowsPerMove);
        double[] weights = new double[blocks];
        double[] means = new double[blocks];
        for (int block = 0, from = 0; block < blocks; block++) {
            int to = (int) ((block + 1L) * series.length / blocks);
            double mean = Sums.of(series, from, to) / (to - from);
            double squares = 0;
            for (; from < to; from++) {
                squares += (series[from] - mean) * (series[from] - mean);
            }
            weights[block] = 1 / (LEAST_VARIANCE + squares);
            means[block] = mean;
        }
        double[] negated = new double[blocks];
        for (int block = 0; block < blocks; block++) {
            double sum = 0;
            double total = 0;
            for (int near = Math.max(0, block - REACH); near <= Math.min(blocks - 1, block + REACH); near++) {
                sum += weights[near] * means[near];
                total += weights[near];
            }
            negated[block] = -sum / total;
        }
        double[] centred = series.clone();
        Curves.addInterpolated(centred, negated);
        return centred;
    }
}
