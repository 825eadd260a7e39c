package org.wavelets.analysis.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.table.ColumnContent;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.table.Schema.Kind;
import org.wavelets.analysis.time.CalendarUnit;

/** Guesses from their names, kinds and contents which columns hold a series and which hold the time. */
public final class ColumnGuess {
    private static final Pattern TIME_NAME = Pattern.compile(
            "((obs|observation|trade|trading|unix|decimal)[ _.-]?)?(date|datum|time|date[ _.-]?time|timestamp|epoch"
                    + "|period|t|ts|time[ _.-]period)");
    private static final Pattern COUNTER_NAME =
            Pattern.compile("|#|no\\.?|nr\\.?|index|idx|row|obs|path|group|unnamed: 0");
    private static final Pattern LABEL_NAME = Pattern.compile(
            "(.*[ _.-]|row)?(id|key|code|flag)|id[ _.-].*|(is|has)[ _.-].*|zip|postcode|fips|sku|lat|latitude|lon"
                    + "|longitude|weekday|day[ _.-]?of[ _.-]?week");
    /** Names that mostly stand over labels, but may stand over a count or a score. */
    private static final Pattern DOUBTFUL_NAME = Pattern.compile(
            "(customer|client|user|account|order|invoice|station|site|store|dept|product|item|sensor|device"
                    + "|machine|unit|subject|patient|serial|record|sample|batch|run|trial)([ _.-]?(number|num))?"
                    + "|.*[ _.-](no|nr)\\.?|status|quality|(.*[ _.-])?(qc|qa|class|type|category|label)");

    private static final Pattern CAMEL_CASE = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    private static final List<String> SERIES_NAMES =
            List.of("value", "obs_value", "close", "close/last", "adj close", "price");

    private ColumnGuess() {}

    /** The numeric columns that are not taken, from the likeliest series to the least likely. */
    public static List<Integer> series(Schema schema, Set<Integer> taken) {
        return schema.indicesOf(Kind.NUMBER)
                .filter(index -> !taken.contains(index))
                .boxed()
                .sorted(Comparator.comparingInt(index -> rank(schema.column(index))))
                .toList();
    }

    /**
     * The first candidate that measures something. If none does, the table's one numeric column beside its times is
     * still what the user means, as with a column of rare events, unless its name makes it a label.
     */
    public static Optional<Integer> likeliest(Schema schema, List<Integer> candidates) {
        List<Integer> untimed = candidates.stream()
                .filter(index -> !isIndex(schema.column(index)) || index > 0 && isAmount(schema.column(index)))
                .toList();
        List<Integer> left = untimed.isEmpty() && schema.columns().size() == 1 ? candidates : untimed;
        return candidates.stream()
                .filter(index -> isMeasured(schema.column(index)))
                .findFirst()
                .or(() -> left.stream()
                        .filter(index -> left.size() == 1 && !hasLabelName(schema.column(index)))
                        .findFirst());
    }

    /** Whether neither the column's name nor its content makes it a time, an identifier, a flag or a constant. */
    public static boolean isMeasured(Schema.Column column) {
        return !isIndex(column) && !hasLabelName(column) && isPlausible(column.name(), column.content());
    }

    /** Whether a column with this content may be a series. A name such as "value" vouches for all but a constant. */
    public static boolean isPlausible(String name, ColumnContent content) {
        return content.measures() || content != ColumnContent.CONSTANT && SERIES_NAMES.contains(Names.fold(name));
    }

