package org.wavelets.analysis.run.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.wavelets.analysis.run.Levels;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.time.TimeUnits;

/** The columns at a table's end that repeat its periods and delays in the units of the series' time. */
final class TimeColumns {
    static final String BAND = "Band";
    static final String UNIT = "Time unit";

    private static final Pattern END = Pattern.compile("( lower| upper)?$");

    private final List<String> inRows = new ArrayList<>();
    private final boolean hasBand;

    TimeColumns(TableLayout layout) {
        List<String> names = layout.columns().stream().map(OutputColumn::name).toList();
        hasBand = names.contains(Levels.MIN_PERIOD) && names.contains(Levels.MAX_PERIOD);
        for (String name : names) {
            boolean period = hasBand && (Levels.MIN_PERIOD.equals(name) || Levels.MAX_PERIOD.equals(name));
            if (period || layout.durations().contains(END.matcher(name).replaceFirst(""))) {
                inRows.add(name);
            }
        }
    }

    List<OutputColumn> columns() {
        List<OutputColumn> columns = new ArrayList<>();
        if (hasBand) {
            columns.add(OutputColumn.text(BAND));
        }
        inRows.forEach(name -> columns.add(OutputColumn.number(inTime(name))));
        if (!inRows.isEmpty()) {
            columns.add(OutputColumn.text(UNIT));
        }
        return columns;
    }

    /** Fills a row's columns from its cells in rows. */
    void fill(Output.Row row, ToDoubleFunction<String> cell, TimeUnits units) {
        if (inRows.isEmpty()) {
            return;
        }
        inRows.forEach(name -> row.set(inTime(name), units.of(cell.applyAsDouble(name))));
        row.set(UNIT, units.name());
        if (hasBand) {
            double shortest = cell.applyAsDouble(Levels.MIN_PERIOD);
            double longest = cell.applyAsDouble(Levels.MAX_PERIOD);
            row.set(BAND, Double.isFinite(shortest + longest) ? units.band(shortest, longest) : null);
        }
    }

    private static String inTime(String name) {
        return END.matcher(name).replaceFirst(" in time$1");
    }
}
