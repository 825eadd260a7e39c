package org.wavelets.analysis.run.plan;

import java.util.List;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Result;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.table.TableSpec;
import org.wavelets.core.work.Cancellation;

/** The job that applies an analysis to every selected series of a table. */
public final class Plan implements Job {
    private final Analysis analysis;
    private final InputSettings settings;
    private final Schema schema;
    private final Selection selection;
    private final List<PlannedTable> tables;

    /** Fits the analysis to the table's columns, or throws an AnalysisException that says why it does not fit. */
    public Plan(Analysis analysis, InputSettings settings, Schema schema) {
        this.analysis = analysis;
        this.settings = settings;
        this.schema = schema;
        this.selection = new Selection(analysis, settings, schema);
        this.tables = analysis.tables().stream()
                .map(layout -> new PlannedTable(layout, analysis, selection, schema))
                .toList();
    }

    @Override
    public List<TableSpec> tables() {
        return tables.stream().map(PlannedTable::spec).toList();
    }

    @Override
    public List<String> guesses() {
        return selection.guesses();
    }

    @Override
    public InputTable newInput(long expectedRows) {
        return new InputTable(selection.request(settings), expectedRows);
    }

    @Override
    public Result run(InputTable input, Wanted wanted, Host host) {
        if (input.rowCount() == 0) {
            throw new DataException("The table has no rows, so there is no series to analyse. Check its source.");
        }
        try {
            return Cancellation.callWith(host::isCancelled, () -> new Run(this, input, wanted, host).execute());
        } catch (OutOfMemoryError e) {
            throw Limits.heapFilled();
        }
    }

    Analysis analysis() {
        return analysis;
    }

    Schema schema() {
        return schema;
    }

    Selection selection() {
        return selection;
    }

    List<PlannedTable> plannedTables() {
        return tables;
    }

    InputSettings settings() {
        return settings;
    }
}
