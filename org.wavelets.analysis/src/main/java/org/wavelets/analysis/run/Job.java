package org.wavelets.analysis.run;

import java.util.List;
import java.util.Set;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.TableSpec;

/** An analysis that is fitted to a table's columns. A host asks for its tables, fills its input, and runs it. */
public interface Job {
    /**
     * What a run should produce. Whatever is not wanted is not computed.
     *
     * @param tables the tables' names
     * @param picture the plot of one series, as a PNG image
     * @param view the plots of all, as a page's data
     */
    record Wanted(Set<String> tables, boolean picture, boolean view) {
        /** Without a view. */
        public Wanted(Set<String> tables, boolean picture) {
            this(tables, picture, false);
        }

        /** Whether figures are drawn in either form. */
        public boolean plot() {
            return picture || view;
        }

        public Wanted {
            tables = Set.copyOf(tables);
        }
    }

    /** The result tables, in the order of the node's ports. */
    List<TableSpec> tables();

    /** The guesses that were made, for the user to read. A run's notes start with them. */
    List<String> guesses();

    /** The empty columns for the host to fill. Pass 0 if the number of rows is not known. */
    InputTable newInput(long expectedRows);

    /** Runs on the filled input. Throws an AnalysisException for bad data, and a CancellationException if stopped. */
    Result run(InputTable input, Wanted wanted, Host host);
}
