package org.wavelets.analysis.time;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.IsoFields;

/** What the values of a time column stand for. All but {@link #NUMBER} count seconds since 1970 UTC. */
public enum TimeKind {
    /** The number itself. */
    NUMBER,
    /** The start of a quarter's first day. */
    QUARTER,
    /** The start of a day; a month is its first day. */
    DATE,
    /** A date with a time of day. */
    DATE_TIME;

    private static final double LARGEST_PLAIN_NUMBER = 1e18;
    private static final double SMALLEST_PLAIN_NUMBER = 1e-9;

    /** The time as {@code 622}, {@code 1960-Q1}, {@code 1999-01-04} or {@code 1999-01-04T09:30:00}; NaN is empty. */
    public String format(double time) {
        if (!Double.isFinite(time)) {
            return "";
        }
        return switch (this) {
            case NUMBER -> number(time);
            case QUARTER -> utc(time).getYear() + "-Q" + utc(time).get(IsoFields.QUARTER_OF_YEAR);
            case DATE -> utc(time).toLocalDate().toString();
            case DATE_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(utc(time));
        };
    }

    /** Dates if all the seconds are midnights, and else dates with times. */
    static TimeKind ofDates(double[] times) {
        for (double time : times) {
            if (!Double.isNaN(time) && (time != Math.rint(time) || (long) time % Days.SECONDS != 0)) {
                return DATE_TIME;
            }
        }
        return DATE;
    }

    private static String number(double value) {
        double size = Math.abs(value);
        boolean plain = size == 0 || size >= SMALLEST_PLAIN_NUMBER && size < LARGEST_PLAIN_NUMBER;
        return plain ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    /** Rounds to microseconds, which is what a double holds for present-day dates. */
    private static LocalDateTime utc(double seconds) {
        double whole = Math.floor(seconds);
        Instant instant = Instant.ofEpochSecond((long) whole, Math.round((seconds - whole) * 1e6) * 1000);
        return LocalDateTime.ofInstant(instant, ZoneOffset.UTC);
    }
}
