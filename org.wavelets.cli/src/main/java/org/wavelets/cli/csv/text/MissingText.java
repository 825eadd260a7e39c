package org.wavelets.cli.csv.text;

import java.util.Locale;
import java.util.Set;

/** The usual spellings of a missing number or date. */
public final class MissingText {
    private static final int LONGEST = 10;
    private static final Set<String> SPELLINGS = Set.of(String.join(
                    " ",
                    "na n/a n.a. n.a <na> nan -nan +nan nat null (null) none nil missing \\n nd n.d. n/d k.a.",
                    "* ** *** **** ***** ****** *******",
                    ". .. ... - -- --- ? : \u2013 \u2014 \u2026",
                    "inf -inf +inf infinity -infinity +infinity \u221e -\u221e",
                    "#n/a #na #nv #div/0! #value! #num! #ref! #name? #null! #wert! #zahl!")
            .split(" "));

    private MissingText() {}

    /** Whether trimmed text stands for no value. Infinity counts, as it does in every analysis. */
    public static boolean matches(String text) {
        if (text.isEmpty()) {
            return true;
        }
        char first = text.charAt(0);
        boolean digit = first >= '0' && first <= '9';
        return !digit
                && (text.length() <= LONGEST && SPELLINGS.contains(text.toLowerCase(Locale.ROOT))
                        || text.startsWith("#N/A "));
    }
}
