package org.wavelets.analysis.time;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.function.UnaryOperator;

/** Calendar arithmetic on seconds since 1970. */
final class Days {
    static final int SECONDS = 86_400;

    private static final long FIRST_DAY = LocalDate.of(0, 1, 1).toEpochDay();
    private static final int EARLIEST_NUMBERED_YEAR = 1500;
    private static final int LATEST_NUMBERED_YEAR = 2500;

    private Days() {}

    static double seconds(LocalDate date) {
        return (double) date.toEpochDay() * SECONDS;
    }

    static LocalDate date(double seconds) {
        return LocalDate.ofEpochDay((long) Math.floor(seconds / SECONDS));
    }

    /** Changes the date and keeps the time of day. */
    static double changeDate(double seconds, UnaryOperator<LocalDate> change) {
        LocalDate date = date(seconds);
        return seconds + (seconds(change.apply(date)) - seconds(date));
    }

    static double swapDayAndMonth(double seconds) {
        return changeDate(seconds, date -> LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()));
    }

    /** The longest step between the distinct days over the shortest, with day and month swapped in the given rows. */
    static double unevenness(double[] times, BitSet swapped) {
        BitSet days = new BitSet();
        for (int row = 0; row < times.length; row++) {
            if (!Double.isNaN(times[row])) {
                long day = date(swapped.get(row) ? swapDayAndMonth(times[row]) : times[row])
                        .toEpochDay();
                days.set((int) Math.max(0, day - FIRST_DAY));
            }
        }
        int shortest = Integer.MAX_VALUE;
        int longest = 0;
        int day = days.nextSetBit(0);
        for (int next = days.nextSetBit(day + 1); next >= 0; next = days.nextSetBit(day + 1)) {
            shortest = Math.min(shortest, next - day);
            longest = Math.max(longest, next - day);
            day = next;
        }
        return longest == 0 ? 1 : (double) longest / shortest;
    }

    /**
     * The seconds of a number written yyyymm, yyyymmdd, yyyymmddhh, yyyymmddhhmm or yyyymmddhhmmss, by its digits; else
     * NaN.
     */
    static double fromDigits(double number, int digits) {
        if (number != Math.rint(number) || number >= 1e14) {
            return Double.NaN;
        }
        long full =
                switch (digits) {
                    case 6 -> ((long) number * 100 + 1) * 1_000_000;
                    case 8 -> (long) number * 1_000_000;
                    case 10 -> (long) number * 10_000;
                    case 12 -> (long) number * 100;
                    case 14 -> (long) number;
                    default -> 0;
                };
        long year = full / 10_000_000_000L;
        int month = (int) (full / 100_000_000 % 100);
        int day = (int) (full / 1_000_000 % 100);
        long hour = full / 10_000 % 100;
        long minute = full / 100 % 100;
        long second = full % 100;
        // Ten digits that start lower are seconds since 1970.
        boolean plausible = year >= (digits == 10 ? 1900 : EARLIEST_NUMBERED_YEAR) && year <= LATEST_NUMBERED_YEAR;
        boolean clock = hour < 24 && minute < 60 && second < 60;
        return plausible && clock && DateText.exists((int) year, month, day)
                ? seconds(LocalDate.of((int) year, month, day)) + hour * 3600 + minute * 60 + second
                : Double.NaN;
    }
}
