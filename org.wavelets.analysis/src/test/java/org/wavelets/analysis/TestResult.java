package org.wavelets.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import org.wavelets.analysis.run.Result;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.ResultTable;
import org.wavelets.analysis.table.RowCursor;

/** A run's tables, copied into lists. Numbers, integers and flags are all doubles, and a missing cell is null. */
public final class TestResult {
    private final Map<String, Map<String, List<Object>>> tables = new LinkedHashMap<>();
    private final List<String> warnings;
    private final List<String> notes;
    private final Optional<byte[]> plot;

    TestResult(Result result, BiFunction<Integer, Integer, Object> inputCell) {
        warnings = result.warnings();
        notes = result.notes();
        plot = result.plot();
        for (ResultTable table : result.tables()) {
            List<OutputColumn> specs = table.spec().columns();
            Map<String, List<Object>> columns = new LinkedHashMap<>();
            specs.forEach(spec -> columns.put(spec.name(), new ArrayList<>()));
            for (RowCursor cursor = table.rows(); cursor.next(); ) {
                for (int index = 0; index < specs.size(); index++) {
                    OutputColumn spec = specs.get(index);
                    columns.get(spec.name()).add(cursor.isMissing(index) ? null : cell(cursor, index, spec, inputCell));
                }
            }
            tables.put(table.spec().name(), columns);
        }
    }

    public List<String> tableNames() {
        return List.copyOf(tables.keySet());
    }

    public List<String> columnNames(String table) {
        return List.copyOf(tables.get(table).keySet());
    }

    public List<Object> cells(String table, String column) {
        return Objects.requireNonNull(tables.get(table).get(column), () -> column + " is not in " + columnNames(table));
    }

    /** A numeric column, with NaN for missing cells. */
    public double[] numbers(String table, String column) {
        return cells(table, column).stream()
                .mapToDouble(cell -> cell == null ? Double.NaN : (Double) cell)
                .toArray();
    }

    public List<String> warnings() {
        return warnings;
    }

    /** Whether any warning contains the text. */
    public boolean warns(String text) {
        return warnings.stream().anyMatch(warning -> warning.contains(text));
    }

    public List<String> notes() {
        return notes;
    }

    /** Whether any note contains the text. */
    public boolean notes(String text) {
        return notes.stream().anyMatch(note -> note.contains(text));
    }

    public Optional<byte[]> plot() {
        return plot;
    }

    private static Object cell(
            RowCursor cursor, int index, OutputColumn spec, BiFunction<Integer, Integer, Object> inputCell) {
        return switch (spec.type()) {
            case TEXT -> cursor.text(index);
            case COPY -> inputCell.apply(spec.source(), (int) cursor.number(index));
            default -> cursor.number(index);
        };
    }
}
