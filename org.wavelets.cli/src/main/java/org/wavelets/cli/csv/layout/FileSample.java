package org.wavelets.cli.csv.layout;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavelets.analysis.DataException;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.FileRows;
import org.wavelets.cli.csv.text.NumberText;
import org.wavelets.cli.csv.text.TextSource;

/**
 * The first records of a file, split at one separator.
 *
 * @param separator the separator
 * @param rows the records, blank ones included
 * @param fault what ended the sample early, or null
 * @param comments those above the records
 */
public record FileSample(char separator, List<FileRow> rows, DataException fault, Comments comments) {
    private static final int MOST_ROWS = 400;
    private static final int MOST_CHARACTERS = 500_000;
    private static final int FEWEST_ROWS = 6;

    /** Fewer rows of values may be the details of an export, above its table. */
    private static final int FEWEST_ROWS_OF_A_TABLE = 8;

    private static final int CELLS_LOOKED_AT = 16;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=(.)\"?\\R", Pattern.CASE_INSENSITIVE);

    /** Commas come last, because they also stand inside the numbers of files with other separators. */
    private static final String SEPARATORS = "\t;|,";

    private static final double NEARLY_AS_GOOD = 0.9;

    /** Splits at the separator that the user gave, that the file names, or that gives rows of equal width. */
    static FileSample of(TextSource text, CsvOptions options) throws IOException {
        char[] head = new char[16];
        Matcher hint =
                EXCEL_HINT.matcher(new String(head, 0, Math.max(0, text.rewind().read(head))));
        boolean hinted = hint.lookingAt();
        Comments comments =
                options.headerLine() == null || options.headerLine() == 0 ? Comments.of(text) : Comments.NONE;
        int firstLine =
                Math.max(hinted ? 2 : comments.count() + 1, Objects.requireNonNullElse(options.headerLine(), 0));
        FileSample sample = options.separator() != null || hinted
                ? read(text, options.separator() == null ? hint.group(1).charAt(0) : options.separator(), firstLine)
                : detect(text, firstLine, comments);
        return new FileSample(sample.separator, sample.rows, sample.fault, comments);
    }

    private static FileSample detect(TextSource text, int firstLine, Comments comments) throws IOException {
        FileSample best = null;
        FileSample faulty = null;
        for (char separator : SEPARATORS.toCharArray()) {
            FileSample sample = read(text, separator, firstLine);
            faulty = sample.fault == null ? faulty : sample;
            if (best == null || sample.beats(best)) {
                best = sample;
            }
        }
        FileSample whole = read(text, FileRows.NO_SEPARATOR, firstLine);
        FileSample spaced = read(text, ' ', firstLine);
        if (best.evenRows() > 0 && !best.splitsOnlyProse(spaced)) {
            return best.separator == ',' && whole.isOneColumnWithCommas(comments) ? whole : best;
        }
        if (spaced.evenRows() > 0 && spaced.valueRows() > whole.valueRows()) {
            return spaced;
        }
        // A table that breaks off early must not pass for a single column.
        return faulty == null ? whole : faulty;
    }

    private static FileSample read(TextSource text, char separator, int firstLine) throws IOException {
        FileRows source = new FileRows(text.rewind(), separator, firstLine);
        List<FileRow> rows = new ArrayList<>();
        long characters = 0;
        int filledRows = 0;
        try {
            for (FileRow row = source.next(); row != null; row = source.next()) {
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
            return new FileSample(separator, firstTable(rows), fault, Comments.NONE);
        }
        return new FileSample(separator, firstTable(rows), null, Comments.NONE);
    }

    /** What follows a run of rows of values and then text is a note or another table, and must not shape this one. */
    private static List<FileRow> firstTable(List<FileRow> rows) {
        int run = 0;
        for (int index = 0; index < rows.size(); index++) {
            FileRow row = rows.get(index);
            long values = Arrays.stream(row.cells())
                    .limit(CELLS_LOOKED_AT)
                    .filter(CellText::isValue)
                    .count();
            boolean isRow = values > 1 && 2 * values > Math.min(row.filled(), CELLS_LOOKED_AT)
                    || values > 0 && CellText.isValue(row.cell(0));
            boolean setApart = index > 0 && rows.get(index - 1).blank() || values == 0;
            if (run >= FEWEST_ROWS_OF_A_TABLE && !isRow && setApart && CellText.isWord(row.cell(0))) {
                return rows.subList(0, index);
            }
            run = isRow ? run + 1 : row.blank() ? run : 0;
        }
        return rows;
    }

    /** A comma in a note is no reason to pass over rows of numbers with spaces between them. */
    private boolean splitsOnlyProse(FileSample spaced) {
        return valueCells() == 0 && spaced.evenRows() > evenRows() && spaced.valueCells() > 0;
    }

    /** The later half of the records that are not blank, which lies below any title and header. */
    List<FileRow> body() {
        List<FileRow> filled = rows.stream().filter(row -> !row.blank()).toList();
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
    private boolean beats(FileSample earlier) {
        return evenRows() * NEARLY_AS_GOOD > earlier.evenRows()
                || evenRows() > 0 && evenRows() >= earlier.evenRows() && valueCells() > earlier.valueCells();
    }

    private long valueCells() {
        return body().stream()
                .flatMap(row -> Arrays.stream(row.cells()))
                .filter(CellText::isValue)
                .count();
    }

    private long evenRows() {
        int width = width();
        return width < 2
                ? 0
                : rows.stream().filter(row -> row.cells().length == width).count();
    }

    private long valueRows() {
        return body().stream().filter(row -> CellText.isValue(row.label())).count();
    }

    /** A name without a comma, right above numbers such as 12,5. */
    private boolean isOneColumnWithCommas(Comments comments) {
        List<FileRow> filled = rows.stream().filter(row -> !row.blank()).toList();
        for (int i = comments.lastText().isEmpty() ? 1 : 0; i < filled.size(); i++) {
            if (NumberText.parse(filled.get(i).label()) != null) {
                String name = i == 0 ? comments.lastText() : filled.get(i - 1).label();
                if (i == 0 && name.contains(" ")) {
                    return false;
                }
                return name.indexOf(',') < 0 && fault == null && 2 * valueRows() > body().size();
            }
        }
        return false;
    }
}
