package org.wavelets.cli.csv.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.wavelets.analysis.DataException;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.Remarks;
import org.wavelets.cli.csv.text.TextSource;

/** Finds the column names among the titles, notes and units at the top of a file. */
final class HeaderSearch {
    private static final String REMEDY = " If that is wrong, give the line of the column names with --header-line.";
    private static final Pattern TIME_NAME =
            Pattern.compile("date|datum|time|timestamp|year|quarter|month|period", Pattern.CASE_INSENSITIVE);
    private static final Pattern NO_NAME = Pattern.compile("[(\\[].*|%|.*:|#.*");

    private static final int MOST_ROWS_BELOW = 4;

    private final ColumnNames columnNames;
    private final FileSample sample;
    private final Remarks remarks;
    private final CsvOptions options;
    private final List<FileRow> rows;
    private final int width;
    private final BitSet valueColumns = new BitSet();
    private final List<FileRow> headerRows = new ArrayList<>();
    private List<String> names;
    private long firstDataLine;

    HeaderSearch(TextSource text, FileSample sample, CsvOptions options, Remarks remarks) throws IOException {
        this.sample = sample;
        this.remarks = remarks;
        this.options = options;
        List<FileRow> body = sample.body();
        if (body.isEmpty()) {
            throw sample.fault() != null ? sample.fault() : noRows(options);
        }
        width = Math.max(
                1,
                Math.min(
                        sample.width(),
                        body.stream().mapToInt(FileRow::width).max().orElse(0)));
        columnNames = new ColumnNames(text, sample, options, remarks, width);
        for (int column = 0; column < width; column++) {
            valueColumns.set(column, holdsValues(body, column));
        }
        rows = sample.rows().stream().filter(row -> !row.blank()).toList();
        if (options.headerLine() == null) {
            detect(startBelowPreamble(sample.rows()));
        } else if (options.headerLine() == 0) {
            useNoHeader(0);
        } else {
            useHeader(0);
        }
    }

    FileLayout layout() {
        return new FileLayout(names, headerRows, firstDataLine, valueColumns, sample, Optional.empty());
    }

    private static boolean holdsValues(List<FileRow> body, int column) {
        int values = 0;
        int words = 0;
        for (FileRow row : body.subList(0, Math.min(body.size(), 50))) {
            values += CellText.isValue(row.cell(column)) ? 1 : 0;
            words += CellText.isWord(row.cell(column)) ? 1 : 0;
        }
        return values > 0 && values >= words;
    }

    private static DataException noRows(CsvOptions options) {
        return new DataException(
                options.headerLine() == null || options.headerLine() <= 1
                        ? "The file is empty. It needs a line of column names and rows of numbers."
                        : "The file ends before line " + options.headerLine() + ". Check --header-line.");
    }

    /** An empty line followed by a full line of words ends a preamble, even one that holds numbers. */
    private int startBelowPreamble(List<FileRow> withBlanks) {
        int dataRows = 0;
        int start = 0;
        for (int i = 1; i < withBlanks.size() && dataRows < 8; i++) {
            FileRow row = withBlanks.get(i);
            boolean fullOfWords = row.filled() >= Math.max(2, width) && count(row, CellText::isValue) == 0;
            boolean repeated = Arrays.equals(row.cells(), rows.get(0).cells());
            if (withBlanks.get(i - 1).blank() && fullOfWords && count(row, CellText::isWord) > 0 && !repeated) {
                start = rows.indexOf(row) < rows.size() / 2 ? rows.indexOf(row) : start;
            }
            dataRows += isData(row) && isWide(row) ? 1 : 0;
        }
        return start;
    }

    private void detect(int start) throws IOException {
        int best = -1;
        int row = start;
        while (row < rows.size() && !(isData(rows.get(row)) && (best >= 0 || isWide(rows.get(row))))) {
            if (isWide(rows.get(row)) && (best < 0 || score(rows.get(row)) > score(rows.get(best)))) {
                best = row;
            }
            row++;
        }
        if (valueColumns.isEmpty() || row == rows.size()) {
            best = rows.stream()
                    .filter(this::isWide)
                    .findFirst()
                    .map(rows::indexOf)
                    .orElse(0);
        } else if (best < 0) {
            best = headerWithoutFullRowOfWords(row);
        }
        start(best < 0 ? row : best, best >= 0);
    }

