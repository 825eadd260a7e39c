package org.wavelets.cli.csv.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavelets.analysis.Messages;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.NumberText;
import org.wavelets.cli.csv.text.Remarks;

/** Recognises tables whose time runs across the columns: twelve months for each year, or years for each series. */
final class WideLayouts {
    private static final int MONTHS = PeriodHeaders.MONTHS;

    /** Without a header, this many years in turn rule out chance. */
    private static final int FEWEST_YEARS = 3;

    /** A yearly figure differs from the months' by rounding, and by the months' unequal lengths. */
    private static final double YEARLY_TOLERANCE = 0.06;

    private static final String ONE_COLUMN = " To analyse one of the file's columns instead, name it with --column.";

    private final FileSample sample;
    private final List<FileRow> rows;
    private final CsvOptions options;
    private final Remarks remarks;
    private final PeriodHeaders headers;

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
        headers = new PeriodHeaders(rows, sample.separator(), options, remarks);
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
                Optional<PeriodColumns> periods = headers.periodsIn(index);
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

    private Optional<FileLayout> withoutHeader(int first) {
        int width = rows.get(first).width();
        List<Integer> years = rows.stream()
                .skip(first)
                .limit(FEWEST_YEARS)
                .map(row -> PeriodColumns.yearIn(row.cell(0)))
                .filter(year -> !year.isEmpty())
                .map(Integer::valueOf)
                .toList();
        boolean fits = years.size() == FEWEST_YEARS
                && IntStream.range(1, FEWEST_YEARS).allMatch(i -> Math.abs(years.get(i) - years.get(i - 1)) == 1)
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
                new PeriodColumns(
                        List.of(),
                        List.of(),
                        0,
                        1,
                        PeriodHeaders.MONTH_ENDINGS,
                        headers.timeName(names.get(0), "Month")));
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
        if (periods.yearColumn() >= 0 && PeriodHeaders.isMonth(names.get(0), 1) && sample.separator() == ' ') {
            names.add(0, "");
        }
        List<String> others = new ArrayList<>(names);
        Stream.concat(periods.keys().stream(), Stream.of(periods.yearColumn()))
                .filter(column -> column >= 0)
                .forEach(column -> others.set(column, ""));
        if (headers.namesAnyOf(others, 0)) {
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
}
