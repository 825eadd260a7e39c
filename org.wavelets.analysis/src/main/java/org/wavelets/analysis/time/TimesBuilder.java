package org.wavelets.analysis.time;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Collects a time column row by row. Adding never throws: {@link #build()} reports the first fault, and may be called
 * once. A time of day without a date counts as a number of seconds.
 */
public final class TimesBuilder {
    private static final int FIRST_CAPACITY = 64;

    private static final int LONGEST_PART = 9;
    private static final Pattern DOTTED_CLOCK = Pattern.compile("(\\d{1,2})\\.(\\d\\d)\\.(\\d\\d)");
    private static final Map<String, CalendarUnit> PART_SHAPES = Map.of(
            "m", CalendarUnit.MONTH, "Mn", CalendarUnit.MONTH, "Qn", CalendarUnit.QUARTER, "Wn", CalendarUnit.WEEK);

    private final OpenDates openDates;
    private final YearsWithParts yearsWithParts = new YearsWithParts();

    /** Local times: offsets are applied last, because day and month may still change places. */
    private double[] values;

    private int[] offsets;
    private int size;
    private boolean hasNumbers;
    private boolean hasQuarters;
    private boolean hasDates;
    private boolean hasYearsWithParts;
    private boolean hasClocks;
    private boolean isPart;
    private boolean followsDate;
    private Optional<CalendarUnit> unit = Optional.empty();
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

    /** Says that the column is one of several that make a time, and whether it is the first of them. */
    public void expectParts(boolean first) {
        isPart = true;
        followsDate = !first;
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
        if (isPart && text.length() <= LONGEST_PART && addPart(text)) {
            return;
        }
        double yearWithPart = hasNumbers ? Double.NaN : yearsWithParts.add(size, text);
        if (!Double.isNaN(yearWithPart)) {
            hasYearsWithParts = true;
            append(yearWithPart);
            return;
        }
        TimeText time = TimeText.parse(text);
        if (time == null) {
            fail(text, "is not a number, a date, a date and time or a quarter");
            addMissing();
        } else if (time.date() == null) {
            hasClocks = true;
            unit = Optional.of(CalendarUnit.SECOND);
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

    /** Adds a number; NaN and infinity are missing. A column of numbers that spell dates becomes dates. */
    public void addNumber(double number) {
        if (!Double.isFinite(number)) {
            addMissing();
            return;
        }
        if (hasDates || hasQuarters || hasYearsWithParts) {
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
        if (hasClocks && !isPart && passMidnight(times)) {
            return new Times(
                    TimeKind.NUMBER, times, List.of("The times after midnight were taken as the next day's."), unit);
        }
        if (!hasDates && !hasQuarters && !hasYearsWithParts) {
            return NumberedTimes.of(times).orElseGet(() -> new Times(TimeKind.NUMBER, times, List.of(), unit));
        }
        List<String> notes = new ArrayList<>(yearsWithParts.settle(times, !hasDates && !hasQuarters));
        notes.addAll(openDates.settle(times));
        TimeKind kind = hasDates || hasYearsWithParts ? TimeKind.ofDates(times) : TimeKind.QUARTER;
        // Midnights with an offset are daily data, which summer time must not make uneven.
        if (kind == TimeKind.DATE_TIME && offsets != null) {
            for (int row = 0; row < Math.min(size, offsets.length); row++) {
                times[row] -= offsets[row];
            }
        }
        return new Times(kind, times, notes);
    }

    /** Adds a day to times of day from where they pass midnight, if they rise otherwise and span under a day. */
    private static boolean passMidnight(double[] times) {
        int[] falls = IntStream.range(1, times.length)
                .filter(row -> !(times[row] >= times[row - 1]))
                .limit(2)
                .toArray();
        if (falls.length != 1
                || !(times[falls[0] - 1] - times[falls[0]] > Days.SECONDS / 2.0
                        && times[times.length - 1] < times[0])) {
            return false;
        }
        for (int row = falls[0]; row < times.length; row++) {
            times[row] += Days.SECONDS;
        }
        return true;
    }

    /** Takes what only a part of a time can be: a month's name, "Q1", "M01", or a time of day such as 18.00.00. */
    private boolean addPart(String text) {
        Matcher dotted = DOTTED_CLOCK.matcher(text);
        if (followsDate && dotted.matches()) {
            addText(dotted.replaceFirst("$1:$2:$3"));
            return true;
        }
        DateTokens tokens = DateTokens.of(text);
        CalendarUnit counted = tokens == null ? null : PART_SHAPES.get(tokens.shape());
        if (counted != null) {
            unit = Optional.of(counted);
            addNumber("m".equals(tokens.shape()) ? tokens.month() : tokens.number(0));
        }
        return counted != null;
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
