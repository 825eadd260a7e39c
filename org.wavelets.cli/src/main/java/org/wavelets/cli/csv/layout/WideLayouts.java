package org.wavelets.cli.csv.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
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
import org.wavelets.analysis.time.TimeText;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.NumberText;
import org.wavelets.cli.csv.text.Remarks;

/** Recognises tables whose time runs across the columns: twelve months for each year, or years for each series. */
final class WideLayouts {
    private static final int MONTHS = 12;
    private static final String MONTH_INITIALS = "jfmamjjasond";
    private static final List<String> MONTH_ENDINGS = IntStream.rangeClosed(1, MONTHS)
            .mapToObj(month -> Messages.format("-%02d", month))
            .toList();
    private static final List<String> QUARTER_ENDINGS = List.of("-Q1", "-Q2", "-Q3", "-Q4");
    private static final Pattern NUMBERED_MONTH = Pattern.compile("(?:m|month|x)?[ _]?0?(\\d\\d?)");
    private static final Pattern YEAR_AS_NAME = Pattern.compile("(?:[XYF]|YR)?([12]\\d{3})(?: ?\\[.*])?");

    /** Fewer may be columns that happen to be named after years, such as two censuses. */
    private static final int FEWEST_TIMES = 5;

    /** Without a header, this many years in turn rule out chance. */
    private static final int FEWEST_YEARS = 3;

    /** A yearly figure differs from the months' by rounding, and by the months' unequal lengths. */
    private static final double YEARLY_TOLERANCE = 0.06;

    private static final String ONE_COLUMN = " To analyse one of the file's columns instead, name it with --column.";

    private final FileSample sample;
    private final List<FileRow> rows;
    private final CsvOptions options;
    private final Remarks remarks;

    private WideLayouts(FileSample sample, CsvOptions options, Remarks remarks) {
        this.sample = sample;
        this.options = options;
        this.remarks = remarks;
        List<FileRow> filled = new ArrayList<>(
                sample.rows().stream().filter(row -> !row.blank()).toList());
        if (!filled.isEmpty()) {
            NameLine.fitted(
                            sample.comments().lastText(),
                            sample.separator(),
                            filled.get(0).width())
                    .ifPresent(names ->
                            filled.add(0, new FileRow(sample.comments().lastLine(), names.toArray(String[]::new))));
        }
        rows = filled;
    }

    /** Empty for an ordinary table, and where the user names one of the columns that would become rows. */
    static Optional<FileLayout> find(FileSample sample, CsvOptions options, Remarks remarks) {
        return new WideLayouts(sample, options, remarks).find();
    }

    private Optional<FileLayout> find() {
        Integer headerLine = options.headerLine();
        boolean named = false;
        for (int index = 0; index + 1 < rows.size(); index++) {
            FileRow row = rows.get(index);
            if (headerLine == null || headerLine > 0 && index == 0) {
                Optional<PeriodColumns> periods = monthsIn(row, index + 1);
                int below = index + 1;
                periods = periods.or(() -> quartersIn(row, below)).or(() -> timesIn(row, below));
                if (periods.isPresent()) {
                    return layout(List.of(row.cells()), List.of(row), index + 1, periods.get());
                }
            }
            if (row.width() > 2 && CellText.isValue(row.cell(row.width() - 1)) && !startsWithAWord(row)) {
                boolean headerless = headerLine == null ? !named : headerLine == 0;
                return headerless ? withoutHeader(index) : Optional.empty();
            }
            named = row.width() > MONTHS && row.width() <= rows.get(index + 1).cells().length;
        }
        return Optional.empty();
    }

    /** In a file with spaces, a title such as "Anomalies from 1951" has several cells and ends in a number. */
    private static boolean startsWithAWord(FileRow row) {
        return CellText.isWord(row.cell(0));
    }

    private Optional<PeriodColumns> monthsIn(FileRow header, int below) {
        FileRow next = rows.get(below);
        // Above the years, a file with spaces may leave the name out.
        int shift = sample.separator() == ' ' && isMonth(header.cell(0), 1) ? 1 : 0;
        for (int first = 1 - shift; first + MONTHS <= header.width(); first++) {
            int start = first;
            int year = yearColumn(next, start + shift);
            if (year >= 0 && IntStream.range(0, MONTHS).allMatch(m -> isMonth(header.cell(start + m), m + 1))) {
                boolean goesOn = header.cell(start + MONTHS).matches("\\D{0,6}13");
                return goesOn
                        ? Optional.empty()
                        : Optional.of(partsOfYears(header, below, year, start + shift, MONTH_ENDINGS));
            }
            if (year < 0 && firstMonth(header, start) == 1 && !namesAnyOf(List.of(header.cells()), start)) {
                remarks.warn(Messages.format(
                        "Line %d has twelve months across, but no year of four digits stands before them,"
                                + " so each month was read as a series of its own. Write the years in full, or"
                                + " name a month with --column.",
                        header.line()));
            }
            if (year >= 0 && firstMonth(header, start) > 1 && !namesAnyOf(List.of(header.cells()), start)) {
                throw new DataException(Messages.format(
                        "Line %d has twelve months across that start with %s, so it is unclear which year each belongs"
                                + " to. Put the dates in one column and the values in another, or name one month with"
                                + " --column.",
                        header.line(), CellText.quote(header.cell(start))));
            }
        }
        return Optional.empty();
    }

