package org.wavelets.analysis.series;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The values that stand for missing ones.
 *
 * @param named the numbers and texts that the user named
 * @param automatic whether far codes of nines count too, and other far values that repeat draw a warning
 */
public record MissingCodes(List<String> named, boolean automatic) {
    public static final MissingCodes AUTOMATIC = new MissingCodes(List.of(), true);

    private static final String NONE = "none";
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    public MissingCodes {
        named = List.copyOf(named);
    }

    /** Reads a list with commas, in which "none" turns the automatic rules off. */
    public static MissingCodes parse(String text) {
        List<String> words = Arrays.stream(text.replace('\u2212', '-').split(","))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
        return new MissingCodes(
                words.stream().filter(word -> !NONE.equalsIgnoreCase(word)).toList(),
                words.stream().noneMatch(NONE::equalsIgnoreCase));
    }

    /** The named codes that are numbers. */
    public double[] numbers() {
        return named.stream()
                .filter(NUMBER.asMatchPredicate())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** The text that {@link #parse} reads. */
    public String text() {
        String codes = String.join(",", named);
        return automatic ? codes : codes.isEmpty() ? NONE : NONE + "," + codes;
    }
}
