package org.wavelets.analysis.time;

import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;

/**
 * Joins columns into one time: a year with a quarter, a month, a week or a day; or a date; and then a time of day, or
 * hours, minutes and seconds. A column's part follows from its cells or its name, and else from its place.
 */
public final class JoinedTimes {
    private static final int LAST_YEAR = 9999;
    private static final int DAYS_IN_LONGEST_YEAR = 366;
    private static final int HOURS = 24;

    private final Map<CalendarUnit, double[]> parts = new EnumMap<>(CalendarUnit.class);
    private final List<String> notes = new ArrayList<>();
    private double[] dates;

    private JoinedTimes() {}

    /** Throws a DataException if the columns make no time, and a TimeFormatException for a row that is no date. */
    public static Times of(List<String> names, List<Times> columns) {
        JoinedTimes joined = new JoinedTimes();
        CalendarUnit before = null;
        for (int i = 0; i < columns.size(); i++) {
            joined.notes.addAll(columns.get(i).notes());
            before = joined.add(names.get(i), columns.get(i), before);
        }
        return joined.toTimes(names, columns.get(0).values().length);
    }

    private CalendarUnit add(String name, Times column, CalendarUnit before) {
        double[] values = column.values();
        double largest = Arrays.stream(values)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        // KNIME's times of day arrive on the first day of 1970.
        boolean clock = column.kind() != TimeKind.NUMBER && largest < Days.SECONDS;
        if (column.kind() != TimeKind.NUMBER && !clock && dates == null) {
            dates = values;
            return CalendarUnit.DAY;
        }
        Optional<CalendarUnit> stated =
                clock ? Optional.of(CalendarUnit.SECOND) : column.unit().or(() -> CalendarUnit.ofColumn(name));
        CalendarUnit unit = stated.orElseGet(() -> following(before, largest));
        if (column.kind() != TimeKind.NUMBER && !clock || parts.containsKey(unit)) {
            throw new DataException(
                    "time",
                    Messages.format(
                            "Time column \"%s\" repeats what another one holds. Choose a date and a time of day, or"
                                    + " the parts of a date such as year, month and day.",
                            name));
        }
        if (unit == CalendarUnit.HOUR && largest > HOURS && isClockDigits(values)) {
            values = Arrays.stream(values)
                    .map(digits -> Math.floor(digits / 100) + digits % 100 / 60)
                    .toArray();
            notes.add("The numbers in " + Messages.quote(name) + " were read as hours and minutes.");
        } else if (stated.isEmpty() && before != null) {
            notes.add("The numbers in " + Messages.quote(name) + " were read as " + unit.plural() + ".");
        }
        parts.put(unit, values);
        return unit;
    }

    private static CalendarUnit following(CalendarUnit before, double largest) {
        if (before == null) {
            return CalendarUnit.YEAR;
        }
        return switch (before) {
            case YEAR -> {
                if (largest > Weeks.MOST) {
                    yield CalendarUnit.DAY;
                }
                yield largest > 12 ? CalendarUnit.WEEK : largest == 4 ? CalendarUnit.QUARTER : CalendarUnit.MONTH;
            }
            case QUARTER -> CalendarUnit.MONTH;
            case MONTH, WEEK -> CalendarUnit.DAY;
            case DAY -> CalendarUnit.HOUR;
            case HOUR -> CalendarUnit.MINUTE;
            case MINUTE -> CalendarUnit.SECOND;
            default -> CalendarUnit.MILLISECOND;
        };
    }

    private static boolean isClockDigits(double[] values) {
        return Arrays.stream(values)
                        .filter(Double::isFinite)
                        .allMatch(digits -> digits % 100 < 60 && digits <= 100 * HOURS)
                && Arrays.stream(values).anyMatch(digits -> digits >= 100);
    }

    private Times toTimes(List<String> names, int rowCount) {
        boolean inYears = parts.containsKey(CalendarUnit.YEAR);
        boolean inMonths = parts.containsKey(CalendarUnit.MONTH) || parts.containsKey(CalendarUnit.QUARTER);
        boolean inWeeks = parts.containsKey(CalendarUnit.WEEK);
        if (inYears ? dates != null || inMonths && inWeeks : inMonths || inWeeks) {
            throw new DataException(
                    "time",
                    "The time columns "
                            + String.join(
                                    ", ", names.stream().map(Messages::quote).toList())
                            + " do not make one time. Choose a date and a time of day, or a year and its parts, such"
                            + " as month and day.");
        }
        double[] times = new double[rowCount];
        if (inYears) {
            boolean quarters = parts.size() == 2 && parts.containsKey(CalendarUnit.QUARTER);
            fillDays(times);
            if (quarters) {
                return new Times(TimeKind.QUARTER, times, notes);
            }
        } else if (dates != null) {
            System.arraycopy(dates, 0, times, 0, rowCount);
        }
        parts.forEach((unit, values) -> {
            if (!inYears || unit.seconds() < Days.SECONDS) {
                Arrays.setAll(times, row -> times[row] + Math.rint(values[row] * unit.seconds() * 1e6) / 1e6);
            }
        });
        return inYears || dates != null
                ? new Times(TimeKind.ofDates(times), times, notes)
                : new Times(TimeKind.NUMBER, times, notes, Optional.of(CalendarUnit.SECOND));
    }

    private void fillDays(double[] times) {
        boolean inWeeks = parts.containsKey(CalendarUnit.WEEK);
        Arrays.setAll(times, row -> inWeeks ? weekCode(row) : dayOf(row));
        if (inWeeks) {
            Weeks.toSeconds(times);
            Arrays.setAll(times, row -> times[row] + (part(CalendarUnit.DAY, row, 0, 7) - 1) * Days.SECONDS);
        }
    }

    private double weekCode(int row) {
        return 100 * part(CalendarUnit.YEAR, row, 0, LAST_YEAR) + part(CalendarUnit.WEEK, row, 0, Weeks.MOST);
    }

    private double dayOf(int row) {
        double year = part(CalendarUnit.YEAR, row, 0, LAST_YEAR);
        boolean inMonths = parts.containsKey(CalendarUnit.MONTH);
        double month = inMonths ? part(CalendarUnit.MONTH, row, 1, 12) : 3 * part(CalendarUnit.QUARTER, row, 1, 4) - 2;
        double day = part(CalendarUnit.DAY, row, 1, DAYS_IN_LONGEST_YEAR);
        if (Double.isNaN(year + month + day)) {
            return Double.NaN;
        }
        if (inMonths
                ? !DateText.exists((int) year, (int) month, (int) day)
                : day > Year.of((int) year).length()) {
            String text = Messages.format("%.0f-%02.0f-%02.0f", year, month, day);
            throw new TimeFormatException(row, text, false, "is no day of the calendar");
        }
        return NumberedTimes.monthStart(year, month) + (day - 1) * Days.SECONDS;
    }

    /** A row's whole number, which is 1 if there is no such column. */
    private double part(CalendarUnit unit, int row, int lowest, int highest) {
        double value = parts.containsKey(unit) ? parts.get(unit)[row] : 1;
        if (value < lowest || value > highest || Math.abs(value - Math.rint(value)) > 0) {
            throw new TimeFormatException(
                    row,
                    Messages.number(value),
                    false,
                    Messages.format("is not one of the %s %d to %d", unit.plural(), lowest, highest));
        }
        return value;
    }
}
