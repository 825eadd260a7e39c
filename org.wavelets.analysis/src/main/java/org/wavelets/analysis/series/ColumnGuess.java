package org.wavelets.analysis.series;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.table.Schema.Kind;

/** Guesses from their names and kinds which columns hold a series and which holds the time. */
public final class ColumnGuess {
    private static final Pattern TIME_NAME = Pattern.compile(
            "((obs|observation|trade|trading)[ _.-]?)?(date|datum|time|date[ _.-]?time|timestamp|year|quarter|month"
                    + "|week|day|period|t)");
    private static final Pattern COUNTER_NAME =
            Pattern.compile("|#|no\\.?|nr\\.?|index|row|obs|path|group|unnamed: 0|(.*[ _.-]|row)?id");
    private static final List<String> SERIES_NAMES = List.of("value", "close", "close/last", "adj close", "price");

    private ColumnGuess() {}

    /** The numeric columns that are not taken, from the likeliest series to the least likely. */
    public static List<Integer> series(Schema schema, Set<Integer> taken) {
        return schema.indicesOf(Kind.NUMBER)
                .filter(index -> !taken.contains(index))
                .boxed()
                .sorted(Comparator.comparingInt(index -> rank(schema.column(index))))
                .toList();
    }

    /** Whether the column's name says that it holds times or counts rows. */
    public static boolean isIndex(Schema.Column column) {
        return hasTimeName(column)
                || COUNTER_NAME.matcher(Names.fold(column.name())).matches();
    }

    /** The column that seems to hold the rows' times, if any that is not taken does. */
    public static Optional<Integer> time(Schema schema, Set<Integer> taken) {
        IntStream named = IntStream.concat(schema.indicesOf(Kind.TEXT), schema.indicesOf(Kind.NUMBER))
                .filter(index -> hasTimeName(schema.column(index)));
        return IntStream.concat(schema.indicesOf(Kind.TIME), named)
                .filter(index -> !taken.contains(index))
                .boxed()
                .findFirst();
    }

    private static boolean hasTimeName(Schema.Column column) {
        return TIME_NAME.matcher(Names.fold(column.name())).matches();
    }

    private static int rank(Schema.Column column) {
        int known = SERIES_NAMES.indexOf(Names.fold(column.name()));
        if (known >= 0) {
            return known;
        }
        return SERIES_NAMES.size() + (isIndex(column) ? 1 : 0);
    }
}
