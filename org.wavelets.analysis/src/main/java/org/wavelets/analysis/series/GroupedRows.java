package org.wavelets.analysis.series;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.core.work.Cancellation;

/** The input's rows, split into groups and put in time order. */
public final class GroupedRows {
    private static final int BYTES_PER_SORTED_ROW = 20;

    private final Schema schema;
    private final InputTable input;
    private final Host host;
    private final Optional<TimeColumn> time;
    private final List<Group> groups = new ArrayList<>();

    /**
     * One group.
     *
     * @param firstRow the row where it first appears
     * @param rows its rows in time order, without those that have no time
     */
    public record Group(int firstRow, int[] rows) {}

    /**
     * Arranges the rows.
     *
     * @param timeChosen whether the user chose the input's time column, if it has one
     * @param warners gives the warner for a group, from its label
     */
    public GroupedRows(
            Schema schema, InputTable input, boolean timeChosen, Host host, Function<String, Warner> warners) {
        this.schema = schema;
        this.input = input;
        this.host = host;
        this.time = input.times().stream()
                .findFirst()
                .flatMap(sink -> TimeColumn.read(schema.column(sink.column()).name(), sink, timeChosen, host));
        time.filter(TimeColumn::chosen)
                .ifPresent(column -> column.times().notes().forEach(note -> warners.apply("")
                        .note("time column \"%s\": %s", column.name(), note)));
        for (int[] rows : Grouping.rowsByGroup(input.keys(), input.rowCount())) {
            Cancellation.check();
            String label = label(rows[0]);
            Warner warner = warners.apply(label);
            groups.add(new Group(
                    rows[0],
                    time.map(column -> arrange(column, rows, label, warner)).orElse(rows)));
        }
    }

    public List<Group> groups() {
        return groups;
    }

    /** The group of a row in words, such as {@code country = "DE"}; empty if there are no groups. */
    public String label(int row) {
        return input.keys().stream()
                .map(key -> schema.column(key.column()).name() + " = "
                        + (key.key(row) == null ? "(missing)" : Messages.quote(key.key(row))))
                .collect(Collectors.joining(", "));
    }

    /** The values of one numeric input column in a group, as they are. */
    public Series raw(Group group, int number) {
        return new Series(
                schema.column(input.numbers().get(number).column()),
                Preparation.NONE,
                input.numbers().get(number).at(group.rows()),
                new Timeline(this, group.firstRow(), group.rows(), group.rows(), false));
    }

    Optional<TimeColumn> time() {
        return time;
    }

    Host host() {
        return host;
    }

    private int[] arrange(TimeColumn column, int[] rows, String label, Warner warner) {
        if (!column.chosen()) {
            column.checkDirection(rows, host, warner);
            return rows;
        }
        Limits.requireMemory((long) rows.length * BYTES_PER_SORTED_ROW, "Putting the rows in time order");
        int[] ordered = column.order(rows, label, host);
        if (ordered.length < rows.length) {
            int first = 0;
            while (!Double.isNaN(column.at(rows[first]))) {
                first++;
            }
            warner.warn(
                    "time column \"%s\" is missing in %s (first in %s). They were left out, and their results are"
                            + " missing.",
                    column.name(), Messages.count(rows.length - ordered.length, "row"), host.rowName(rows[first]));
        }
        column.spacing(ordered).check(warner);
        return ordered;
    }
}
