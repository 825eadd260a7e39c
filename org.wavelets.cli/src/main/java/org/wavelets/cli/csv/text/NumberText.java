package org.wavelets.cli.csv.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as people write it, in the plain form that it has under each decimal mark.
 *
 * @param withPoint the plain number if the decimal mark is a point; null if it cannot be
 * @param withComma the plain number if the decimal mark is a comma; null if it cannot be
 */
public record NumberText(String withPoint, String withComma) {
    private static final int LONGEST = 400;
    private static final String CURRENCY =
            "(?:[A-Z]{0,2}\\p{Sc}|USD|EUR|GBP|CHF|JPY|CAD|AUD|CNY|INR|SEK|NOK|DKK|PLN|kr\\.?|z\u0142)";
    private static final Pattern DECORATED = Pattern.compile("(?<before>[-+]?)(?:" + CURRENCY + " *)?(?<inside>[-+]?)"
            + "(?<digits>[\\d.,](?:[\\d.,' ]*[\\d.,])?)(?<exponent>[eE][-+]?\\d+)?(?<after>-?)"
            + "(?: *(?:%|" + CURRENCY + "))?");
    private static final Pattern CURRENCY_START = Pattern.compile("[A-Z][A-Z\\p{Sc}]|kr|z\u0142");
    private static final Pattern BRACKETS = Pattern.compile("(" + CURRENCY + "?) *\\( *([^-+()]+?) *\\)");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:,\\d\\d)+,\\d{3}");

    /** Reads trimmed text; null if it is no number under either mark. */
    public static NumberText parse(String text) {
        if (isPlain(text)) {
            int point = text.indexOf('.');
            if (point < 0) {
                return new NumberText(text, text);
            }
            return new NumberText(text, mayBeThousands(text, point) ? text.replace(".", "") : null);
        }
        return text.length() <= LONGEST && mayBeDecorated(text) ? decorated(ascii(text)) : null;
    }

    /** Whether the text is a number in the form that programs write, such as {@code -1.5e3}. */
    public static boolean isPlain(String text) {
        int start = skipSign(text, 0);
        int end = skipDigits(text, start);
        int digits = end - start;
        if (end < text.length() && text.charAt(end) == '.') {
            end = skipDigits(text, end + 1);
            digits = end - start - 1;
        }
        if (digits == 0 || end == text.length()) {
            return digits > 0;
        }
        int exponent = skipSign(text, end + 1);
        return Character.toLowerCase(text.charAt(end)) == 'e'
                && exponent < text.length()
                && skipDigits(text, exponent) == text.length();
    }

    /** The plain number under a settled mark; null if the text does not fit it. */
    public String plain(DecimalMark mark) {
        return mark == DecimalMark.COMMA ? withComma : withPoint;
    }

    private static int skipSign(String text, int at) {
        return at < text.length() && (text.charAt(at) == '-' || text.charAt(at) == '+') ? at + 1 : at;
    }

    private static int skipDigits(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end;
    }

    private static boolean mayBeThousands(String plain, int point) {
        int start = skipSign(plain, 0);
        return plain.length() == point + 4
                && skipDigits(plain, point + 1) == plain.length()
                && point > start
                && point - start <= 3
                && plain.charAt(start) != '0';
    }

    /** Spares dates and labels, the bulk of all other cells, the long regular expression. */
    private static boolean mayBeDecorated(String text) {
        int digitsEnd = skipDigits(text, 0);
        if (digitsEnd > 0) {
            return digitsEnd + 1 >= text.length() || "-/:Q".indexOf(text.charAt(digitsEnd)) < 0;
        }
        boolean startsWithLetter = !text.isEmpty() && Character.isLetter(text.charAt(0));
        return !startsWithLetter || CURRENCY_START.matcher(text).lookingAt();
    }

    private static String ascii(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char c = chars[i];
            boolean fullWidth = c >= '\uff01' && c <= '\uff5e';
            chars[i] = switch (c) {
                case '\u2212', '\u2013' -> '-';
                case '\u00a0', '\u202f', '\u2009' -> ' ';
                case '\u2019' -> '\'';
                default -> fullWidth ? (char) (c - '\uff01' + '!') : c;
            };
        }
        return new String(chars);
    }

    private static NumberText decorated(String text) {
        Matcher brackets = text.endsWith(")") ? BRACKETS.matcher(text) : null;
        Matcher parts = DECORATED.matcher(
                brackets != null && brackets.matches() ? "-" + brackets.group(1) + brackets.group(2) : text);
        if (!parts.matches()) {
            return null;
        }
        String sign = parts.group("before") + parts.group("inside") + parts.group("after");
        String digits = parts.group("digits");
        boolean telephone = "+".equals(sign) && digits.indexOf(' ') >= 0;
        if (sign.length() > 1 || telephone) {
            return null;
        }
        String exponent = parts.group("exponent") == null ? "" : parts.group("exponent");
        String withPoint = read(sign, digits, '.', exponent);
        String withComma = read(sign, digits, ',', exponent);
        return withPoint == null && withComma == null ? null : new NumberText(withPoint, withComma);
    }

    private static String read(String sign, String digits, char mark, String exponent) {
        int at = digits.indexOf(mark);
        String whole = at < 0 ? digits : digits.substring(0, at);
        if (skipDigits(whole, 0) < whole.length()) {
            Matcher grouped = GROUPED.matcher(whole);
            if (!exponent.isEmpty() || !grouped.matches()) {
                return null;
            }
            whole = whole.replace(grouped.group(1) == null ? "," : grouped.group(1), "");
        }
        String plain = sign + whole + (at < 0 ? "" : "." + digits.substring(at + 1)) + exponent;
        return isPlain(plain) ? plain : null;
    }
}
