package org.wavelets.cli.csv;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.wavelets.analysis.DataException;

/** Finds the column names among the titles, notes and units at the top of a file. */
final class Header {
    private static final String REMEDY = " If that is wrong, give the line of the column names with --header-line.";
    private static final Pattern TIME_NAME =
            Pattern.compile("date|datum|time|timestamp|year|quarter|month|period", Pattern.CASE_INSENSITIVE);
    private static final Pattern NO_NAME = Pattern.compile("[(\\[].*|%|.*:|#.*");

    private final CsvOptions options;
    private final List<Row> rows;
    private final int width;
    private final BitSet valueColumns = new BitSet();
    private List<String> names;
    private long firstDataLine;

    Header(Sample sample, CsvOptions options, Consumer<String> warnings) {
        this.options = options;
        List<Row> body = sample.body();
        if (body.isEmpty()) {
            throw sample.fault() != null ? sample.fault() : noRows(options);
        }
        width = Math.max(
                1,
                Math.min(
                        sample.width(), body.stream().mapToInt(Row::width).max().orElse(0)));
        for (int column = 0; column < width; column++) {
            valueColumns.set(column, holdsValues(body, column));
        }
        rows = sample.rows().stream().filter(row -> !row.blank()).toList();
        if (options.headerLine() == null) {
            detect(startBelowPreamble(sample.rows()), warnings);
        } else if (options.headerLine() == 0) {
            useNoHeader(0);
        } else {
            useHeader(0, warnings);
        }
    }

    /** The names as written; some may be empty or repeated. */
    List<String> names() {
        return names;
    }

    long firstDataLine() {
        return firstDataLine;
    }

    /** Whether the column holds mostly numbers or times. */
    boolean holdsValues(int column) {
        return valueColumns.get(column);
    }

    private static boolean holdsValues(List<Row> body, int column) {
        int values = 0;
        int words = 0;
        for (Row row : body.subList(0, Math.min(body.size(), 50))) {
            values += Cells.isValue(row.cell(column)) ? 1 : 0;
            words += Cells.isWord(row.cell(column)) ? 1 : 0;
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
    private int startBelowPreamble(List<Row> withBlanks) {
        int dataRows = 0;
        int start = 0;
        for (int i = 1; i < withBlanks.size() && dataRows < 8; i++) {
            Row row = withBlanks.get(i);
            boolean fullOfWords = row.filled() >= Math.max(2, width) && count(row, Cells::isValue) == 0;
            boolean repeated = Arrays.equals(row.cells(), rows.get(0).cells());
            if (withBlanks.get(i - 1).blank() && fullOfWords && count(row, Cells::isWord) > 0 && !repeated) {
                start = rows.indexOf(row) < rows.size() / 2 ? rows.indexOf(row) : start;
            }
            dataRows += isData(row) && isWide(row) ? 1 : 0;
        }
        return start;
    }

    private void detect(int start, Consumer<String> warnings) {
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
        int first = best < 0 ? row : best;
        if (first > 0) {
            warnings.accept("The table was taken to start on line "
                    + rows.get(first).line() + ", and the lines above it were skipped." + REMEDY);
        }
        if (best >= 0) {
            useHeader(best, warnings);
        } else {
            useNoHeader(row);
            warnings.accept("Line " + firstDataLine + " holds values, not names, so the columns are called"
                    + " \"Column 1\" and so on." + REMEDY);
        }
    }

    /** Names may be numbers; a header that is too narrow is kept, so that the first row is reported. */
    private int headerWithoutFullRowOfWords(int firstData) {
        Row row = rows.get(firstData);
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

    private void useHeader(int index, Consumer<String> warnings) {
        names = new ArrayList<>();
        for (String cell : rows.get(index).cells()) {
            names.add(cell.replaceAll("\\R\\s*", " "));
        }
        names.set(0, names.get(0).replaceFirst("^# +(?!of )", ""));
        int next = index + 1;
        while (next < rows.size() - 1 && next <= index + 2 && isUnits(rows.get(next))) {
            warnings.accept("Line " + rows.get(next).line() + " was skipped, because it holds no numbers and"
                    + " reads like a row of units.");
            next++;
        }
        firstDataLine = next < rows.size() ? rows.get(next).line() : Integer.MAX_VALUE;
    }

    /** One word in the only column of values may as well be a typing error, which must be reported. */
    private boolean isUnits(Row row) {
        int words = count(row, Cells::isWord);
        boolean marked =
                count(row, cell -> Cells.isWord(cell) && NO_NAME.matcher(cell).matches()) > 0;
        return words > 0 && count(row, Cells::isValue) == 0 && (valueColumns.cardinality() > 1 || marked);
    }

    private boolean isData(Row row) {
        return count(row, Cells::isValue) > 0 && count(row, Cells::isWord) == 0;
    }

    /** The first name may be empty, as it is above an index. */
    private boolean isWide(Row row) {
        return 2 * (row.filled() + (row.cell(0).isEmpty() ? 1 : 0)) > width;
    }

    private int count(Row row, Predicate<String> test) {
        return (int) valueColumns.stream().filter(c -> test.test(row.cell(c))).count();
    }

    private long score(Row row) {
        long distinctNames = Arrays.stream(row.cells())
                .limit(width)
                .filter(cell -> Cells.isWord(cell) && !NO_NAME.matcher(cell).matches())
                .distinct()
                .count();
        boolean timeName = Arrays.stream(row.cells()).anyMatch(TIME_NAME.asMatchPredicate());
        return distinctNames + (timeName ? 1 : 0) + width * namedColumnsIn(row);
    }

    private long namedColumnsIn(Row row) {
        return options.namedColumns().stream()
                .filter(name -> Arrays.stream(row.cells()).anyMatch(name.strip()::equalsIgnoreCase))
                .count();
    }
}