    /** The columns that seem to make up the rows' times: one, a date and a time of day, or a year and its parts. */
    public static List<Integer> times(Schema schema, Set<Integer> taken) {
        IntStream named = IntStream.concat(schema.indicesOf(Kind.TEXT), schema.indicesOf(Kind.NUMBER))
                .filter(index -> hasTimeName(schema.column(index))
                        && schema.column(index).content() != ColumnContent.READINGS);
        List<Integer> free = IntStream.concat(schema.indicesOf(Kind.TIME), named)
                .filter(index -> !taken.contains(index))
                .boxed()
                .toList();
        if (free.isEmpty()) {
            return free;
        }
        Schema.Column first = schema.column(free.get(0));
        Optional<Integer> year = counting(CalendarUnit.YEAR, schema, free);
        if (first.kind() != Kind.TIME && CalendarUnit.ofColumn(first.name()).isPresent() && year.isPresent()) {
            return yearWithParts(year.get(), schema, free);
        }
        List<Integer> parts = new ArrayList<>(free.subList(0, 1));
        if (first.kind() == Kind.TIME || "date".equals(Names.fold(first.name()))) {
            named("time", schema, free)
                    .filter(clock -> clock == free.get(0) + 1)
                    .ifPresentOrElse(
                            parts::add, () -> addParts(parts, schema, free, CalendarUnit.HOUR, CalendarUnit.MINUTE));
        }
        return parts;
    }

    private static List<Integer> yearWithParts(int year, Schema schema, List<Integer> free) {
        List<Integer> parts = new ArrayList<>(List.of(year));
        addParts(parts, schema, free, CalendarUnit.MONTH, CalendarUnit.DAY, CalendarUnit.HOUR, CalendarUnit.MINUTE);
        if (parts.size() == 1) {
            counting(CalendarUnit.WEEK, schema, free)
                    .or(() -> counting(CalendarUnit.QUARTER, schema, free))
                    .or(() -> named("doy", schema, free))
                    .or(() -> named("period", schema, free))
                    .ifPresent(parts::add);
        }
        return parts;
    }

    /** Adds the columns that count these units, up to the first unit that has none. */
    private static void addParts(List<Integer> parts, Schema schema, List<Integer> free, CalendarUnit... units) {
        Arrays.stream(units)
                // The "days" beside a month are how many it has.
                .map(unit -> counting(unit, schema, free).filter(part -> !isNamedInPlural(schema.column(part), unit)))
                .takeWhile(Optional::isPresent)
                .forEach(part -> parts.add(part.orElseThrow()));
    }

    private static boolean isNamedInPlural(Schema.Column column, CalendarUnit unit) {
        return unit.plural().equals(Names.fold(column.name()));
    }

    private static Optional<Integer> named(String name, Schema schema, List<Integer> among) {
        return among.stream()
                .filter(index -> name.equals(Names.fold(schema.column(index).name())))
                .findFirst();
    }

    private static Optional<Integer> counting(CalendarUnit unit, Schema schema, List<Integer> among) {
        return among.stream()
                .filter(index ->
                        CalendarUnit.ofColumn(schema.column(index).name()).equals(Optional.of(unit)))
                .findFirst();
    }

    /** Whether the column's name says that it holds times or counts rows. */
    public static boolean isIndex(Schema.Column column) {
        return hasTimeName(column)
                || COUNTER_NAME.matcher(Names.fold(column.name())).matches();
    }

    private static boolean hasTimeName(Schema.Column column) {
        boolean temperature = "T".equals(column.name()) && column.content() == ColumnContent.READINGS;
        return !temperature && TIME_NAME.matcher(Names.fold(column.name())).matches()
                || CalendarUnit.ofColumn(column.name()).isPresent();
    }

    /** A column named "hours" or "days" may hold durations. */
    private static boolean isAmount(Schema.Column column) {
        return column.content().measures()
                && CalendarUnit.ofColumn(column.name()).isPresent()
                && Names.fold(column.name()).endsWith("s");
    }

    private static boolean hasLabelName(Schema.Column column) {
        return isNamed(column, LABEL_NAME);
    }

    private static boolean isNamed(Schema.Column column, Pattern names) {
        return names.matcher(Names.fold(CAMEL_CASE.matcher(column.name()).replaceAll("_")))
                .matches();
    }

    private static int rank(Schema.Column column) {
        int known = SERIES_NAMES.indexOf(Names.fold(column.name()));
        if (!isMeasured(column)) {
            return Integer.MAX_VALUE;
        }
        return known >= 0 ? known : SERIES_NAMES.size() + (isNamed(column, DOUBTFUL_NAME) ? 1 : 0);
    }
}
