package org.wavelets.analysis.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;

/**
 * Collects a time column row by row. Adding never throws: {@link #build()} reports the first fault, and may be called
 * once. A time of day without a date counts as a number of seconds.
 */
public final class TimesBuilder {
    private static final int FIRST_CAPACITY = 64;

    private final OpenDates openDates;

    /** Local times: offsets are applied last, because day and month may still change places. */
    private double[] values;

    private int[] offsets;
    private int size;
    private boolean hasNumbers;
    private boolean hasQuarters;
    private boolean hasDates;
    private TimeFormatException fault;

    /** Starts an empty column whose text dates have the given order. */
    public TimesBuilder(DateOrder order) {
        this(order, 0);
    }

    /** The same with room for the expected rows, which saves copying when their number is known. */
    public TimesBuilder(DateOrder order, int expectedRows) {
        openDates = new OpenDates(order);
        values = new double[Math.max(FIRST_CAPACITY, expectedRows)];
    }

    /** Adds a number, a date, a month, a quarter or a date and time as text. Null or blank text is missing. */
    public void addText(String cell) {
        String text = cell == null ? "" : TimeText.trim(cell);
        if (text.isEmpty() || fault != null) {
            addMissing();
            return;
        }
        double number = TimeText.plainNumber(text);
        if (!Double.isNaN(number)) {
            addNumber(number);
            return;
        }
        TimeText time = TimeText.parse(text);
        if (time == null) {
            fail(text, "is not a number, a date, a date and time or a quarter");
            addMissing();
        } else if (time.date() == null) {
            addNumber(time.secondOfDay() - time.offsetSeconds());
        } else {
            openDates.add(size, text, time.date());
            if (hasNumbers) {
                fail(text, "is a date, but earlier rows hold plain numbers");
            }
            boolean quarter = time.date().form() == DateText.Form.QUARTER;
            hasQuarters |= quarter;
            hasDates |= !quarter;
            append(Days.seconds(time.date().date()) + time.secondOfDay());
            setLastOffset(time.offsetSeconds());
        }
    }

    /** Adds a number; NaN and infinity are missing. A column of valid yyyymmdd or yyyymm numbers becomes dates. */
    public void addNumber(double number) {
        if (!Double.isFinite(number)) {
            addMissing();
            return;
        }
        if (hasDates || hasQuarters) {
            fail(TimeKind.NUMBER.format(number), "is a plain number, but earlier rows hold dates");
        }
        hasNumbers = true;
        append(number);
    }

    /** Adds a day. */
    public void addDate(LocalDate date) {
        addInstant(date.atStartOfDay().toInstant(ZoneOffset.UTC));
    }

    /** Adds a date and time, taken as UTC. A column that is always at midnight becomes dates. */
    public void addDateTime(LocalDateTime dateTime) {
        addInstant(dateTime.toInstant(ZoneOffset.UTC));
    }

    /** Adds an instant. */
    public void addInstant(Instant instant) {
        if (hasNumbers) {
            fail(instant.toString(), "is a date, but earlier rows hold plain numbers");
        }
        hasDates = true;
        append(instant.getEpochSecond() + instant.getNano() / 1e9);
    }

    /** Adds a row without a time. */
    public void addMissing() {
        append(Double.NaN);
    }

    /**
     * Finishes the column.
     *
     * @throws TimeFormatException if a row is no time, or the order of day and month cannot be decided
     */
    public Times build() {
        if (fault != null) {
            throw fault;
        }
        double[] times = size == values.length ? values : Arrays.copyOf(values, size);
        values = null;
        if (!hasDates && !hasQuarters) {
            return new Times(convertNumberedDates(times) ? dateKind(times) : TimeKind.NUMBER, times);
        }
        List<String> notes = openDates.settle(times);
        TimeKind kind = hasDates ? dateKind(times) : TimeKind.QUARTER;
        // Midnights with an offset are daily data, which summer time must not make uneven.
        if (kind == TimeKind.DATE_TIME && offsets != null) {
            for (int row = 0; row < Math.min(size, offsets.length); row++) {
                times[row] -= offsets[row];
            }
        }
        return new Times(kind, times, notes);
    }

    private static TimeKind dateKind(double[] times) {
        for (double time : times) {
            if (!Double.isNaN(time) && (time != Math.rint(time) || (long) time % Days.SECONDS != 0)) {
                return TimeKind.DATE_TIME;
            }
        }
        return TimeKind.DATE;
    }

    private static boolean convertNumberedDates(double[] numbers) {
        double first =
                Arrays.stream(numbers).filter(Double::isFinite).findFirst().orElse(0);
        int digits = Long.toString((long) first).length();
        if (first <= 0 || Arrays.stream(numbers).anyMatch(n -> !Double.isNaN(n) && !isNumberedDate(n, digits))) {
            return false;
        }
        Arrays.setAll(numbers, row -> Days.fromDigits(numbers[row], digits));
        return true;
    }

    private static boolean isNumberedDate(double number, int digits) {
        return number < Math.pow(10, digits) && !Double.isNaN(Days.fromDigits(number, digits));
    }

    private void fail(String text, String cause) {
        if (fault == null) {
            fault = new TimeFormatException(size, text, false, cause);
        }
    }

    private void append(double value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    private void setLastOffset(int seconds) {
        if (seconds != 0) {
            if (offsets == null || offsets.length < size) {
                offsets = offsets == null ? new int[values.length] : Arrays.copyOf(offsets, values.length);
            }
            offsets[size - 1] = seconds;
        }
    }
}
