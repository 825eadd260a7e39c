package org.wavelets.cli.csv;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.table.Schema;
import org.wavelets.cli.csv.layout.Alignment;
import org.wavelets.cli.csv.layout.FileLayout;
import org.wavelets.cli.csv.layout.Interruptions;
import org.wavelets.cli.csv.layout.LineTally;
import org.wavelets.cli.csv.layout.RowShapes;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.FileRows;
import org.wavelets.cli.csv.text.MissingText;
import org.wavelets.cli.csv.text.Remarks;

/** The first pass over the rows: it counts them, checks their shape, finds their end and profiles every column. */
final class Survey {
    private static final int LONGEST_FOOTER = 50;

    private final FileLayout layout;
    private final Interruptions interruptions;
    private final Alignment alignment;
    private final RowShapes shapes;
    private final List<ColumnProfile> profiles = new ArrayList<>();
    private final RowLines lines = new RowLines();

    /** Rows that are a footer if no ordinary row follows them. */
    private final List<FileRow> footer = new ArrayList<>();

    /** The lines among the rows that later passes leave out too. */
    private final Set<Long> skipped = new HashSet<>();

    private final LineTally innerBlanks = new LineTally();
    private final LineTally repeatedHeaders = new LineTally();
    private long blanks;
    private boolean footerIsSetApart;
    private boolean totalsAreData;
    private long secondTableLine;
    private int rowCount;
    private int rowsToLastValue;

    Survey(FileRows rows, FileLayout layout) {
        this.layout = layout;
        interruptions = new Interruptions(layout);
        alignment = layout.alignment();
        shapes = new RowShapes(layout);
        layout.tableNames().forEach(name -> profiles.add(new ColumnProfile()));
        for (FileRow row = rows.next(); row != null && secondTableLine == 0; row = rows.next()) {
            take(row);
        }
    }

    /** The months to come in a table's last year are no rows. */
    int rowCount() {
        return layout.periods().isPresent() ? rowsToLastValue : rowCount;
    }

    RowLines lines() {
        return lines;
    }

    List<ColumnProfile> profiles() {
        return profiles;
    }

    Set<Long> skipped() {
        return skipped;
    }

    /** Tells the user about every line that was not taken as it stands. */
    void report(Remarks remarks) {
        if (secondTableLine > 0) {
            remarks.warn(Messages.format(
                    "A second table starts on line %d, and was left out with all below it. To read that one, give"
                            + " --header-line %d. If it goes on with the first, delete the lines between them.",
                    footer.get(0).line(), secondTableLine));
        } else if (!footer.isEmpty()) {
            remarks.note(Messages.format(
                    "The table was taken to end above line %d (%s), which reads like a total or a note.",
                    footer.get(0).line(), CellText.quote(footer.get(0).label())));
        }
        if (repeatedHeaders.count() > 0 && layout.periods().isEmpty()) {
            remarks.warn(Messages.format(
                    "The column names come again on line %d, and the rows below were taken to go on with those above."
                            + " If they are a second table, put it in a file of its own, or give --header-line %1$d.",
                    repeatedHeaders.firstLine()));
        }
        shapes.report(remarks);
        boolean timed = layout.periods().isPresent()
                || profiles.stream().anyMatch(column -> column.kind(false) == Schema.Kind.TIME);
        if (innerBlanks.count() > 0 && !timed) {
            remarks.warn(Messages.format(
                    "Skipped %s inside the table (first on line %d). To mark a missing value, write NA.",
                    Messages.count(innerBlanks.count(), "empty line"), innerBlanks.firstLine()));
        }
    }

    private void take(FileRow row) {
        if (row.blank()) {
            blanks++;
        } else if (blanks == 0 && footer.isEmpty() && interruptions.isOrdinary(row)) {
            add(row);
        } else if (interruptions.isComment(row)) {
            skipped.add(row.line());
        } else if (footer.isEmpty() && interruptions.repeatsHeader(row)) {
            skipped.add(row.line());
            repeatedHeaders.add(row.line(), 1);
            blanks = 0;
        } else if (mayBeFooter(row)) {
            footerIsSetApart |= blanks > 0 || interruptions.repeatsHeader(row) || !fits(row);
            footer.add(row);
        } else if (footerIsSetApart && rowCount > 0 && !footer.stream().allMatch(Interruptions::isTotal)) {
            secondTableLine = footer.get(footer.size() - 1).line();
        } else {
            resume(row);
        }
    }

    private boolean mayBeFooter(FileRow row) {
        if (footer.size() >= LONGEST_FOOTER && !footerIsSetApart) {
            return false;
        }
        boolean belowRows = rowCount > 0 && (blanks > 0 || footerIsSetApart);
        return interruptions.isNote(row, belowRows)
                || !footer.isEmpty() && interruptions.repeatsHeader(row)
                || isNewTotal(row);
    }

    private boolean fits(FileRow row) {
        return layout.periods().isEmpty() || layout.periods().get().fits(row);
    }

    /** An ordinary row shows that those held back were rows too. */
    private void resume(FileRow row) {
        if (blanks > 0 && rowCount > 0) {
            innerBlanks.add(row.line() - blanks, blanks);
        }
        blanks = 0;
        for (FileRow held : footer) {
            totalsAreData |= Interruptions.isTotal(held);
            if (fits(held)) {
                add(held);
            } else {
                skipped.add(held.line());
            }
        }
        footer.clear();
        footerIsSetApart = false;
        add(row);
    }

    private void add(FileRow written) {
        if (rowCount > 0 && interruptions.isAnotherHeader(written)) {
            throw new DataException(Messages.format(
                    "Line %d (%s) has words where the table has numbers. If a second table starts there, put an empty"
                            + " line above it, or read it with --header-line %1$d. Otherwise correct the line.",
                    written.line(), CellText.quote(written.label())));
        }
        FileRow row = alignment.placed(written);
        shapes.check(row);
        if (layout.periods().isEmpty()) {
            profile(row);
            return;
        }
        for (FileRow period : layout.tableRows(row)) {
            profile(period);
            rowsToLastValue = MissingText.matches(period.cell(profiles.size() - 1)) ? rowsToLastValue : rowCount;
        }
    }

    private void profile(FileRow row) {
        Limits.requireAtMost(rowCount + 1L, Limits.MAX_ROWS, "rows");
        lines.add(rowCount++, row.line());
        for (int column = 0; column < profiles.size(); column++) {
            profiles.get(column).add(row.cell(column), row.line());
        }
    }

    /** A label that comes again, or among the rows, names a group. */
    private boolean isNewTotal(FileRow row) {
        return !totalsAreData
                && Interruptions.isTotal(row)
                && footer.stream().noneMatch(held -> held.label().equals(row.label()));
    }
}
