package org.wavelets.analysis.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavelets.analysis.table.OutputColumn;

/** Collects the columns of a table, with the names that all analyses share. */
public final class Columns {

    private final List<OutputColumn> columns = new ArrayList<>();

    /** The name of an estimate's lower bound. */
    public static String lower(String estimate) {
        return estimate + " lower";
    }

    /** The name of an estimate's upper bound. */
    public static String upper(String estimate) {
        return estimate + " upper";
    }

    /** The name of a quantity's appended column at one level: "spectrum 3". */
    public static String atLevel(String quantity, int level) {
        return quantity + " " + level;
    }

    /** The names of a quantity's appended columns at levels 1 to {@code levels}. */
    public static List<String> perLevel(String quantity, int levels) {
        return IntStream.rangeClosed(1, levels)
                .mapToObj(level -> atLevel(quantity, level))
                .toList();
    }

    public Columns add(OutputColumn... more) {
        columns.addAll(List.of(more));
        return this;
    }

    public Columns numbers(String... names) {
        for (String name : names) {
            add(OutputColumn.number(name));
        }
        return this;
    }

    /** Adds an estimate and the two ends of its interval. */
    public Columns estimate(String name) {
        return numbers(name, lower(name), upper(name));
    }

    public List<OutputColumn> toList() {
        return List.copyOf(columns);
    }
}
