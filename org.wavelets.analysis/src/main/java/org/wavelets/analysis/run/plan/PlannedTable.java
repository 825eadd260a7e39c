package org.wavelets.analysis.run.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wavelets.analysis.Names;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.table.TableSpec;

/** An analysis' table with its final columns, for the selected groups and series. */
final class PlannedTable {
    private static final List<String> SUBJECT_COLUMNS = List.of("Series", "Reference");

    private final TableLayout layout;
    private final Map<String, Integer> places = new HashMap<>();
    private final TimeColumns timeColumns;
    private final TableSpec spec;

    PlannedTable(TableLayout layout, Analysis analysis, Selection selection, Schema schema) {
        this.layout = layout;
        timeColumns = new TimeColumns(layout);
        layout.columns().forEach(column -> places.put(column.name(), places.size()));
        timeColumns.columns().forEach(column -> places.put(column.name(), places.size()));
        boolean appended = layout.shape() == TableLayout.Shape.APPENDED;
        spec = new TableSpec(
                layout.name(),
                appended,
                appended ? appendedColumns(analysis, selection, schema) : ownColumns(analysis, selection, schema));
    }

    TableLayout layout() {
        return layout;
    }

    TableSpec spec() {
        return spec;
    }

    /** The number of the analysis' own columns, with those in the units of time. */
    int width() {
        return places.size();
    }

    TimeColumns timeColumns() {
        return timeColumns;
    }

    boolean has(String column) {
        return places.containsKey(column);
    }

    /** A column's place among the analysis' own. */
    int place(String column) {
        Integer place = places.get(column);
        if (place == null) {
            throw new IllegalArgumentException("Table " + layout.name() + " has no column " + column);
        }
        return place;
    }

    private List<OutputColumn> appendedColumns(Analysis analysis, Selection selection, Schema schema) {
        Set<String> taken = new HashSet<>(schema.names());
        List<OutputColumn> columns = new ArrayList<>();
        for (Selection.Subject subject : selection.subjects()) {
            String prefix = analysis instanceof Analysis.OfColumns
                    ? ""
                    : subject.names().get(0) + " ";
            for (OutputColumn column : layout.columns()) {
                columns.add(column.withName(Names.claim((prefix + column.name()).strip(), taken)));
            }
        }
        return columns;
    }

    // The fixed names are claimed first, so that it is a group column that gives way.
    private List<OutputColumn> ownColumns(Analysis analysis, Selection selection, Schema schema) {
        boolean paired = analysis instanceof Analysis.OfPair || analysis instanceof Analysis.OfAllPairs;
        List<String> subjectColumns = SUBJECT_COLUMNS.subList(0, paired ? 2 : 1);
        Set<String> taken = new HashSet<>(places.keySet());
        taken.addAll(subjectColumns);
        List<OutputColumn> columns = new ArrayList<>();
        for (int group : selection.groups()) {
            columns.add(OutputColumn.copy(Names.claim(schema.column(group).name(), taken), group));
        }
        subjectColumns.forEach(name -> columns.add(OutputColumn.text(name)));
        for (OutputColumn column : layout.columns()) {
            columns.add(column.type() == OutputColumn.Type.COPY ? selection.momentColumn(column.name()) : column);
        }
        columns.addAll(timeColumns.columns());
        return columns;
    }
}
