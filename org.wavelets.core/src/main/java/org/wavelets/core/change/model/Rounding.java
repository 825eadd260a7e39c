package org.wavelets.core.change.model;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import org.wavelets.core.change.noise.NoiseShift;

/**
 * The rounding of a reading that is coarser than its noise, whose smooth trend then looks like stairs.
 *
 * @param unit what the values are rounded to, or 0
 * @param stair the mean number of rows for which the level stays at one value, or 0 if it does not climb by units
 */
record Rounding(double unit, int stair) {
    private static final Rounding NONE = new Rounding(0, 0);

    /** The share of the moves that must be of one unit, and the units that the series must span. */
    private static final double ONE_UNIT = 0.9;

    private static final double FEWEST_UNITS = 3;

    /** A trend with little noise has few moves, and so many of them may be larger in any case. */
    private static final int TRUE_STEPS = 2;

    /** True stairs do not go back and forth at their edges, and are seldom so many of just one size. */
    private static final int FEWEST_FLICKERS = 2;

    private static final int FEWEST_CLEAN_STAIRS = 5;

    /** The level is the median of so many rows, which the odd large value of a small count does not move. */
    private static final int LEVEL_ROWS = 5;

    /** With more blocks to a stair its edge passes for a step, and with fewer a true step of three units is missed. */
    private static final int BLOCKS_PER_STAIR = 16;

    private static final int FEWEST_BLOCKS = 200;

    /** Flicker between two values has a variance of up to a quarter of the squared unit; the rest is for chance. */
    private static final double LOUDEST_FLICKER = 0.5;

    /** {@return the rounding, if most rows repeat the last and the others flicker or climb by one unit} */
    static Rounding of(double[] values) {
        double unit = Double.POSITIVE_INFINITY;
        int moves = 0;
        int ties = 0;
        int flickers = 0;
        for (int t = 1; t < values.length; t++) {
            double move = Math.abs(values[t] - values[t - 1]);
            ties += move == 0 ? 1 : 0;
            if (move > 0) {
                unit = move < unit ? move : unit;
                moves++;
                flickers += t > 1 && values[t] == values[t - 2] ? 1 : 0;
            }
        }
        return ties > moves ? byUnit(values, unit, moves, flickers) : NONE;
    }

    private static Rounding byUnit(double[] values, double unit, int moves, int flickers) {
        int single = 0;
        for (int t = 1; t < values.length; t++) {
            single += Math.rint(Math.abs(values[t] - values[t - 1]) / unit) == 1 ? 1 : 0;
        }
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        DoubleSummaryStatistics range = Arrays.stream(known).summaryStatistics();
        if (Math.rint((range.getMax() - range.getMin()) / unit) < FEWEST_UNITS) {
            return NONE;
        }
        int stair = stair(known, unit);
        boolean byUnits = single >= ONE_UNIT * moves || stair > 0 && moves - single <= TRUE_STEPS;
        boolean rounded = byUnits && (flickers >= FEWEST_FLICKERS || stair > 0 && single >= FEWEST_CLEAN_STAIRS);
        return rounded ? new Rounding(unit, stair) : NONE;
    }

    /** A return to the last level but one is flicker, and no new stair. */
    private static int stair(double[] values, double unit) {
        Set<Long> visited = new HashSet<>();
        long last = Long.MIN_VALUE;
        long before = Long.MIN_VALUE;
        int stairs = 0;
        for (int t = 0; t + LEVEL_ROWS <= values.length; t++) {
            double[] rows = Arrays.copyOfRange(values, t, t + LEVEL_ROWS);
            Arrays.sort(rows);
            long level = Math.round((rows[LEVEL_ROWS / 2] - values[0]) / unit);
            if (level != last) {
                stairs += level == before ? 0 : 1;
                before = last;
                last = level;
                visited.add(level);
            }
        }
        long adjacent =
                visited.stream().filter(level -> visited.contains(level + 1)).count();
        return adjacent >= FEWEST_UNITS ? values.length / stairs : 0;
    }

    /** {@return whether the level climbs from unit to unit} */
    boolean climbs() {
        return stair > 0;
    }

    /** {@return the number of rows that share one rounding error, and so count as one} */
    int block(int length) {
        return Math.min(stair / BLOCKS_PER_STAIR, length / FEWEST_BLOCKS);
    }

    /** {@return whether a change is no more than the flicker that comes and goes at the edge of each stair} */
    boolean explains(NoiseShift shift, PowerScale scale) {
        return climbs() && Math.max(shift.before(), shift.after()) < LOUDEST_FLICKER * Math.pow(unit / scale.unit(), 2);
    }
}
