package org.wavelets.cli.csv.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.time.CalendarUnit;
import org.wavelets.analysis.time.TimeText;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.Remarks;

/** Finds the months, quarters, years or dates among a row's names, and the columns that go with them. */
final class PeriodHeaders {
    static final int MONTHS = 12;
    private static final String MONTH_INITIALS = "jfmamjjasond";
    static final List<String> MONTH_ENDINGS = IntStream.rangeClosed(1, MONTHS)
            .mapToObj(month -> Messages.format("-%02d", month))
            .toList();
    private static final List<String> QUARTER_ENDINGS = List.of("-Q1", "-Q2", "-Q3", "-Q4");
    private static final Pattern NUMBERED_MONTH = Pattern.compile("(?:m|month|x)?[ _]?0?(\\d\\d?)");
    private static final Pattern YEAR_AS_NAME = Pattern.compile("(?:[XYF]|YR)?([12]\\d{3})(?:\\.0)?(?: ?\\[.*])?");

    /** Fewer may be columns that happen to be named after years, such as two censuses. */
    private static final int FEWEST_TIMES = 5;

    private final List<FileRow> rows;
    private final char separator;
    private final CsvOptions options;
    private final Remarks remarks;

    /** The rows are a file's first ones that are not blank. */
    PeriodHeaders(List<FileRow> rows, char separator, CsvOptions options, Remarks remarks) {
        this.rows = rows;
        this.separator = separator;
        this.options = options;
        this.remarks = remarks;
    }

    /** Empty if the row, which must not be the last, names no periods. */
    Optional<PeriodColumns> periodsIn(int index) {
        FileRow header = rows.get(index);
        return monthsIn(header, index + 1)
                .or(() -> quartersIn(header, index + 1))
                .or(() -> timesIn(header, index + 1));
    }

    private Optional<PeriodColumns> monthsIn(FileRow header, int below) {
        // Above the years, a file with spaces may leave the name out.
        int shift = separator == ' ' && isMonth(header.cell(0), 1) ? 1 : 0;
        for (int first = 0; first + MONTHS <= header.width(); first++) {
            List<Integer> months = monthsFrom(header, first);
            if (months.isEmpty()) {
                continue;
            }
            int year = yearColumn(header, rows.get(below), first + shift, MONTHS);
            boolean rotated = months.get(0) > 1
                    && IntStream.range(1, MONTHS).allMatch(m -> months.get(m) == months.get(m - 1) % MONTHS + 1);
            if (year >= 0 && !rotated) {
                return Optional.of(partsOfYears(
                        header,
                        below,
                        year,
                        first + shift,
                        months.stream()
                                .map(month -> MONTH_ENDINGS.get(month - 1))
                                .toList()));
            }
            if (TimeText.monthNamed(header.cell(first)) > 0 && !namesAnyOf(List.of(header.cells()), first)) {
                objectToMonths(header, first, year >= 0);
            }
            break;
        }
        return Optional.empty();
    }

    /** The twelve months that start in a column, or none. Names may come in any order, as from a pivot table. */
    private static List<Integer> monthsFrom(FileRow header, int first) {
        if (IntStream.range(0, MONTHS).allMatch(m -> isMonth(header.cell(first + m), m + 1))) {
            boolean goesOn = header.cell(first + MONTHS).matches("\\D{0,6}13");
            return goesOn ? List.of() : IntStream.rangeClosed(1, MONTHS).boxed().toList();
        }
        List<Integer> named = IntStream.range(first, first + MONTHS)
                .map(column -> TimeText.monthNamed(header.cell(column)))
                .takeWhile(month -> month > 0)
                .distinct()
                .boxed()
                .toList();
        return named.size() == MONTHS ? named : List.of();
    }

    /** A water year or a fiscal year does not start with January. */
    private void objectToMonths(FileRow header, int first, boolean hasYears) {
        if (hasYears) {
            throw new DataException(Messages.format(
                    "Line %d has twelve months across that start with %s, so it is unclear which year each belongs"
                            + " to. Put the dates in one column and the values in another, or name one month with"
                            + " --column.",
                    header.line(), CellText.quote(header.cell(first))));
        }
        remarks.warn(Messages.format(
                "Line %d has twelve months across, but no year of four digits stands beside them, so each month was"
                        + " read as a series of its own. Write the years in full, or name a month with --column.",
                header.line()));
    }

    private Optional<PeriodColumns> quartersIn(FileRow header, int below) {
        List<String> names = Arrays.stream(header.cells())
                .map(name -> "-" + name.toUpperCase(Locale.ROOT))
                .toList();
        int first = Collections.indexOfSubList(names, QUARTER_ENDINGS);
        int year = first < 0 ? -1 : yearColumn(header, rows.get(below), first, QUARTER_ENDINGS.size());
        return year < 0 || names.contains("-Q5")
                ? Optional.empty()
                : Optional.of(partsOfYears(header, below, year, first, QUARTER_ENDINGS));
    }

    private PeriodColumns partsOfYears(FileRow header, int below, int year, int first, List<String> endings) {
        List<Integer> keys = IntStream.range(0, first)
                .filter(column -> column != year && !goesWithTheYear(column, year, below))
                .boxed()
                .toList();
        return new PeriodColumns(
                keys,
                keyNames(header, keys),
                year,
                first,
                endings,
                timeName(header.cell(year), endings.size() == MONTHS ? "Month" : "Quarter"));
    }

