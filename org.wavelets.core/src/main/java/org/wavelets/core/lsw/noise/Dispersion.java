package org.wavelets.core.lsw.noise;

import java.util.Arrays;
import org.wavelets.core.stats.Robust;
import org.wavelets.core.transform.Modwt;

/**
 * Measures how many values of a power series make one degree of freedom: 1 for independent squared Gaussians, more
 * for correlated or heavy-tailed ones, less for averages. It reads this from the Fisz ratios of neighbouring blocks,
 * whose variance is 1 / (ν + 1) for blocks of ν degrees of freedom whatever the local mean is.
 */
public final class Dispersion {
    /** Blocks with fewer degrees of freedom than this are too short to show the correlation and the tails. */
    private static final double BLOCK_FREEDOM = 3.3;

    /** Four times the block has four times the degrees of freedom, once it is longer than the correlation. */
    private static final double FULL_GROWTH = 4;

    /** This much growth is near enough; waiting for more would take a moving mean for correlation. */
    private static final double SETTLED_GROWTH = 2.6;

    /** Single values with more degrees of freedom than this are nearly free of noise. */
    private static final double QUIET_FREEDOM = 20;

    /** Less growth than this shows no gain from averaging. */
    private static final double SOME_GROWTH = 1.4;

    private static final double MEDIAN_CHI_SQUARE = 0.455;

    /** A level's blocks have this many degrees of freedom, so they outlast an echo and seldom straddle a jump. */
    private static final double LEVEL_BLOCK_FREEDOM = 4;

    /** Heavy tails count only beyond this many standard errors. */
    private static final double TAIL_ERRORS = 3;

    /** Blocks of this many uncorrelated values show their tails, and the variance seldom moves far within one. */
    private static final int UNCORRELATED_BLOCK = 8;

    private static final double MAX_FREEDOM = 1e12;

    private Dispersion() {}

    /** Returns the values per degree of freedom, with nothing known beforehand. */
    public static double of(double[] power) {
        // For blocks of 1, 2, 4 and so on, up to an eighth of the series.
        double[] freedoms = new double[Math.max(1, Modwt.maxLevel(power.length) - 2)];
        int size = 0;
        double most = SOME_GROWTH;
        for (int i = 0; i < freedoms.length; i++) {
            freedoms[i] = blockFreedom(power, 1 << i);
            double growth = i < 2 || freedoms[i] < BLOCK_FREEDOM ? 0 : freedoms[i] / freedoms[i - 2];
            if (growth >= SETTLED_GROWTH) {
                return estimate(1 << i, freedoms[i], growth, power.length);
            }
            if (growth > most) {
                most = growth;
                size = i;
            }
        }
        // A mean that moves can stop the growth before it settles, and then the block of most growth stands in.
        // If averaging never helped, the values are nearly free of noise, or correlated over every block.
        size = size > 0 || freedoms[0] > QUIET_FREEDOM ? size : freedoms.length - 1;
        return estimate(1 << size, freedoms[size], SETTLED_GROWTH, power.length);
    }

    /** Finite blocks understate the dispersion, and too little smoothing costs more than too much. */
    private static double estimate(int block, double freedom, double growth, int length) {
        return block / freedom * Math.max(1, FULL_GROWTH / growth) * (1 + relativeError(block, length));
    }

    /**
     * Returns the values per degree of freedom of one level's periodogram, if the series is Gaussian.
     *
     * @param white what white noise gives, which is the least that is returned
     * @param correlated what the correlation of the level's coefficients implies if they are Gaussian
     */
    static double ofLevel(double[] power, double white, double correlated) {
        double gaussian = Math.max(white, Math.min(2 * white, correlated));
        if (white > power.length / 32.0) {
            return gaussian;
        }
        if (correlated > gaussian) {
            // A steady tone is highly correlated, yet its power hardly varies: allow twice what the median ratio shows.
            int block = (int) Math.min(LEVEL_BLOCK_FREEDOM * correlated, power.length / 16.0);
            double[] squares = BlockPairs.squaredRatios(power, block);
            double typical = squares.length == 0 ? 0 : Robust.median(squares) / MEDIAN_CHI_SQUARE;
            gaussian = Math.max(gaussian, Math.min(correlated, 2 * block * typical));
        }
        return gaussian;
    }

    /** Raises a Gaussian series' dispersion as far as the ratios are clearly larger, as under heavy tails. */
    static double withTails(double[] power, double gaussian) {
        int block = (int) Math.min(Math.ceil(LEVEL_BLOCK_FREEDOM * gaussian), power.length / 8.0);
        if (block < gaussian) {
            return gaussian;
        }
        double measured = block / blockFreedom(power, block);
        return Math.max(gaussian, measured / (1 + TAIL_ERRORS * relativeError(block, power.length)));
    }

    /**
     * Returns the values per degree of freedom of uncorrelated values' squares, which only heavy tails can raise. A
     * variance that moves fast sets neighbouring blocks apart, and one that alternates sets even rows apart from odd
     * ones. Tails do both, so the lesser measure counts.
     */
    public static double ofUncorrelated(double[] squares) {
        int block = Math.min(UNCORRELATED_BLOCK, squares.length / 2);
        double interleaved = freedom(BlockPairs.squaredInterleavedRatios(squares, block));
        return Math.max(1, block / Math.max(interleaved, blockFreedom(squares, block)));
    }

    private static double relativeError(int block, int length) {
        return Math.sqrt(2.0 * block / length);
    }

    private static double blockFreedom(double[] power, int block) {
        return freedom(BlockPairs.squaredRatios(power, block));
    }

    private static double freedom(double[] squares) {
        double sum = Arrays.stream(squares).sum();
        // One pair's worth of doubt keeps the answer positive when every ratio is ±1.
        return sum > 0 ? Math.min(MAX_FREEDOM, (squares.length + 1) / sum - 1) : MAX_FREEDOM;
    }
}
