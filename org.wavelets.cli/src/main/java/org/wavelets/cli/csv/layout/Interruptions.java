package org.wavelets.cli.csv.layout;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.MissingText;

/** Tells a table's rows from what else may stand among and below them. */
public record Interruptions(FileLayout layout) {
    private static final int LONGEST_TOTAL_LABEL = 16;
    private static final Pattern TOTAL = Pattern.compile(
            "((grand |sub)?totals?|totale|totaal|sum|summe|somme|gesamt|insgesamt|average|mean):?",
            Pattern.CASE_INSENSITIVE);

    /** Settles nearly every row at a glance: one that starts and ends with a digit is no comment, note or total. */
    public boolean isOrdinary(FileRow row) {
        return layout.periods().isEmpty()
                && row.cells().length == layout.width()
                && startsWithDigit(row.cell(0))
                && startsWithDigit(row.cell(layout.width() - 1))
                && layout.width() > 1
                && !startsWithDigit(layout.names().get(0));
    }

    /** In a column of text, a # may start a value. */
    public boolean isComment(FileRow row) {
        String first = row.cell(0);
        return Comments.starts(first) && (startsWithValues() || layout.isSpaced() && first.equals("#"));
    }

    public boolean repeatsHeader(FileRow row) {
        for (FileRow header : layout.headerRows()) {
            if (header.cell(0).equals(row.cell(0)) && Arrays.equals(header.cells(), row.cells())) {
                return true;
            }
        }
        return false;
    }

    /** In a file of one column, a lone word at the end is more likely a mistake, which must be reported. */
    public boolean isNote(FileRow row, boolean setApart) {
        String first = row.cell(0);
        if (layout.width() == 1) {
            return first.startsWith("```") || setApart && CellText.isWord(first);
        }
        if (layout.periods().isPresent() && !layout.periods().get().fits(row)) {
            return true;
        }
        boolean alone = row.width() == 1 && (startsWithValues() || row.cells().length < layout.width());
        boolean sentence = startsWithValues() && (setApart || layout.isSpaced()) && !startsWithDigit(first);
        return (alone || sentence) && CellText.isWord(first) || setApart && wordsForValues(row) > 0;
    }

    /** Whether it has names where the table has values. */
    public boolean isAnotherHeader(FileRow row) {
        return wordsForValues(row) > 1;
    }

    public static boolean isTotal(FileRow row) {
        String label = row.label();
        return label.length() > 2
                && label.length() <= LONGEST_TOTAL_LABEL
                && Character.isLetter(label.charAt(2))
                && TOTAL.matcher(label).matches();
    }

    /** The words in the columns of values, or 0 if any of these holds a value. */
    private int wordsForValues(FileRow row) {
        int words = 0;
        for (int column = layout.valueColumns().length() - 1;
                column >= 0;
                column = layout.valueColumns().previousSetBit(column - 1)) {
            String cell = row.cell(column);
            if (startsWithDigit(cell) || CellText.isValue(cell)) {
                return 0;
            }
            words += MissingText.matches(cell) ? 0 : 1;
        }
        return words;
    }

    private boolean startsWithValues() {
        return layout.valueColumns().get(0);
    }

    /** Settles nearly every row without parsing it. */
    private static boolean startsWithDigit(String cell) {
        int at = cell.startsWith("-") ? 1 : 0;
        return at < cell.length() && cell.charAt(at) >= '0' && cell.charAt(at) <= '9';
    }
}