    /** A row's number or its yearly mean changes from year to year, and tells no series apart. */
    private boolean goesWithTheYear(int column, int year, int firstRow) {
        long changes = IntStream.range(firstRow + 1, rows.size())
                .filter(row -> Stream.of(column, year)
                        .noneMatch(at ->
                                rows.get(row).cell(at).equals(rows.get(row - 1).cell(at))))
                .count();
        return 2 * changes > rows.size() - firstRow;
    }

    /** A call that orders the rows by the years' column gets the times under that name. */
    String timeName(String yearName, String otherwise) {
        return namedColumns().contains(Names.fold(yearName)) && !isMonth(yearName, 1) ? yearName : otherwise;
    }

    /** The year nearest before the periods, or else after them, or -1. A plain one beats what may be a value. */
    private static int yearColumn(FileRow header, FileRow row, int first, int periods) {
        return IntStream.concat(
                        IntStream.range(0, first).map(column -> first - 1 - column),
                        IntStream.range(first + periods, row.width()))
                .filter(column -> !PeriodColumns.yearIn(row.cell(column)).isEmpty()
                        && (column < first || namesYears(header.cell(column))))
                .boxed()
                .min(Comparator.comparing((Integer column) -> column >= first)
                        .thenComparing(column -> !isPlainYear(row.cell(column))))
                .orElse(-1);
    }

    private static boolean namesYears(String name) {
        return CalendarUnit.ofColumn(name).equals(Optional.of(CalendarUnit.YEAR));
    }

    private static boolean isPlainYear(String cell) {
        return PeriodColumns.YEAR.matcher(cell).matches();
    }

    static boolean isMonth(String name, int month) {
        String folded = Names.fold(name);
        Matcher numbered = NUMBERED_MONTH.matcher(folded);
        return numbered.matches()
                ? Integer.parseInt(numbered.group(1)) == month
                : folded.equals(MONTH_INITIALS.substring(month - 1, month)) || TimeText.monthNamed(folded) == month;
    }

    private Optional<PeriodColumns> timesIn(FileRow header, int below) {
        FileRow next = rows.get(below);
        int first = 0;
        while (first < header.width() && timeIn(header.cell(first)).isEmpty()) {
            first++;
        }
        List<String> times = IntStream.range(first, header.width())
                .mapToObj(column -> timeIn(header.cell(column)))
                .takeWhile(time -> !time.isEmpty())
                .toList();
        if (times.size() < FEWEST_TIMES || Set.copyOf(times).size() < times.size()) {
            return Optional.empty();
        }
        boolean years = times.stream().allMatch(PeriodColumns.YEAR.asMatchPredicate());
        if (years ? !areEvenYears(times) || continues(header, next, first) : !areDates(times, next.cell(first))) {
            return Optional.empty();
        }
        if (years && first == 1 && monthsRunDown(below)) {
            return Optional.of(
                    new PeriodColumns(List.of(), List.of(), PeriodColumns.MONTHS_DOWN, first, times, "Month"));
        }
        int start = first;
        List<Integer> keys = IntStream.range(0, header.width())
                .filter(column ->
                        column < start || start == 0 && column >= times.size() && CellText.isWord(next.cell(column)))
                .boxed()
                .toList();
        String name = years ? "Year" : "Time";
        return Optional.of(
                new PeriodColumns(keys, keyNames(header, keys), PeriodColumns.WHOLE_TIMES, first, times, name));
    }

    private boolean monthsRunDown(int firstRow) {
        return rows.size() >= firstRow + MONTHS
                && IntStream.range(0, MONTHS)
                        .allMatch(
                                m -> TimeText.monthNamed(rows.get(firstRow + m).cell(0)) == m + 1);
    }

    private static boolean areDates(List<String> times, String below) {
        return times.stream().allMatch(TimeText::looksLikeTime) && !TimeText.looksLikeTime(below);
    }

    /** A first row of values that only looks like years has its like below it. */
    private static boolean continues(FileRow header, FileRow next, int first) {
        return IntStream.range(first, first + FEWEST_TIMES)
                        .allMatch(column ->
                                PeriodColumns.YEAR.matcher(next.cell(column)).matches())
                && IntStream.range(0, first).noneMatch(column -> CellText.isWord(header.cell(column)));
    }

    private static String timeIn(String name) {
        Matcher year = YEAR_AS_NAME.matcher(name);
        return year.matches() ? year.group(1) : TimeText.looksLikeTime(name) ? name : "";
    }

    /** In order, and mostly by one step: a table may leave out a few years. */
    private static boolean areEvenYears(List<String> years) {
        List<Integer> steps = IntStream.range(1, years.size())
                .mapToObj(i -> Integer.parseInt(years.get(i)) - Integer.parseInt(years.get(i - 1)))
                .toList();
        return steps.stream().map(Integer::signum).distinct().count() == 1
                && steps.stream().anyMatch(step -> 2 * Collections.frequency(steps, step) > steps.size());
    }

    private static List<String> keyNames(FileRow header, List<Integer> keys) {
        return keys.stream()
                .map(column -> header.cell(column).isEmpty() ? "Column " + (column + 1) : header.cell(column))
                .toList();
    }

    boolean namesAnyOf(List<String> names, int from) {
        return names.stream().skip(from).map(Names::fold).anyMatch(namedColumns()::contains);
    }

    private Set<String> namedColumns() {
        return options.namedColumns().stream().map(Names::fold).collect(Collectors.toSet());
    }
}
