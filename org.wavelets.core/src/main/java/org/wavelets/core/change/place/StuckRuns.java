package org.wavelets.core.change.place;

import java.util.Arrays;

/** Finds where a series stood still, as a stuck sensor or a closed shop does. Its seasons stop there too. */
public final class StuckRuns {
    /** Where fewer than one value in five repeats the last, chance does not give a run this long. */
    private static final int SHORTEST = 8;

    private static final double RARE_TIES = 0.2;

    /** More runs than this may be the season itself, as the nights of a solar panel are. */
    private static final int MOST_RUNS = 2;

    private StuckRuns() {}

    /** {@return the values with gaps (NaN) for such runs; the same array if there is none} */
    public static double[] blanked(double[] values) {
        double[] moving = values;
        int runs = 0;
        int ties = 0;
        int left = values.length;
        for (int start = 0, t = 1; t <= values.length; t++) {
            if (t < values.length && values[t] == values[start]) {
                continue;
            }
            if (t - start >= SHORTEST) {
                moving = runs++ == 0 ? values.clone() : moving;
                Arrays.fill(moving, start, t, Double.NaN);
                left -= t - start;
            } else {
                ties += t - start - 1;
            }
            start = t;
        }
        return runs <= MOST_RUNS && ties < RARE_TIES * left && 2 * left > values.length ? moving : values;
    }
}