    private void start(int first, boolean withHeader) throws IOException {
        if (first > 0) {
            remarks.note("The table was taken to start on line "
                    + rows.get(first).line() + ", and the lines above it were skipped." + REMEDY);
        }
        if (withHeader) {
            useHeader(first);
            return;
        }
        useNoHeader(first);
        if (first == 0 && sample.comments().lastLine() > 0) {
            names = columnNames.fromComment(names.size());
        } else {
            remarks.note("Line " + firstDataLine + " holds values, not names" + ColumnNames.NUMBERED + REMEDY);
        }
    }

    /** Names may be numbers; a header that is too narrow is kept, so that the first row is reported. */
    private int headerWithoutFullRowOfWords(int firstData) {
        FileRow row = rows.get(firstData);
        boolean indexed = width > 1 && row.cell(0).isEmpty() && "0".equals(row.cell(1));
        if (indexed || namedColumnsIn(row) > 0) {
            return firstData;
        }
        boolean narrowHeader = firstData > 0 && !rows.get(firstData - 1).label().startsWith("#");
        return narrowHeader ? firstData - 1 : -1;
    }

    private void useNoHeader(int first) {
        names = new ArrayList<>();
        for (int column = 0; column < Math.max(width, rows.get(first).cells().length); column++) {
            names.add("");
        }
        firstDataLine = rows.get(first).line();
    }

    private void useHeader(int index) throws IOException {
        int next = index + 1;
        while (next < rows.size() - 1 && next <= index + MOST_ROWS_BELOW && isUnits(rows.get(next))) {
            next++;
        }
        firstDataLine = next < rows.size() ? rows.get(next).line() : Integer.MAX_VALUE;
        int top = index;
        while (top > 0 && rows.get(top - 1).line() == rows.get(top).line() - 1 && isGroupsOfNames(rows.get(top - 1))) {
            top--;
        }
        headerRows.addAll(rows.subList(top, next));
        int widest = rows.stream()
                .skip(next)
                .filter(this::isData)
                .mapToInt(FileRow::width)
                .max()
                .orElse(0);
        names = columnNames.fromHeader(rows.get(index), headerRows, widest);
    }

    /** A row above the names with words over the columns, unlike a title or the details of an export. */
    private boolean isGroupsOfNames(FileRow row) {
        return row.width() > 1
                && row.width() <= width
                && count(row, CellText::isValue) == 0
                && row.cells().length >= width
                && !NO_NAME.matcher(row.label()).matches();
    }

    /** One word in the only column of values may as well be a typing error, which must be reported. */
    private boolean isUnits(FileRow row) {
        int words = count(row, CellText::isWord);
        boolean marked = count(
                        row,
                        cell -> CellText.isWord(cell) && NO_NAME.matcher(cell).matches())
                > 0;
        return words > 0 && count(row, CellText::isValue) == 0 && (valueColumns.cardinality() > 1 || marked);
    }

    private boolean isData(FileRow row) {
        return count(row, CellText::isValue) > 0 && count(row, CellText::isWord) == 0;
    }

    /** The first name may be empty, as it is above an index. */
    private boolean isWide(FileRow row) {
        return 2 * (row.filled() + (row.cell(0).isEmpty() ? 1 : 0)) > width;
    }

    private int count(FileRow row, Predicate<String> test) {
        return (int) valueColumns.stream().filter(c -> test.test(row.cell(c))).count();
    }

    private long score(FileRow row) {
        long distinctNames = Arrays.stream(row.cells())
                .limit(width)
                .filter(cell -> CellText.isWord(cell) && !NO_NAME.matcher(cell).matches())
                .distinct()
                .count();
        boolean timeName = Arrays.stream(row.cells()).anyMatch(TIME_NAME.asMatchPredicate());
        return distinctNames + (timeName ? 1 : 0) + width * namedColumnsIn(row);
    }

    private long namedColumnsIn(FileRow row) {
        return options.namedColumns().stream()
                .filter(name -> Arrays.stream(row.cells()).anyMatch(name.strip()::equalsIgnoreCase))
                .count();
    }
}
