package org.wavelets.analysis.run.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.series.InputOptions;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.series.Preparation;
import org.wavelets.analysis.series.Repeats;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.series.clean.Cleaner;
import org.wavelets.analysis.series.clean.CodeScreen;
import org.wavelets.analysis.series.rows.GroupedRows;
import org.wavelets.analysis.series.rows.GroupedRows.Group;
import org.wavelets.analysis.series.rows.ReferenceGroups;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.core.work.Cancellation;

/** Gives a run the groups to analyse, and each task its series as the analysis is to see them. */
final class SeriesReader {
    private final Plan plan;
    private final InputTable input;
    private final GroupedRows grouped;
    private final CodeScreen codes;
    private final Cleaner cleaner;
    private final Optional<ReferenceGroups> references;
    private final List<Group> groups;

    SeriesReader(Plan plan, InputTable input, GroupedRows grouped) {
        this.plan = plan;
        this.input = input;
        this.grouped = grouped;
        InputSettings settings = plan.settings();
        Analysis analysis = plan.analysis();
        codes = new CodeScreen(settings.missing(), analysis.causal());
        cleaner = new Cleaner(settings, analysis.defaultGaps(), analysis.defaultSeasons(), analysis.causal());
        references = settings.referenceGroup().isEmpty()
                ? Optional.empty()
                : Optional.of(new ReferenceGroups(settings.referenceGroup(), input.keys(), grouped.groups()));
        boolean withItself = plan.selection().subjects().stream().allMatch(SeriesReader::isOneColumn);
        groups = references
                .filter(known -> withItself)
                .map(known -> grouped.groups().stream()
                        .filter(group -> !known.isReference(group))
                        .toList())
                .orElse(grouped.groups());
        if (groups.isEmpty()) {
            throw new DataException(
                    InputOptions.REFERENCE_GROUP.key(),
                    "The table has no other group to compare with the reference group.");
        }
    }

    GroupedRows grouped() {
        return grouped;
    }

    /** All groups, but for one that would be compared with itself. */
    List<Group> groups() {
        return groups;
    }

    /** What the tables call the subject's series and its reference. */
    List<String> names(Selection.Subject subject) {
        return references
                .map(known -> List.of(
                        subject.names().get(0),
                        isOneColumn(subject)
                                ? known.value()
                                : known.value() + " " + subject.names().get(1)))
                .orElse(subject.names());
    }

    /** Throws an UnusableSeriesException if there is nothing to analyse. */
    List<Series> read(Group group, Selection.Subject subject, Warner warner) {
        if (group.points().count() == 0) {
            throw new UnusableSeriesException(
                    plan.settings().repeats() == Repeats.FAIL
                            ? "none of its rows has a time."
                            : "it has no complete time.");
        }
        List<Series> raw = references
                .map(known -> acrossGroups(known, group, subject, warner))
                .orElseGet(() -> {
                    Timeline timeline = grouped.timeline(group, grouped.label(group.firstRow()));
                    List<Series> columns = new ArrayList<>();
                    for (int number : subject.numbers()) {
                        String where = subject.numbers().size() > 1
                                ? " in " + Messages.quote(column(number).name())
                                : "";
                        columns.add(new Series(
                                column(number), Preparation.NONE, values(group, number, where, warner), timeline));
                    }
                    return columns;
                });
        if (plan.analysis() instanceof Analysis.OfAllPairs) {
            return raw.stream().map(column -> cleanAlone(column, group, warner)).toList();
        }
        return plan.analysis() instanceof Analysis.OfColumns ? raw : cleaner.clean(raw, group.points(), warner);
    }

    /** Cleans a column by itself and puts it back on all of the group's points. An unusable one is all NaN. */
    private Series cleanAlone(Series raw, Group group, Warner warner) {
        Cancellation.check();
        Warner named = naming(raw, warner);
        double[] values = raw.values();
        try {
            Series clean = cleaner.clean(List.of(raw), group.points(), named).get(0);
            // The cleaner works in place, so the first value that is left marks where its series starts.
            int start = 0;
            while (Double.isNaN(values[start])) {
                start++;
            }
            System.arraycopy(clean.observed(), 0, values, start, clean.length());
            int[] rows = raw.timeline().resultRows();
            Timeline whole =
                    raw.timeline().with(rows, rows, false, clean.timeline().seasons());
            return new Series(raw.column(), clean.preparation(), values, whole);
        } catch (UnusableSeriesException e) {
            named.warn("%s", e.getMessage());
            Arrays.fill(values, Double.NaN);
            return raw;
        }
    }

    private static Warner naming(Series series, Warner warner) {
        UnaryOperator<Object[]> withName = arguments -> Stream.concat(
                        Stream.of(Messages.quote(series.column().name())), Arrays.stream(arguments))
                .toArray();
        return new Warner() {
            @Override
            public void warn(String format, Object... arguments) {
                warner.warn("column %s: " + format, withName.apply(arguments));
            }

            @Override
            public void note(String format, Object... arguments) {
                warner.note("column %s: " + format, withName.apply(arguments));
            }
        };
    }

    /** The two series carry their groups in their names, so that sentences can tell them apart. */
    private List<Series> acrossGroups(ReferenceGroups known, Group group, Selection.Subject subject, Warner warner) {
        Group reference = known.referenceOf(group)
                .orElseThrow(() -> new UnusableSeriesException(
                        "the reference group \"%s\" has no series to match it.", known.value()));
        Timeline timeline = grouped.timeline(group, input.keys().size() > 1 ? grouped.label(group.firstRow()) : "");
        List<Series> pair = new ArrayList<>();
        for (Group member : List.of(group, reference)) {
            int number = subject.numbers().get(pair.size());
            Schema.Column column = column(number);
            String name = known.valueOf(member) + " " + column.name();
            double[] values = values(member, number, " in " + Messages.quote(name), warner);
            pair.add(new Series(
                    new Schema.Column(name, column.kind(), column.properties()),
                    Preparation.NONE,
                    member == group ? values : grouped.atTimesOf(group, reference, values),
                    timeline));
        }
        return pair;
    }

    private double[] values(Group group, int number, String where, Warner warner) {
        return grouped.values(group, number, (values, rowNames) -> codes.screen(values, rowNames, where, warner));
    }

    private Schema.Column column(int number) {
        return plan.schema().column(input.numbers().get(number).column());
    }

    private static boolean isOneColumn(Selection.Subject subject) {
        return subject.numbers().stream().distinct().count() == 1;
    }
}
