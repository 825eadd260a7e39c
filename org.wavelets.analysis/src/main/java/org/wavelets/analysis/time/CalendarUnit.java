package org.wavelets.analysis.time;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wavelets.analysis.Names;

/** The units that a column of numbers may count, from the longest, and the words that they go by. */
public enum CalendarUnit {
    YEAR(31_556_952, "years?|yrs?|yyyy|y|jahr|ann[eé]e|a[nñ]o"),
    QUARTER(7_889_238, "quarters?|qtr|q|quartal|trimestre"),
    MONTH(2_629_746, "months?|mon?|mnth|monat|mois|mes"),
    WEEK(604_800, "weeks?|wk|w|woche|kw|semaine|semana"),
    DAY(86_400, "days?|dy|dd|doy|d|tag|jour|d[ií]a"),
    HOUR(3600, "hours?|hrs?|hh|h|stunde|heure|hora"),
    MINUTE(60, "minutes?|mins?"),
    SECOND(1, "seconds?|secs?|s|sekunden?"),
    MILLISECOND(1e-3, "milliseconds?|millis|msec|ms"),
    MICROSECOND(1e-6, "microseconds?|micros|us|µs");

    /** A unit's word alone, or after one for time: "hour", "time_ms", "t (s)", "decimal year". */
    private static final Pattern AROUND =
            Pattern.compile("^(time(stamp)?|elapsed([ _.-]?time)?|decimal|fiscal|zeit|t(?![a-z]))([ _.-]+in(?![a-z]))?["
                    + " _.\\-/(\\[]*|[)\\]]$");

    private final double seconds;
    private final Pattern words;

    CalendarUnit(double seconds, String words) {
        this.seconds = seconds;
        this.words = Pattern.compile(words);
    }

    /** The unit that a word means, such as "min" or "quarters". */
    public static Optional<CalendarUnit> ofWord(String word) {
        return Arrays.stream(values())
                .filter(unit -> unit.words.matcher(Names.fold(word)).matches())
                .findFirst();
    }

    /** The unit that a column's name gives. A lone letter, or "min", could be anything. */
    public static Optional<CalendarUnit> ofColumn(String name) {
        String folded = Names.fold(name);
        return folded.length() < 2 || "min".equals(folded)
                ? Optional.empty()
                : ofWord(AROUND.matcher(folded).replaceAll(""));
    }

    /** Its mean length. */
    public double seconds() {
        return seconds;
    }

    /** Its name in the plural. */
    public String plural() {
        return Names.fold(name()) + "s";
    }
}
