package org.wavelets.cli.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavelets.analysis.DataException;

/**
 * The first records of a file, split at one separator.
 *
 * @param separator the separator
 * @param rows the records, blank ones included
 * @param fault what ended the sample early, or null
 */
record Sample(char separator, List<Row> rows, DataException fault) {
    private static final int MOST_ROWS = 400;
    private static final int MOST_CHARACTERS = 500_000;
    private static final int FEWEST_ROWS = 6;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\R", Pattern.CASE_INSENSITIVE);
    private static final Pattern COMMENT = Pattern.compile("#([ #].*)?");

    /** Commas come last, because they also stand inside the numbers of files with other separators. */
    private static final String SEPARATORS = "\t;|,";

    private static final double NEARLY_AS_GOOD = 0.9;

    /** Splits at the separator that the user gave, that the file names, or that gives rows of equal width. */
    static Sample of(TextSource text, CsvOptions options) throws IOException {
        char[] head = new char[16];
        Matcher hint =
                EXCEL_HINT.matcher(new String(head, 0, Math.max(0, text.rewind().read(head))));
        boolean hinted = hint.lookingAt();
        int firstLine =
                Math.max(hinted ? 2 : 1, options.headerLine() == null ? leadingComments(text) : options.headerLine());
        if (options.separator() != null || hinted) {
            return read(text, options.separator() == null ? hint.group(1).charAt(0) : options.separator(), firstLine);
        }
        return detect(text, firstLine);
    }

    /** Comments need not be CSV, so the sample starts at the last, which may hold the column names. */
    private static int leadingComments(TextSource text) throws IOException {
        char[] head = new char[MOST_CHARACTERS];
        int length = text.rewind().read(head);
        return (int) new String(head, 0, Math.max(0, length))
                .lines()
                .takeWhile(COMMENT.asMatchPredicate())
                .count();
    }

    private static Sample detect(TextSource text, int firstLine) throws IOException {
        Sample best = null;
        Sample faulty = null;
        for (char separator : SEPARATORS.toCharArray()) {
            Sample sample = read(text, separator, firstLine);
            faulty = sample.fault == null ? faulty : sample;
            if (best == null || sample.beats(best)) {
                best = sample;
            }
        }
        Sample whole = read(text, Rows.NO_SEPARATOR, firstLine);
        if (best.evenRows() > 0) {
            return best.separator == ',' && whole.isOneColumnWithCommas() ? whole : best;
        }
        Sample spaced = read(text, ' ', firstLine);
        if (spaced.evenRows() > 0 && spaced.valueRows() > whole.valueRows()) {
            return spaced;
        }
        // A table that breaks off early must not pass for a single column.
        return faulty == null ? whole : faulty;
    }

    private static Sample read(TextSource text, char separator, int firstLine) throws IOException {
        Rows source = new Rows(text.rewind(), separator, firstLine);
        List<Row> rows = new ArrayList<>();
        long characters = 0;
        int filledRows = 0;
        try {
            for (Row row = source.next(); row != null; row = source.next()) {
                if (!row.blank()
                        || !rows.isEmpty() && !rows.get(rows.size() - 1).blank()) {
                    rows.add(row);
                }
                filledRows += row.blank() ? 0 : 1;
                for (String cell : row.cells()) {
                    characters += row.blank() ? 0 : cell.length() + 1;
                }
                if (filledRows == MOST_ROWS || characters > MOST_CHARACTERS && filledRows >= FEWEST_ROWS) {
                    break;
                }
            }
        } catch (DataException fault) {
            return new Sample(separator, rows, fault);
        }
        return new Sample(separator, rows, null);
    }

    /** The later half of the records that are not blank, which lies below any title and header. */
    List<Row> body() {
        List<Row> filled = rows.stream().filter(row -> !row.blank()).toList();
        return filled.subList(filled.size() / 2, filled.size());
    }

    /** The commonest number of cells in the body. */
    int width() {
        Map<Integer, Integer> counts = new HashMap<>();
        body().forEach(row -> counts.merge(row.cells().length, 1, Integer::sum));
        return counts.entrySet().stream()
                .max(Map.Entry.<Integer, Integer>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** A text column may hold an earlier separator in every row; splitting there leaves fewer values. */
    private boolean beats(Sample earlier) {
        return evenRows() * NEARLY_AS_GOOD > earlier.evenRows()
                || evenRows() > 0 && evenRows() >= earlier.evenRows() && valueCells() > earlier.valueCells();
    }

    private long valueCells() {
        return body().stream()
                .flatMap(row -> Arrays.stream(row.cells()))
                .filter(Cells::isValue)
                .count();
    }

    private long evenRows() {
        int width = width();
        return width < 2
                ? 0
                : rows.stream().filter(row -> row.cells().length == width).count();
    }

    private long valueRows() {
        return body().stream().filter(row -> Cells.isValue(row.label())).count();
    }

    /** A name without a comma, right above numbers such as 12,5. */
    private boolean isOneColumnWithCommas() {
        List<Row> filled = rows.stream().filter(row -> !row.blank()).toList();
        for (int i = 1; i < filled.size(); i++) {
            if (NumberText.parse(filled.get(i).label()) != null) {
                String name = filled.get(i - 1).label();
                return name.indexOf(',') < 0 && fault == null && 2 * valueRows() > body().size();
            }
        }
        return false;
    }
}
