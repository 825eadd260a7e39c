package org.wavelets.cli.csv;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.table.Schema;

/** The first pass over the rows: it counts them, checks their shape, finds their end and profiles every column. */
final class Survey {
    private static final int LONGEST_FOOTER = 50;
    private static final int LONGEST_TOTAL_LABEL = 16;
    private static final Pattern TOTAL = Pattern.compile(
            "((grand |sub)?totals?|totale|totaal|sum|summe|somme|gesamt|insgesamt|average|mean):?",
            Pattern.CASE_INSENSITIVE);

    private final Header header;
    private final int width;
    private final List<ColumnProfile> profiles = new ArrayList<>();
    private final RowLines lines = new RowLines();

    /** Rows that are a footer if no ordinary row follows them. */
    private final List<Row> footer = new ArrayList<>();

    private boolean totalsAreData;
    private int rowCount;
    private final Tally shortRows = new Tally();
    private final Tally innerBlanks = new Tally();

    private static final class Tally {
        private long count;
        private long firstLine;

        void add(long line, long lines) {
            firstLine = count == 0 ? line : firstLine;
            count += lines;
        }
    }

    Survey(Rows rows, Header header) {
        this.header = header;
        width = header.names().size();
        header.names().forEach(name -> profiles.add(new ColumnProfile()));
        long blanks = 0;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.blank()) {
                blanks++;
                continue;
            }
            if (footer.size() < LONGEST_FOOTER && (isNote(row) || isNewTotal(row))) {
                footer.add(row);
                continue;
            }
            if (blanks > 0 && rowCount > 0) {
                innerBlanks.add(row.line() - blanks, blanks);
            }
            blanks = 0;
            for (Row held : footer) {
                totalsAreData |= isTotal(held);
                add(held);
            }
            footer.clear();
            add(row);
        }
    }

    int rowCount() {
        return rowCount;
    }

    RowLines lines() {
        return lines;
    }

    List<ColumnProfile> profiles() {
        return profiles;
    }

    /** Tells the user about every line that was not taken as it stands. */
    void report(Consumer<String> warnings) {
        if (!footer.isEmpty()) {
            warnings.accept(Messages.format(
                    "The table was taken to end above line %d (%s), which reads like a total or a note.",
                    footer.get(0).line(), Cells.quote(footer.get(0).label())));
        }
        if (shortRows.count > 0) {
            warnings.accept(Messages.format(
                    "Cells are lacking at the end of %s (first on line %d), and count as missing. Check that the file"
                            + " is complete.",
                    Messages.count(shortRows.count, "row"), shortRows.firstLine));
        }
        if (innerBlanks.count > 0 && profiles.stream().noneMatch(column -> column.kind(false) == Schema.Kind.TIME)) {
            warnings.accept(Messages.format(
                    "Skipped %s inside the table (first on line %d). To mark a missing value, write NA.",
                    Messages.count(innerBlanks.count, "empty line"), innerBlanks.firstLine));
        }
    }

    private void add(Row row) {
        if (row.width() > width) {
            throw new DataException(Messages.format(
                    "Line %d has %s, but the header names %s. Put cells that contain the separator in quotation"
                            + " marks, or give --separator or --header-line.",
                    row.line(), Messages.count(row.width(), "cell"), Messages.count(width, "column")));
        }
        if (row.cells().length < width
                && !header.names().get(row.cells().length).isEmpty()) {
            shortRows.add(row.line(), 1);
        }
        Limits.requireAtMost(rowCount + 1L, Limits.MAX_ROWS, "rows");
        lines.add(rowCount++, row.line());
        for (int column = 0; column < width; column++) {
            profiles.get(column).add(row.cell(column), row.line());
        }
    }

    /** In a file of one column, a lone word at the end is more likely a mistake, which must be reported. */
    private boolean isNote(Row row) {
        String first = row.cell(0);
        if (width == 1) {
            return first.startsWith("```");
        }
        boolean alone = row.width() == 1 && (header.holdsValues(0) || row.cells().length < width);
        return (alone || first.startsWith("# ") && header.holdsValues(0)) && Cells.isWord(first);
    }

    /** A label that comes again, or among the rows, names a group. */
    private boolean isNewTotal(Row row) {
        return !totalsAreData
                && isTotal(row)
                && footer.stream().noneMatch(held -> held.label().equals(row.label()));
    }

    private static boolean isTotal(Row row) {
        String label = row.label();
        return label.length() > 2
                && label.length() <= LONGEST_TOTAL_LABEL
                && Character.isLetter(label.charAt(2))
                && TOTAL.matcher(label).matches();
    }
}
