package org.wavelets.analysis.series.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Placement;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.time.grid.Sampling;
import org.wavelets.core.work.Cancellation;

/** The input's rows, split into groups and put in time order. */
public final class GroupedRows {
    private final Schema schema;
    private final InputTable input;
    private final Host host;
    private final Optional<Sampling> statedSampling;
    private final Optional<TimeColumn> time;
    private final Optional<Arranger> arranger;
    private final List<Group> groups = new ArrayList<>();

    /**
     * One group.
     *
     * @param firstRow the row where it first appears
     * @param points its points in time order
     */
    public record Group(int firstRow, Points points) {}

    /** The further rows that share the results of points, and for each of them its point. */
    public record Twins(int[] rows, int[] points) {}

    /**
     * Arranges the rows. The input's time columns order them if the user chose any, or compares groups by them.
     *
     * @param causal whether no row's place may depend on later rows
     * @param warners gives the warner for a group, from its label
     */
    public GroupedRows(
            Schema schema,
            InputTable input,
            InputSettings settings,
            boolean causal,
            Host host,
            Function<String, Warner> warners) {
        this.schema = schema;
        this.input = input;
        this.host = host;
        statedSampling = settings.sampling();
        List<String> names = input.times().stream()
                .map(sink -> schema.column(sink.column()).name())
                .toList();
        time = TimeColumn.read(names, input.times(), settings.ordersByTime(), host);
        arranger = time.map(column -> new Arranger(column, settings.repeats(), causal, host));
        time.ifPresent(column -> column.times().notes().forEach(note -> warners.apply("")
                .note("time column \"%s\": %s", column.name(), note)));
        for (int[] rows : Grouping.rowsByGroup(input.keys(), input.rowCount())) {
            Cancellation.check();
            String label = label(rows[0]);
            groups.add(new Group(
                    rows[0],
                    arranger.map(by -> by.arrange(rows, label, warners.apply(label)))
                            .orElseGet(() -> new Points(rows, Sampling.UNKNOWN, false))));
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

    /** A row's time as text; null if it has none. */
    public String timeText(int row) {
        return time.map(column -> column.format(row)).orElse(null);
    }

    /** Where a group's points stand, under the given label. */
    public Timeline timeline(Group group, String label) {
        Points points = group.points();
        Placement placement = new Placement(
                host,
                label,
                time.map(TimeColumn::name).orElse(""),
                time.filter(column -> points.isTimed()).map(TimeColumn::times),
                statedSampling.orElse(points.sampling()));
        return new Timeline(placement, points.rows());
    }

    /**
     * The values of one numeric input column at a group's points.
     *
     * @param screen sees the rows' own values in time order before any are merged, with the rows' names, and may change
     *     them
     */
    public double[] values(Group group, int number, BiConsumer<double[], IntFunction<String>> screen) {
        int[] rows = group.points().orderedRows();
        double[] values = input.numbers().get(number).at(rows);
        screen.accept(values, place -> host.rowName(rows[place]));
        return group.points().merge(values);
    }

    /** One group's values at the times of another's points; NaN where it has no such time. */
    public double[] atTimesOf(Group target, Group source, double[] values) {
        TimeColumn column = time.orElseThrow();
        double[] matched = new double[target.points().count()];
        Arrays.fill(matched, Double.NaN);
        int from = 0;
        for (int point = 0; point < matched.length; point++) {
            int row = target.points().timeRow(point);
            while (row >= 0 && from < values.length) {
                int other = source.points().timeRow(from);
                if (other >= 0 && column.at(other) >= column.at(row)) {
                    matched[point] = column.at(other) == column.at(row) ? values[from++] : Double.NaN;
                    break;
                }
                from++;
            }
        }
        return matched;
    }

    /** The rows that were merged into the points with these result rows. */
    public Twins twinsOf(int[] resultRows) {
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder points = IntStream.builder();
        arranger.filter(Arranger::hasTwins).ifPresent(by -> {
            for (int point = 0; point < resultRows.length; point++) {
                for (int row = resultRows[point]; row >= 0 && by.twin(row) >= 0; row = by.twin(row)) {
                    rows.add(by.twin(row));
                    points.add(point);
                }
            }
        });
        return new Twins(rows.build().toArray(), points.build().toArray());
    }
}
