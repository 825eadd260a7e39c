package org.wavelets.core.lsw;

/**
 * Measures how many values of a power series make one degree of freedom: 1 for independent squared Gaussians, more
 * for correlated or heavy-tailed ones, less for averages. It reads this from the Fisz ratios of neighbouring blocks,
 * whose variance is 1 / (ν + 1) for blocks of ν degrees of freedom whatever the local mean is.
 */
final class Dispersion {
    /** Blocks with fewer degrees of freedom than this are too short to show the correlation. */
    private static final double BLOCK_FREEDOM = 4;

    /** Doubling a block doubles its degrees of freedom once it is longer than the correlation. */
    private static final double SETTLED_GROWTH = 1.6;

    private static final int MAX_PAIRS = 1 << 14;
    private static final double MAX_FREEDOM = 1e12;

    private Dispersion() {}

    /** Returns the values per degree of freedom, with nothing known beforehand. */
    static double of(double[] power) {
        RunningSums sums = new RunningSums(power);
        double freedom = blockFreedom(sums, 1);
        double best = 1 / freedom;
        double bestGrowth = 0;
        for (int block = 2; block <= power.length / 8; block *= 2) {
            double doubled = blockFreedom(sums, block);
            double growth = doubled / freedom;
            if (growth >= SETTLED_GROWTH && doubled >= 2 * BLOCK_FREEDOM) {
                return block / doubled;
            }
            // Without a plateau, the mean moves at every scale, and the nearest thing to one has to do.
            if (growth > Math.max(1, bestGrowth)) {
                bestGrowth = growth;
                best = block / doubled;
            }
            freedom = doubled;
        }
        return best;
    }

    /** Returns {@code expected}, or more as far as the data clearly show more. */
    static double atLeast(double expected, double[] power) {
        int block = (int) Math.ceil(1.5 * BLOCK_FREEDOM * expected);
        if (block > power.length / 8) {
            return expected;
        }
        double measured = block / blockFreedom(new RunningSums(power), block);
        double relativeError = Math.sqrt(2.0 * block / power.length);
        return Math.max(expected, measured / (1 + 2 * relativeError));
    }

    private static double blockFreedom(RunningSums sums, int block) {
        int starts = sums.length() - 2 * block + 1;
        // An odd stride keeps in step with no dyadic pattern.
        int stride = Math.max(block / 4, starts / MAX_PAIRS) | 1;
        double squares = 0;
        int pairs = 0;
        for (int from = 0; from < starts; from += stride) {
            double left = sums.sum(from, from + block);
            double right = sums.sum(from + block, from + 2 * block);
            if (left + right > 0) {
                double ratio = (left - right) / (left + right);
                squares += ratio * ratio;
                pairs++;
            }
        }
        // One pair's worth of doubt keeps the answer positive when every ratio is ±1.
        return squares > 0 ? Math.min(MAX_FREEDOM, (pairs + 1) / squares - 1) : MAX_FREEDOM;
    }
}
