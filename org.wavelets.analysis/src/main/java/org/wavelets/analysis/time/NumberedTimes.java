package org.wavelets.analysis.time;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Recognises the columns of numbers that spell dates. Every row must fit, and the numbers are converted in place. */
final class NumberedTimes {
    /** In seconds since 1970: the years 1979 to 2103. */
    private static final double EARLIEST_EPOCH = 3e8;

    private static final double LATEST_EPOCH = 4.2e9;
    private static final List<String> EPOCH_UNITS = List.of("seconds", "milliseconds", "microseconds", "nanoseconds");

    /** Seconds since 1970 are held to a quarter of a microsecond, which would blur finer steps. */
    private static final double FINEST_EPOCH_STEP = 2e-5;

    private static final int EARLIEST_YEAR = 1500;
    private static final int LATEST_YEAR = 2200;

    private final double[] numbers;
    private final double first;

    private NumberedTimes(double[] numbers) {
        this.numbers = numbers;
        first = Arrays.stream(numbers).filter(Double::isFinite).findFirst().orElse(0);
    }

    /** The times, or nothing if the numbers are only numbers. */
    static Optional<Times> of(double[] numbers) {
        NumberedTimes column = new NumberedTimes(numbers);
        return column.first <= 0
                ? column.epoch()
                : column.digits()
                        .or(column::weeks)
                        .or(column::daysOfYears)
                        .or(column::yearParts)
                        .or(column::epoch);
    }

    /** The first day of a year's month, counted from 1. */
    static double monthStart(double year, double month) {
        return Days.seconds(LocalDate.of((int) year, (int) month, 1));
    }

    private Optional<Times> digits() {
        int digits = Long.toString((long) first).length();
        double limit = Math.pow(10, digits);
        return all(number -> number < limit && !Double.isNaN(Days.fromDigits(number, digits)))
                ? converted(number -> Days.fromDigits(number, digits), List.of())
                : Optional.empty();
    }

    private Optional<Times> weeks() {
        if (!all(number -> isPart(number, 100, 0, Weeks.MOST)) || !spansYears(100)) {
            return Optional.empty();
        }
        Weeks.toSeconds(numbers);
        return Optional.of(new Times(TimeKind.DATE, numbers, List.of("The numbers were read as years and weeks.")));
    }

    private Optional<Times> daysOfYears() {
        return all(number -> isPart(number, 1000, 1, 366)) && spansYears(1000)
                ? converted(
                        number -> monthStart(number / 1000, 1) + (number % 1000 - 1) * Days.SECONDS,
                        List.of("The numbers were read as years and days of the year."))
                : Optional.empty();
    }

    /** 20194 and 2019.4 for a quarter, and 2019.12 for a month. */
    private Optional<Times> yearParts() {
        for (int factor : new int[] {1, 10}) {
            if (all(number -> isPart(number * factor, 10, 1, 4)) && spansYears(10 / factor)) {
                converted(
                        number -> monthStart(number * factor / 10, 3 * (Math.rint(number * factor) % 10) - 2),
                        List.of());
                return Optional.of(
                        new Times(TimeKind.QUARTER, numbers, List.of("The numbers were read as years and quarters.")));
            }
        }
        return all(number -> isPart(number * 100, 100, 1, 12)) && spansYears(1)
                ? converted(
                        number -> monthStart(number, Math.rint(number * 100) % 100),
                        List.of("The numbers were read as years and months."))
                : Optional.empty();
    }

    private Optional<Times> epoch() {
        for (int unit = 0; unit < EPOCH_UNITS.size(); unit++) {
            double perSecond = Math.pow(1000, unit);
            if (first > 0
                            && all(number -> number >= EARLIEST_EPOCH * perSecond && number < LATEST_EPOCH * perSecond)
                            && !hasStepBelow(FINEST_EPOCH_STEP * perSecond)
                    || areMidnights(perSecond)) {
                return converted(
                        number -> number / perSecond,
                        List.of("The numbers were read as " + EPOCH_UNITS.get(unit) + " since 1970, in UTC."));
            }
        }
        return Optional.empty();
    }

    /** Earlier times show by falling on midnights. Steps of a thousand days are days in the next finer unit. */
    private boolean areMidnights(double perSecond) {
        double day = Days.SECONDS * perSecond;
        return all(number -> number % day == 0 && Math.abs(number) < LATEST_EPOCH * perSecond)
                && !all(number -> Math.abs(number) < EARLIEST_EPOCH * perSecond)
                && !all(number -> number % (1000 * day) == 0);
    }

    private boolean hasStepBelow(double finest) {
        for (int row = 1; row < numbers.length; row++) {
            if (numbers[row] != numbers[row - 1] && Math.abs(numbers[row] - numbers[row - 1]) < finest) {
                return true;
            }
        }
        return false;
    }

    private static boolean isPart(double number, int base, int lowest, int highest) {
        double whole = Math.rint(number);
        return Math.abs(number - whole) < 1e-6
                && whole >= EARLIEST_YEAR * base
                && whole < LATEST_YEAR * base
                && whole % base >= lowest
                && whole % base <= highest;
    }

    private boolean spansYears(int base) {
        return !all(number -> (int) number / base == (int) first / base);
    }

    private boolean all(DoublePredicate fits) {
        for (double number : numbers) {
            if (!Double.isNaN(number) && !fits.test(number)) {
                return false;
            }
        }
        return true;
    }

    private Optional<Times> converted(DoubleUnaryOperator toSeconds, List<String> notes) {
        Arrays.setAll(numbers, row -> Double.isNaN(numbers[row]) ? Double.NaN : toSeconds.applyAsDouble(numbers[row]));
        return Optional.of(new Times(TimeKind.ofDates(numbers), numbers, notes));
    }
}
