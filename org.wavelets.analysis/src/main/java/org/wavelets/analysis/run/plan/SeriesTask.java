package org.wavelets.analysis.run.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.UnusableSeriesException;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Output;
import org.wavelets.analysis.run.TableLayout;
import org.wavelets.analysis.series.Series;
import org.wavelets.analysis.series.Timeline;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.series.rows.GroupedRows;
import org.wavelets.analysis.view.Gallery;
import org.wavelets.analysis.view.Scene;
import org.wavelets.analysis.view.Story;
import org.wavelets.core.work.Cancellation;

/** The analysis of one subject in one group. It holds its rows and warnings, so that threads cannot reorder them. */
final class SeriesTask implements Output {
    private final Plan plan;
    private final SeriesReader reader;
    private final ResultTables tables;
    private final GroupedRows.Group group;
    private final int subjectIndex;
    private final boolean plotted;
    private final Optional<Gallery> gallery;
    private final List<PendingRow> rows = new ArrayList<>();
    private final List<Consumer<Warner>> messages = new ArrayList<>();

    private DoubleConsumer progress;
    private Timeline timeline;
    private GroupedRows.Twins twins;
    private Supplier<Figure> figure;
    private Scene scene;
    private UnusableSeriesException failure;

    SeriesTask(
            Plan plan,
            SeriesReader reader,
            ResultTables tables,
            GroupedRows.Group group,
            int subjectIndex,
            boolean plotted,
            Optional<Gallery> gallery) {
        this.plan = plan;
        this.reader = reader;
        this.tables = tables;
        this.group = group;
        this.subjectIndex = subjectIndex;
        this.plotted = plotted;
        this.gallery = gallery;
    }

    void run(DoubleConsumer progressListener) {
        Cancellation.check();
        progress = progressListener;
        try {
            List<Series> series = reader.read(group, subject(), this);
            timeline = series.get(0).timeline();
            twins = reader.grouped().twinsOf(timeline.resultRows());
            if (plan.analysis() instanceof Analysis.OfSeries single) {
                single.analyse(series.get(0), this);
            } else if (plan.analysis() instanceof Analysis.OfPair pair) {
                pair.analyse(series.get(0), series.get(1), this);
            } else if (plan.analysis() instanceof Analysis.OfAllPairs all) {
                all.analyse(series, this);
            } else if (plan.analysis() instanceof Analysis.OfColumns joining) {
                joining.analyse(series, this);
            }
            if (figure != null) {
                gallery.ifPresent(this::packScene);
            }
            figure = plotted ? figure : null;
        } catch (UnusableSeriesException e) {
            fail(e);
        }
    }

    /** Hands over the rows and warnings. Returns why the series was unusable, if it was. */
    Optional<String> publish(RunLog log) {
        List<String> names = plan.analysis() instanceof Analysis.OfAllPairs ? List.of() : reader.names(subject());
        rows.forEach(row -> row.addTo(tables, reader.grouped(), group.firstRow(), names));
        if (messages.isEmpty() && failure == null) {
            return Optional.empty();
        }
        String name = name();
        Warner warner = log.about(name, figure != null);
        messages.forEach(message -> message.accept(warner));
        if (failure == null) {
            return Optional.empty();
        }
        log.fail(failure.kind(), name, failure.getMessage());
        return Optional.of(name + ": " + failure.getMessage());
    }

    Optional<Scene> scene() {
        return Optional.ofNullable(scene);
    }

    Optional<Supplier<Figure>> offeredFigure() {
        return Optional.ofNullable(figure);
    }

    @Override
    public boolean wants(String table) {
        // The view takes its sentences from the tables that stand alone.
        return tables.isOpen(table)
                || gallery.isPresent() && tables.planned(table).layout().shape() != TableLayout.Shape.APPENDED;
    }

    @Override
    public void put(String table, String column, double[] values) {
        Cancellation.check();
        PlannedTable planned = tables.planned(table);
        if (values.length != timeline.resultRows().length) {
            throw new IllegalArgumentException("Column " + column + " needs a value for each point");
        }
        if (wants(table)) {
            int place = subjectIndex * planned.width() + planned.place(column);
            tables.appended(table).put(place, timeline.resultRows(), values);
            if (twins.rows().length > 0) {
                tables.appended(table)
                        .put(
                                place,
                                twins.rows(),
                                Arrays.stream(twins.points())
                                        .mapToDouble(point -> values[point])
                                        .toArray());
            }
        }
    }

    @Override
    public Row addRow(String table) {
        PendingRow row = new PendingRow(tables.planned(table), timeline);
        rows.add(row);
        return row;
    }

    @Override
    public void warn(String format, Object... arguments) {
        messages.add(warner -> warner.warn(format, arguments));
    }

    @Override
    public void note(String format, Object... arguments) {
        messages.add(warner -> warner.note(format, arguments));
    }

    @Override
    public boolean wantsFigure() {
        return plotted || gallery.isPresent();
    }

    @Override
    public void figure(Supplier<Figure> offered) {
        figure = wantsFigure() ? offered : null;
    }

    @Override
    public void progress(double fraction) {
        Cancellation.check();
        progress.accept(fraction);
    }

    /** Packed at once, so that the series' arrays need not wait for the rest of the batch. */
    private void packScene(Gallery open) {
        int findings = Stories.count(rows);
        if (!open.hasRoom(findings > 0)) {
            return;
        }
        try {
            Figure drawn = figure.get();
            figure = () -> drawn;
            scene = Scene.of(plan.analysis().combine(List.of(drawn)), story(findings), open.bytesPerScene());
        } catch (CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            warn("it is missing from the view, since its plot could not be drawn (%s). The tables are complete.", e);
        }
    }

    private Story story(int findings) {
        RunLog own = new RunLog(List.of());
        messages.forEach(message -> message.accept(own.about(name(), true)));
        List<String> remarks = new ArrayList<>(
                own.warnings().stream().map(text -> "Warning: " + text).toList());
        remarks.addAll(own.notes());
        String series =
                String.join(plan.analysis() instanceof Analysis.OfPair ? " against " : ", ", reader.names(subject()));
        return new Story(
                reader.grouped().label(group.firstRow()),
                series,
                timeline.axis(),
                timeline.resultRows().length,
                findings,
                Stories.sentences(rows, timeline),
                remarks);
    }

    private Selection.Subject subject() {
        return plan.selection().subjects().get(subjectIndex);
    }

    private void fail(UnusableSeriesException cause) {
        failure = cause;
        figure = null;
        rows.clear();
        plan.plannedTables().stream()
                .filter(table -> table.layout().shape() == TableLayout.Shape.SUMMARY)
                .forEach(table -> addRow(table.spec().name()));
    }

    private String name() {
        boolean joined = plan.analysis() instanceof Analysis.OfColumns;
        List<String> names = reader.names(subject());
        String columns = names.stream().map(Messages::quote).collect(Collectors.joining(joined ? ", " : " against "));
        String label = reader.grouped().label(group.firstRow());
        String where = label.isEmpty() ? "" : " for " + label;
        if (plan.analysis() instanceof Analysis.OfAllPairs) {
            return "The comparison of all pairs" + where;
        }
        return (joined && names.size() > 1 ? "Columns " : "Column ") + columns + where;
    }
}
