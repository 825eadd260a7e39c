package org.wavelets.core.continuous;

import java.util.stream.IntStream;
import org.wavelets.core.continuous.morlet.Morlet;

/**
 * The periods shortest × 2^(k/voices) for k = 0, 1, … that do not exceed the longest, in rows.
 *
 * @param shortest the first period, 1 or more; a series holds none below 2, but its reconstruction needs them
 * @param longest the limit, at least the shortest
 * @param voices the periods in an octave, 1 or more
 */
public record Periods(double shortest, double longest, int voices) {
    /** A limit that was typed with six digits still admits the period that it names. */
    private static final double ROUNDING = 1e-5;

    /** Throws an IllegalArgumentException if a value is out of range. */
    public Periods {
        if (!(shortest >= 1 && longest >= shortest && Double.isFinite(longest) && voices >= 1)) {
            throw new IllegalArgumentException("The periods must rise from 1 or more with at least one voice, but are "
                    + shortest + " to " + longest + " with " + voices + ".");
        }
    }

    /**
     * Gives the cone of influence.
     *
     * @param distance the rows to the nearer end of the series
     * @return the longest period that is clear of the ends there: 0.73047 times the distance
     */
    public static double longestClear(double distance) {
        return distance / Morlet.REACH_PER_PERIOD;
    }

    /** {@return the periods, ascending} */
    public double[] toArray() {
        int last = (int) (voices * Math.log(longest * (1 + ROUNDING) / shortest) / Math.log(2));
        return IntStream.rangeClosed(0, last)
                .mapToDouble(k -> shortest * StrictMath.pow(2, (double) k / voices))
                .toArray();
    }
}
