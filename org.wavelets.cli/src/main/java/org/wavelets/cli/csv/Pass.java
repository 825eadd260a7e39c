package org.wavelets.cli.csv;

import java.util.Collections;
import java.util.Iterator;
import java.util.Set;
import org.wavelets.analysis.DataException;
import org.wavelets.cli.csv.layout.Alignment;
import org.wavelets.cli.csv.layout.FileLayout;
import org.wavelets.cli.csv.text.FileRow;
import org.wavelets.cli.csv.text.FileRows;

/** A later pass over a surveyed file. It gives the table's rows, and must be asked for no more than there are. */
final class Pass {
    private final FileRows rows;
    private final FileLayout layout;
    private final Alignment alignment;
    private final Set<Long> skipped;
    private Iterator<FileRow> periods = Collections.emptyIterator();

    Pass(FileRows rows, FileLayout layout, Set<Long> skipped) {
        this.rows = rows;
        this.layout = layout;
        this.alignment = layout.alignment();
        this.skipped = skipped;
    }

    FileRow next() {
        if (layout.periods().isEmpty()) {
            return nextWritten();
        }
        if (!periods.hasNext()) {
            periods = layout.tableRows(nextWritten()).iterator();
        }
        return periods.next();
    }

    private FileRow nextWritten() {
        for (FileRow row = rows.next(); row != null; row = rows.next()) {
            if (!row.blank() && (skipped.isEmpty() || !skipped.contains(row.line()))) {
                return alignment.placed(row);
            }
        }
        throw new DataException("The file became shorter while it was being read. Run the command again.");
    }
}
