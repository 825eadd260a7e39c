package org.wavelets.cli.csv.text;

import org.wavelets.analysis.Messages;
import org.wavelets.analysis.time.TimeText;

/** Rules on the text of one cell that reading and writing share. */
public final class CellText {
    private static final String FORMULA_STARTS = "=+-@\t\r\uff1d\uff0b\uff0d\uff20";
    private static final int LONGEST_QUOTE = 60;

    private CellText() {}

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. A number stays a number. */
    public static String protect(String text) {
        if (!startsFormula(text)) {
            return text;
        }
        return NumberText.isPlain(text.endsWith("%") ? text.substring(0, text.length() - 1) : text) ? text : "'" + text;
    }

    /** Undoes {@link #protect}. */
    static String unprotect(String text) {
        return text.startsWith("'") && startsFormula(text) ? text.substring(1) : text;
    }

    /** Looks past apostrophes, so that text which already starts with one survives the round trip. */
    private static boolean startsFormula(String text) {
        int at = 0;
        while (at < text.length() && (text.charAt(at) == '\'' || text.charAt(at) == ' ')) {
            at++;
        }
        return at < text.length() && FORMULA_STARTS.indexOf(text.charAt(at)) >= 0;
    }

    /** Whether the text is a number or a time. */
    public static boolean isValue(String text) {
        return NumberText.parse(text) != null || TimeText.looksLikeTime(text);
    }

    /** Whether the text is neither a value nor missing. */
    public static boolean isWord(String text) {
        return !MissingText.matches(text) && !isValue(text);
    }

    /** The text for a message: in quotes, on one line and not too long. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return Messages.quote(shown.replaceAll("\\p{Cc}", " "));
    }
}