    private Optional<PeriodColumns> quartersIn(FileRow header, int below) {
        List<String> names = Arrays.stream(header.cells())
                .map(name -> "-" + name.toUpperCase(Locale.ROOT))
                .toList();
        int first = Collections.indexOfSubList(names, QUARTER_ENDINGS);
        int year = yearColumn(rows.get(below), Math.max(0, first));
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
    private String timeName(String yearName, String otherwise) {
        return namedColumns().contains(Names.fold(yearName)) && !isMonth(yearName, 1) ? yearName : otherwise;
    }

    private static int yearColumn(FileRow row, int before) {
        int column = before - 1;
        while (column >= 0 && !PeriodColumns.YEAR.matcher(row.cell(column)).matches()) {
            column--;
        }
        return column;
    }

    private static boolean isMonth(String name, int month) {
        String folded = Names.fold(name);
        Matcher numbered = NUMBERED_MONTH.matcher(folded);
        return numbered.matches()
                ? Integer.parseInt(numbered.group(1)) == month
                : folded.equals(MONTH_INITIALS.substring(month - 1, month)) || TimeText.monthNamed(folded) == month;
    }

    /** The first of twelve named months in turn, or 0. A water year or a fiscal year does not start with January. */
    private static int firstMonth(FileRow header, int start) {
        int first = TimeText.monthNamed(header.cell(start));
        return first > 0
                        && IntStream.range(0, MONTHS)
                                .allMatch(m ->
                                        TimeText.monthNamed(header.cell(start + m)) == (first - 1 + m) % MONTHS + 1)
                ? first
                : 0;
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
        if (years
                && first == 1
                && rows.size() >= below + MONTHS
                && IntStream.range(0, MONTHS)
                        .allMatch(m -> TimeText.monthNamed(rows.get(below + m).cell(0)) == m + 1)) {
            return Optional.of(
                    new PeriodColumns(List.of(), List.of(), PeriodColumns.MONTHS_DOWN, first, times, "Month"));
        }
        List<Integer> keys = IntStream.range(0, first).boxed().toList();
        String name = years ? "Year" : "Time";
        return Optional.of(
                new PeriodColumns(keys, keyNames(header, keys), PeriodColumns.WHOLE_TIMES, first, times, name));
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

    private Optional<FileLayout> withoutHeader(int first) {
        int width = rows.get(first).width();
        List<FileRow> years = rows.stream().skip(first).limit(FEWEST_YEARS).toList();
        boolean fits = years.size() == FEWEST_YEARS
                && years.stream()
                        .allMatch(row -> PeriodColumns.YEAR.matcher(row.cell(0)).matches())
                && IntStream.range(1, FEWEST_YEARS)
                        .allMatch(i -> Math.abs(number(years.get(i), 0) - number(years.get(i - 1), 0)) == 1)
                && (width == MONTHS + 1 || width == MONTHS + 2 && sumsUp(rows.subList(first, rows.size())));
        if (!fits) {
            return Optional.empty();
        }
        List<String> names = IntStream.rangeClosed(1, width)
                .mapToObj(column -> "Column " + column)
                .toList();
        return layout(
                names,
                List.of(),
                first,
                new PeriodColumns(List.of(), List.of(), 0, 1, MONTH_ENDINGS, timeName(names.get(0), "Month")));
    }

    /** Whether the last column is mostly the mean or the sum of the twelve before it. */
    private static boolean sumsUp(List<FileRow> years) {
        return 2 * years.stream().filter(WideLayouts::sumsUp).count() >= years.size();
    }

    private static boolean sumsUp(FileRow row) {
        double[] months = IntStream.rangeClosed(1, MONTHS)
                .mapToDouble(column -> number(row, column))
                .sorted()
                .toArray();
        double sum = Arrays.stream(months).sum();
        double yearly = number(row, MONTHS + 1);
        double slack = YEARLY_TOLERANCE * (months[MONTHS - 1] - months[0]);
        return Math.abs(yearly - sum / MONTHS) <= slack || Math.abs(yearly - sum) <= MONTHS * slack;
    }

    private static double number(FileRow row, int column) {
        NumberText number = NumberText.parse(row.cell(column));
        return number == null
                ? Double.NaN
                : Double.parseDouble(number.withPoint() == null ? number.withComma() : number.withPoint());
    }

    private Optional<FileLayout> layout(
            List<String> written, List<FileRow> headerRows, int firstRow, PeriodColumns periods) {
        List<String> names = new ArrayList<>(written);
        if (periods.yearColumn() >= 0 && isMonth(names.get(0), 1) && sample.separator() == ' ') {
            names.add(0, "");
        }
        if (namesAnyOf(names, periods.firstColumn())) {
            return Optional.empty();
        }
        BitSet values = new BitSet();
        values.set(
                periods.firstColumn(), periods.firstColumn() + periods.periods().size());
        long line = rows.get(firstRow).line();
        remarks.note(Messages.format(
                        "The rows from line %d hold %s, and were read into the columns %s and %s.",
                        line,
                        periods.rowContent(),
                        Messages.quote(periods.timeName()),
                        Messages.quote(PeriodColumns.VALUE))
                + ONE_COLUMN);
        return Optional.of(new FileLayout(names, headerRows, line, values, sample, Optional.of(periods)));
    }

    private boolean namesAnyOf(List<String> names, int from) {
        return names.stream().skip(from).map(Names::fold).anyMatch(namedColumns()::contains);
    }

    private Set<String> namedColumns() {
        return options.namedColumns().stream().map(Names::fold).collect(Collectors.toSet());
    }
}
