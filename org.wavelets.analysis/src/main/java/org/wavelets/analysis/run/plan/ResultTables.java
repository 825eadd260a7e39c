package org.wavelets.analysis.run.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.table.AppendedTable;
import org.wavelets.analysis.table.ResultTable;
import org.wavelets.analysis.table.RowTable;

/** The tables of a run while they are being filled. */
final class ResultTables {
    private final Map<String, PlannedTable> planned = new LinkedHashMap<>();
    private final Map<String, ResultTable> open = new LinkedHashMap<>();

    ResultTables(List<PlannedTable> tables) {
        tables.forEach(table -> planned.put(table.spec().name(), table));
    }

    /** Creates the wanted tables, leaving the heap room for the computation. */
    void open(Job.Wanted wanted, int rowCount, long workingBytes, Host host) {
        planned.forEach((name, table) -> {
            if (wanted.tables().contains(name)) {
                open.put(
                        name,
                        table.spec().appended()
                                ? AppendedTable.create(table.spec(), rowCount, workingBytes, host)
                                : new RowTable(table.spec()));
            }
        });
    }

    PlannedTable planned(String name) {
        PlannedTable table = planned.get(name);
        if (table == null) {
            throw new IllegalArgumentException("The analysis has no table " + name);
        }
        return table;
    }

    boolean isOpen(String name) {
        return open.containsKey(name);
    }

    AppendedTable appended(String name) {
        return (AppendedTable) open.get(name);
    }

    RowTable rows(String name) {
        return (RowTable) open.get(name);
    }

    List<ResultTable> toList() {
        return List.copyOf(open.values());
    }
}
