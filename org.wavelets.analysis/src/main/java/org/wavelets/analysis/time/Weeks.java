package org.wavelets.analysis.time;

import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.util.BitSet;

/**
 * Turns years with week numbers into Mondays. They are ISO weeks where the numbers fit that calendar. Other calendars
 * put week 53 in other years, or have a week 0, so each year lasts as many weeks as the column shows.
 */
final class Weeks {
    static final int MOST = 53;

    private static final int YEARS = 10_000;

    private Weeks() {}

    /** The Monday of an ISO year's first week, which holds the fourth of January. */
    static LocalDate firstMonday(int year) {
        LocalDate fourth = LocalDate.of(year, 1, 4);
        return fourth.minusDays(fourth.getDayOfWeek().ordinal());
    }

    /** Converts numbers written yyyyww in place; NaN stays. */
    static void toSeconds(double[] codes) {
        BitSet seen = new BitSet(100 * YEARS);
        for (double code : codes) {
            if (!Double.isNaN(code)) {
                seen.set((int) code);
            }
        }
        int first = seen.nextSetBit(0) / 100;
        double[] weekOne = new double[Math.max(0, (seen.length() - 1) / 100 - first + 1)];
        for (int i = 0; i < weekOne.length; i++) {
            int year = first + i;
            weekOne[i] = i == 0
                    ? Days.seconds(firstMonday(year))
                    : weekOne[i - 1]
                            + (weeksIn(year - 1, seen) + (seen.get(100 * year) ? 1 : 0)) * CalendarUnit.WEEK.seconds();
        }
        for (int row = 0; row < codes.length; row++) {
            if (!Double.isNaN(codes[row])) {
                codes[row] =
                        weekOne[(int) codes[row] / 100 - first] + (codes[row] % 100 - 1) * CalendarUnit.WEEK.seconds();
            }
        }
    }

    private static long weeksIn(int year, BitSet seen) {
        if (seen.get(100 * year + MOST)) {
            return MOST;
        }
        return seen.get(100 * year + MOST - 1)
                ? MOST - 1
                : LocalDate.of(year, 1, 4)
                        .range(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                        .getMaximum();
    }
}
