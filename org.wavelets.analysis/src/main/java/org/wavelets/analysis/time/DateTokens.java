package org.wavelets.analysis.time;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * The numbers and words of a date. Its shape has one letter for each: {@code n} one or two digits, {@code Y} three or
 * four, {@code D} eight, {@code m} a month's name, and {@code Q}, {@code M} or {@code W} for the marks of a quarter, a
 * month or a week.
 */
final class DateTokens {
    private static final int MOST_NUMBERS = 3;
    private static final String SEPARATORS = " -/.,:'_\u2013\u5e74\u6708\u65e5";
    private static final Set<String> FILLERS = Set.of("t", "st", "nd", "rd", "th", "of", "at", "de");
    private static final Map<String, Character> MARKS =
            Map.of("q", 'Q', "qtr", 'Q', "quarter", 'Q', "m", 'M', "w", 'W');

    private final StringBuilder shape = new StringBuilder();
    private final int[] numbers = new int[MOST_NUMBERS];
    private final int[] digits = new int[MOST_NUMBERS];
    private int count;
    private int month;

    private DateTokens() {}

    /** Null if the text holds anything that no date does. */
    static DateTokens of(String text) {
        DateTokens tokens = new DateTokens();
        int start = 0;
        while (start < text.length()) {
            char first = text.charAt(start);
            int end = start + 1;
            boolean known;
            if (TimeText.isDigit(first)) {
                while (end < text.length() && TimeText.isDigit(text.charAt(end))) {
                    end++;
                }
                known = tokens.addNumber(text, start, end);
            } else if (SEPARATORS.indexOf(first) >= 0) {
                known = start > 0;
            } else {
                while (end < text.length() && Character.isLetter(text.charAt(end))) {
                    end++;
                }
                known = tokens.addWord(text.substring(start, end).toLowerCase(Locale.ROOT));
            }
            if (!known) {
                return null;
            }
            start = end;
        }
        return tokens;
    }

    private boolean addNumber(String text, int start, int end) {
        int length = end - start;
        if (count == MOST_NUMBERS || length > 4 && length != 8) {
            return false;
        }
        numbers[count] = Integer.parseInt(text, start, end, 10);
        digits[count] = length;
        if (length <= 2) {
            shape.append('n');
        } else {
            shape.append(length == 8 ? 'D' : 'Y');
        }
        // A three-digit year needs its leading zero, or 1,234 and 12-345 would be dates.
        return numbers[count++] >= 100 && length != 3 || length <= 2;
    }

    private boolean addWord(String word) {
        if (FILLERS.contains(word)) {
            return true;
        }
        if (MARKS.containsKey(word)) {
            shape.append(MARKS.get(word));
            return true;
        }
        Integer named = Names.MONTHS.get(word);
        if (named == null) {
            return isWeekday(word);
        }
        month = named;
        shape.append('m');
        return true;
    }

    private static boolean isWeekday(String word) {
        for (DayOfWeek day : DayOfWeek.values()) {
            if (word.length() >= 3 && day.name().regionMatches(true, 0, word, 0, word.length())) {
                return true;
            }
        }
        return false;
    }

    String shape() {
        return shape.toString();
    }

    int number(int index) {
        return numbers[index];
    }

    int digits(int index) {
        return digits[index];
    }

    int month() {
        return month;
    }

    static int monthNamed(String word) {
        return Names.MONTHS.getOrDefault(word, 0);
    }

    /** Loaded only when a date has a word in it. */
    private static final class Names {
        static final Map<String, Integer> MONTHS = months();

        private static Map<String, Integer> months() {
            Map<String, Integer> names = new HashMap<>(Map.of("sept", 9, "mrz", 3, "m\u00e4r", 3));
            for (String language : List.of("en", "de", "fr", "es", "it", "pt", "nl")) {
                for (Month month : Month.values()) {
                    for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
                        String name = month.getDisplayName(style, Locale.forLanguageTag(language));
                        names.putIfAbsent(name.toLowerCase(Locale.ROOT).replace(".", ""), month.getValue());
                    }
                }
            }
            return Map.copyOf(names);
        }
    }
}
