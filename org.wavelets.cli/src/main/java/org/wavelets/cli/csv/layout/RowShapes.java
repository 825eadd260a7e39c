package org.wavelets.cli.csv.layout;

import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.Remarks;

/** Watches the number of cells in each row, since one too many or too few puts values under the wrong names. */
public final class RowShapes {
    private final FileLayout layout;

    /** The cells that a row needs, to reach the last column with a name or with values. */
    private final int needed;

    /** The cells that rows have, counting the empty ones that some programs end each row with. */
    private final int usual;

    private final LineTally shortRows = new LineTally();
    private final LineTally longRows = new LineTally();
    private long lastLine;

    public RowShapes(FileLayout layout) {
        this.layout = layout;
        int named = layout.width();
        while (named > 0 && layout.names().get(named - 1).isEmpty()) {
            named--;
        }
        needed = Math.max(named, layout.valueColumns().length());
        usual = Math.max(needed, layout.sample().width());
    }

    public void check(FileRow row) {
        if (row.width() > layout.width()) {
            boolean mayBeLabelled = lastLine == 0 && row.width() == layout.width() + 1;
            throw new DataException(Messages.format(
                            "Line %d has %s, but the header names %s. Put cells that contain the separator in quotation"
                                    + " marks, or give --separator. If a table starts there, give its --header-line.",
                            row.line(), Messages.count(row.width(), "cell"), Messages.count(layout.width(), "column"))
                    + (mayBeLabelled
                            ? " If every row has one more, such as a label, add its name to the header."
                            : ""));
        }
        if (row.cells().length < needed) {
            shortRows.add(row.line(), 1);
        } else if (row.cells().length > usual && row.width() >= needed) {
            // An empty cell beyond the table may be the last column's, pushed out by a separator inside a number.
            longRows.add(row.line(), 1);
        }
        lastLine = row.line();
    }

    public void report(Remarks remarks) {
        boolean onlyMonthsToCome = layout.periods().isPresent()
                && layout.width() == layout.valueColumns().length()
                && shortRows.firstLine() == lastLine;
        if (shortRows.count() > 0 && !onlyMonthsToCome) {
            remarks.warn(Messages.format(
                    "Cells are lacking in %s (first on line %d), and the last columns count as missing there. If an"
                            + " earlier one is lacking, the values after it stand under the wrong names: write NA for"
                            + " it. Check that the file is complete.",
                    Messages.count(shortRows.count(), "row"), shortRows.firstLine()));
        }
        if (longRows.count() > 0) {
            remarks.warn(Messages.format(
                    "There is a separator too many in %s (first on line %d). If it lies inside a cell, the values"
                            + " after it stand under the wrong names: put that cell in quotation marks.",
                    Messages.count(longRows.count(), "row"), longRows.firstLine()));
        }
    }
}
