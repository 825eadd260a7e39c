package org.wavelets.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** The pieces that messages are made of, the same in every locale. */
public final class Messages {
    private static final MathContext SHOWN_DIGITS = new MathContext(6);
    private static final double PLAIN_FROM = 1e-5;
    private static final double PLAIN_BELOW = 1e12;

    private Messages() {}

    /** {@link String#format}, independent of the locale. */
    public static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }

    /** A count with its noun: "1 row", "1,200 rows". */
    public static String count(long count, String noun) {
        return format("%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    /** A number to six significant digits, without trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, SHOWN_DIGITS).stripTrailingZeros();
        double size = Math.abs(value);
        return size >= PLAIN_FROM && size < PLAIN_BELOW ? rounded.toPlainString() : rounded.toString();
    }

    /** A name or a cell's text in quotation marks. */
    public static String quote(String text) {
        return '"' + text + '"';
    }
}
