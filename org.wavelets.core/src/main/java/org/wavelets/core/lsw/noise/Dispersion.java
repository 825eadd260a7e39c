package org.wavelets.core.lsw.noise;

import java.util.Arrays;
import org.wavelets.core.transform.Modwt;

/**
 * Measures how many values of a power series make one degree of freedom: 1 for independent squared Gaussians, more
 * for correlated or heavy-tailed ones, less for averages. It reads this from the Fisz ratios of neighbouring blocks,
 * whose variance is 1 / (ν + 1) for blocks of ν degrees of freedom whatever the local mean is.
 */
public final class Dispersion {
    /** Blocks with fewer degrees of freedom than this are too short to show the correlation. */
    private static final double BLOCK_FREEDOM = 4;

    /** Doubling a block doubles its degrees of freedom once it is longer than the correlation. */
    private static final double SETTLED_GROWTH = 1.6;

    /** With many blocks the growth is measured well enough to ask for more. */
    private static final double WELL_SETTLED_GROWTH = 1.75;

    private static final int MANY_BLOCKS = 128;

    private static final double STEADY_GROWTH = 1.5;
    private static final double SOME_GROWTH = 1.25;
    private static final double QUIET_FREEDOM = 20;
    private static final double MEDIAN_CHI_SQUARE = 0.455;

    /** The median ratio is a rough guide, so it may only lower the dispersion to this many times what it shows. */
    private static final double TONE_MARGIN = 2;

    private static final double TAIL_FREEDOM = 4;

    /** Heavy tails count only beyond this many standard errors. */
    private static final double TAIL_ERRORS = 3;

    private static final double MAX_FREEDOM = 1e12;

    private Dispersion() {}

    /** Returns the values per degree of freedom, with nothing known beforehand. */
    public static double of(double[] power) {
        // For blocks of 1, 2, 4 and so on; growths[i] compares size i with the one before.
        int sizes = Math.max(1, Modwt.maxLevel(power.length) - 2);
        double[] freedoms = new double[sizes];
        double[] growths = new double[sizes];
        for (int i = 0; i < sizes; i++) {
            freedoms[i] = blockFreedom(power, 1 << i);
            growths[i] = i == 0 ? 0 : freedoms[i] / freedoms[i - 1];
            double settled = power.length >> i < MANY_BLOCKS ? SETTLED_GROWTH : WELL_SETTLED_GROWTH;
            if (growths[i] >= settled && freedoms[i] >= 2 * BLOCK_FREEDOM) {
                return estimate(1 << i, freedoms[i], growths[i], power.length);
            }
        }
        int size = nearestToSettled(freedoms, growths);
        return estimate(1 << size, freedoms[size], growths[size], power.length);
    }

    /** Picks a block size when none has settled. */
    private static int nearestToSettled(double[] freedoms, double[] growths) {
        int steady = 0;
        while (steady + 1 < growths.length && growths[steady + 1] >= STEADY_GROWTH) {
            steady++;
        }
        for (int i = growths.length - 1; i > 0; i--) {
            if (growths[i] > SOME_GROWTH) {
                // Growth that only fades is that of independent values whose mean moves; after a stall it resumes.
                return steady >= 2 && growths[i] < growths[i - 1] ? steady : i;
            }
        }
        // Averaging never helped: the values are either nearly free of noise, or correlated over every block.
        return freedoms[0] > QUIET_FREEDOM ? 0 : growths.length - 1;
    }

    /** Finite blocks understate the dispersion, and too little smoothing costs more than too much. */
    private static double estimate(int block, double freedom, double growth, int length) {
        double extrapolation = Math.max(1, 2 - Math.max(SETTLED_GROWTH, growth) / 2);
        return block / freedom * extrapolation * (1 + relativeError(block, length));
    }

    /**
     * Returns the values per degree of freedom of one level's periodogram.
     *
     * @param white what white noise gives, which is the least that is returned
     * @param correlated what the correlation of the level's coefficients implies if they are Gaussian
     */
    static double ofLevel(double[] power, double white, double correlated) {
        if (white > power.length / 32.0) {
            return Math.max(white, Math.min(2 * white, correlated));
        }
        double gaussian = Math.max(white, correlated);
        if (gaussian > 2 * white) {
            // A steady tone is highly correlated, yet its power hardly varies.
            int block = (int) Math.min(2 * gaussian, power.length / 16.0);
            double[] squares = BlockPairs.squaredRatios(power, block);
            Arrays.sort(squares);
            double typical = squares.length == 0 ? 0 : squares[squares.length / 2] / MEDIAN_CHI_SQUARE;
            gaussian = Math.max(2 * white, Math.min(gaussian, TONE_MARGIN * block * typical));
        }
        // Heavy tails show as ratios that are clearly larger still. Short blocks seldom straddle a jump.
        int block = (int) Math.min(Math.ceil(TAIL_FREEDOM * gaussian), power.length / 8.0);
        double measured = block / blockFreedom(power, block);
        return Math.max(gaussian, measured / (1 + TAIL_ERRORS * relativeError(block, power.length)));
    }

    private static double relativeError(int block, int length) {
        return Math.sqrt(2.0 * block / length);
    }

    private static double blockFreedom(double[] power, int block) {
        double[] squares = BlockPairs.squaredRatios(power, block);
        double sum = Arrays.stream(squares).sum();
        // One pair's worth of doubt keeps the answer positive when every ratio is ±1.
        return sum > 0 ? Math.min(MAX_FREEDOM, (squares.length + 1) / sum - 1) : MAX_FREEDOM;
    }
}
