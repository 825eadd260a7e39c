package org.wavelets.analysis.time;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.temporal.IsoFields;

/**
 * The date part of a text.
 *
 * @param date the date; month first where both orders are possible, and in 2000 to 2099 where the year has two digits
 * @param form what the text says about the column
 * @param shortYear whether the year has two digits
 */
record DateText(LocalDate date, Form form, boolean shortYear) {
    /** What one text says about how its column is written. */
    enum Form {
        QUARTER,
        /** The order plays no part: the year comes first, the month is a word, or day and month are equal. */
        PLAIN,
        DAY_FIRST,
        MONTH_FIRST,
        EITHER_ORDER
    }

    private static final int NO_YEAR = -1;
    private static final String ISO_SHAPE = "yyyy-mm-dd";

    /** Null if the text is no date. */
    static DateText parse(String text) {
        if (isIso(text)) {
            return of(
                    Integer.parseInt(text, 0, 4, 10),
                    Integer.parseInt(text, 5, 7, 10),
                    Integer.parseInt(text, 8, 10, 10),
                    Form.PLAIN);
        }
        DateTokens tokens = DateTokens.of(text);
        if (tokens == null) {
            return null;
        }
        int a = tokens.number(0);
        int b = tokens.number(1);
        int c = tokens.number(2);
        int month = tokens.month();
        return switch (tokens.shape()) {
            case "Ynn" -> of(a, b, c, Form.PLAIN);
            case "nnY" -> inEitherOrder(a, b, c);
            case "nnn" -> inEitherOrder(a, b, twoDigitYear(tokens, 2));
            case "D" -> of(a / 10_000, a / 100 % 100, a % 100, Form.PLAIN);
            case "Yn" -> tokens.digits(1) == 2 || text.indexOf(':') < 0 ? of(a, b, 1, Form.PLAIN) : quarter(a, b);
            case "YMn" -> of(a, b, 1, Form.PLAIN);
            case "nY" -> of(b, a, 1, Form.PLAIN);
            case "Ymn" -> of(a, month, b, Form.PLAIN);
            case "nmY", "mnY" -> of(b, month, a, Form.PLAIN);
            case "nmn", "mnn" -> of(twoDigitYear(tokens, 1), month, a, Form.PLAIN);
            case "mY", "Ym" -> of(a, month, 1, Form.PLAIN);
            case "mn" -> of(twoDigitYear(tokens, 0), month, 1, Form.PLAIN);
            case "YQn", "YnQ" -> quarter(a, b);
            case "QnY", "nQY" -> quarter(b, a);
            case "Qnn" -> quarter(twoDigitYear(tokens, 1), a);
            case "nQn" ->
                tokens.digits(0) == 1 ? quarter(twoDigitYear(tokens, 1), a) : quarter(twoDigitYear(tokens, 0), b);
            case "YWn" -> week(a, b);
            default -> null;
        };
    }

    /** The commonest form needs no tokens: 2024-01-31, alone or before a time of day. */
    private static boolean isIso(String text) {
        int length = ISO_SHAPE.length();
        boolean fits = text.length() == length || text.length() == length + 1 && " T".indexOf(text.charAt(length)) >= 0;
        for (int i = 0; fits && i < length; i++) {
            fits = ISO_SHAPE.charAt(i) == '-' ? text.charAt(i) == '-' : TimeText.isDigit(text.charAt(i));
        }
        return fits && text.charAt(0) != '0';
    }

    /** Whether the numbers are a day of the calendar. */
    static boolean exists(int year, int month, int day) {
        return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year));
    }

    private static int twoDigitYear(DateTokens tokens, int index) {
        return tokens.digits(index) == 2 ? tokens.number(index) : NO_YEAR;
    }

    private static DateText of(int year, int month, int day, Form form) {
        boolean shortYear = year < 100;
        int fullYear = shortYear ? 2000 + year : year;
        return year != NO_YEAR && exists(fullYear, month, day)
                ? new DateText(LocalDate.of(fullYear, month, day), form, shortYear)
                : null;
    }

    private static DateText inEitherOrder(int first, int second, int year) {
        if (first > 12) {
            return of(year, second, first, Form.DAY_FIRST);
        }
        if (second > 12) {
            return of(year, first, second, Form.MONTH_FIRST);
        }
        return of(year, first, second, first == second ? Form.PLAIN : Form.EITHER_ORDER);
    }

    private static DateText quarter(int year, int quarter) {
        return of(year, 3 * quarter - 2, 1, Form.QUARTER);
    }

    /** An ISO week is its Monday; the fourth of January is always in week 1. */
    private static DateText week(int year, int week) {
        LocalDate fourth = LocalDate.of(year, 1, 4);
        if (!fourth.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR).isValidValue(week)) {
            return null;
        }
        return new DateText(Weeks.firstMonday(year).plusWeeks(week - 1L), Form.PLAIN, false);
    }
}
