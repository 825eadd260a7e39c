package org.wavelets.analysis.node.pair;

import java.util.List;
import java.util.function.Function;
import org.wavelets.analysis.run.Columns;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;

/**
 * A quantity of the running table, which gets a column for each level.
 *
 * @param <T> one level's running results
 * @param name the quantity's name
 * @param firstLevel the finest level that has it
 * @param values picks it from them
 */
public record RunningColumn<T>(String name, int firstLevel, Function<T, double[]> values) {
    /** A quantity of every level. */
    public RunningColumn(String name, Function<T, double[]> values) {
        this(name, 1, values);
    }

    public static <T> TableLayout layout(List<RunningColumn<T>> columns, int levels) {
        return TableLayout.appended(
                TableLayout.RUNNING,
                columns.stream()
                        .flatMap(column ->
                                Columns.perLevel(column.name, levels).stream().skip(column.firstLevel - 1))
                        .toList());
    }

    /** Fills one level's columns. The first column is the strength of the link, which the warnings look at. */
    static <T> void put(List<RunningColumn<T>> columns, int level, T results, Output output, PairWarnings warnings) {
        for (RunningColumn<T> column : columns) {
            if (level < column.firstLevel) {
                continue;
            }
            double[] values = column.values.apply(results);
            if (column == columns.get(0)) {
                warnings.noteRunning(level, values);
            }
            output.put(TableLayout.RUNNING, Columns.atLevel(column.name, level), values);
        }
    }
}
