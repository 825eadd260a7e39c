package org.wavelets.analysis.time;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One text read as a date, a quarter or a time of day, with whatever only the whole column can settle left open. */
public final class TimeText {
    private static final int LONGEST = 80;
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?\\h*(?:([ap])\\.?m\\.?)?\\h*(?:z|utc|gmt)?"
                    + "\\h*([+-]\\d\\d(?::?\\d\\d)?)?(?:\\h*utc|\\[[^]]+])?",
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COMPACT = Pattern.compile("(\\d{8}T\\d\\d)(\\d\\d)(\\d\\d)(.*)");

    /** Null for a time of day alone. */
    private final DateText date;

    private final double secondOfDay;
    private final int offsetSeconds;

    private TimeText(DateText date, double secondOfDay, int offsetSeconds) {
        this.date = date;
        this.secondOfDay = secondOfDay;
        this.offsetSeconds = offsetSeconds;
    }

    /** Whether the text is a date, a month, a quarter or a time of day. A plain number, even 19580329, is not. */
    public static boolean looksLikeTime(String text) {
        return text != null && Double.isNaN(plainNumber(trim(text))) && parse(trim(text)) != null;
    }

    /** The month, from 1, that has this name in one of the known languages; 0 if none has. */
    public static int monthNamed(String text) {
        return DateTokens.monthNamed(trim(text).toLowerCase(Locale.ROOT).replace(".", ""));
    }

    /** The text without the spaces around it, including non-breaking ones. */
    static String trim(String text) {
        return text.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
    }

    /** The value of text such as {@code -12.5} or {@code 1e3}, else NaN. */
    static double plainNumber(String text) {
        int points = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean sign = (c == '-' || c == '+') && (i == 0 || Character.toLowerCase(text.charAt(i - 1)) == 'e');
            boolean point = c == '.' && ++points == 1;
            if (!isDigit(c) && !sign && !point && c != 'e' && c != 'E') {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Reads trimmed text; null if it is no time. */
    static TimeText parse(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        int clockStart = clockStart(text);
        if (clockStart >= 0) {
            return withClock(text, clockStart);
        }
        if (text.indexOf('T') == "yyyymmdd".length()) {
            Matcher compact = COMPACT.matcher(text);
            if (compact.matches()) {
                return parse(compact.replaceFirst("$1:$2:$3$4"));
            }
        }
        DateText date = DateText.parse(text);
        return date == null ? null : new TimeText(date, 0, 0);
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static int clockStart(String text) {
        int colon = text.indexOf(':');
        int start = colon;
        while (start > 0 && isDigit(text.charAt(start - 1))) {
            start--;
        }
        return colon - start == 1 || colon - start == 2 ? start : -1;
    }

    /** The seconds of a text's end such as 14:30:00, which most clocks are and which needs no pattern; else -1. */
    private static int plainClock(String text, int start) {
        int length = text.length() - start;
        if (length != "hh:mm".length() && length != "hh:mm:ss".length()) {
            return -1;
        }
        int seconds = 0;
        for (int at = start; at < text.length(); at += "mm:".length()) {
            char tens = text.charAt(at);
            char ones = text.charAt(at + 1);
            if (tens < '0' || tens > '5' || !isDigit(ones) || at > start && text.charAt(at - 1) != ':') {
                return -1;
            }
            seconds = 60 * seconds + 10 * (tens - '0') + ones - '0';
        }
        seconds *= length == "hh:mm".length() ? 60 : 1;
        return seconds < Days.SECONDS ? seconds : -1;
    }

    private static TimeText withClock(String text, int clockStart) {
        int plain = plainClock(text, clockStart);
        if (plain >= 0 && clockStart > 0) {
            DateText day = DateText.parse(text.substring(0, clockStart));
            return day == null ? null : new TimeText(day, plain, 0);
        }
        Matcher clock = CLOCK.matcher(text).region(clockStart, text.length());
        if (!clock.matches()) {
            return null;
        }
        double secondOfDay = secondOfDay(clock);
        DateText date = clockStart == 0 ? null : DateText.parse(text.substring(0, clockStart));
        if (Double.isNaN(secondOfDay) || date == null && clockStart > 0) {
            return null;
        }
        try {
            String offset = clock.group(5);
            return new TimeText(
                    date,
                    secondOfDay,
                    offset == null ? 0 : ZoneOffset.of(offset).getTotalSeconds());
        } catch (DateTimeException e) {
            return null;
        }
    }

    private static double secondOfDay(Matcher clock) {
        int hour = Integer.parseInt(clock.group(1));
        int minute = Integer.parseInt(clock.group(2));
        double second =
                clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
        String half = clock.group(4);
        if (minute > 59 || second >= 61 || half != null && hour > 12) {
            return Double.NaN;
        }
        if (half != null) {
            hour = hour % 12 + ("p".equalsIgnoreCase(half) ? 12 : 0);
        }
        double total = hour * 3600 + minute * 60 + second;
        return total > Days.SECONDS ? Double.NaN : total;
    }

    DateText date() {
        return date;
    }

    double secondOfDay() {
        return secondOfDay;
    }

    int offsetSeconds() {
        return offsetSeconds;
    }
}
