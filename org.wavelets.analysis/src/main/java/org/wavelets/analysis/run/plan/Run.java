package org.wavelets.analysis.run.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.plot.Figure;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Result;
import org.wavelets.analysis.series.rows.GroupedRows;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.ResultTable;
import org.wavelets.core.work.Workers;

/** One execution of a plan: every subject in every group, in batches that share the worker threads. */
final class Run {
    private static final int LARGEST_BATCH = 256;
    /** A longer series runs alone: its own loops keep the threads busy, and memory follows one series. */
    private static final int LONGEST_SHARING_SERIES = 1 << 17;
    /** A column's raw and cleaned values, and its rows with and without the gaps. */
    private static final int BYTES_PER_VALUE = 2 * Double.BYTES + 2 * Integer.BYTES;

    private final Plan plan;
    private final Job.Wanted wanted;
    private final Host host;
    private final int rowCount;
    private final long pointCount;
    private final RunLog log;
    private final SeriesReader reader;
    private final ResultTables tables;
    private final int subjectCount;
    private final long taskCount;
    private final Pictures pictures;

    private long pointsDone;
    private long unusableCount;
    private String firstFailure;

    Run(Plan plan, InputTable input, Job.Wanted wanted, Host host) {
        this.plan = plan;
        this.wanted = wanted;
        this.host = host;
        rowCount = input.rowCount();
        log = new RunLog(plan.guesses());
        GroupedRows grouped = new GroupedRows(
                plan.schema(),
                input,
                plan.settings(),
                plan.analysis().causal(),
                host,
                label -> log.about(label.isEmpty() ? "" : "Group " + label, label.isEmpty()));
        reader = new SeriesReader(plan, input, grouped);
        pointCount = reader.groups().stream()
                .mapToLong(group -> group.points().count())
                .sum();
        plan.selection().checkGuesses(input, log.about("", false));
        tables = new ResultTables(plan.plannedTables());
        subjectCount = plan.selection().subjects().size();
        taskCount = (long) subjectCount * reader.groups().size();
        pictures = new Pictures(plan, wanted, new PlotChoice(plan, input, reader.groups()), taskCount);
    }

    Result execute() {
        int longest = reader.groups().stream()
                .mapToInt(group -> group.points().count())
                .max()
                .orElseThrow();
        long workingBytes = workingBytes(longest);
        Limits.requireMemory(workingBytes, "Analysing a series of " + Messages.count(longest, "value"));
        Result result = null;
        try {
            tables.open(wanted, rowCount, workingBytes, host);
            for (long next = 0; next < taskCount; ) {
                next += runBatch(next);
            }
            result = finish();
            return result;
        } finally {
            if (result == null) {
                tables.toList().forEach(ResultTable::close);
            }
        }
    }

    private long workingBytes(int length) {
        int columns = plan.selection().subjects().get(0).numbers().size();
        return plan.analysis().workingBytes(length, wanted) + (long) length * columns * BYTES_PER_VALUE;
    }

    /** Runs the tasks from the given one that can go side by side, and returns their number. */
    private int runBatch(long first) {
        int places = pictures.placesInPicture();
        long last = Math.min(taskCount, first + LARGEST_BATCH);
        long bytesPerThread = Limits.freeMemory() / Workers.parallelism();
        List<SeriesTask> batch = new ArrayList<>();
        long points = 0;
        for (long index = first; index < last; index++) {
            GroupedRows.Group group = reader.groups().get((int) (index / subjectCount));
            int length = group.points().count();
            boolean alone = length > LONGEST_SHARING_SERIES || workingBytes(length) > bytesPerThread;
            int subject = (int) (index % subjectCount);
            boolean plotted = pictures.isForPicture(group, subject);
            if (!alone || batch.isEmpty()) {
                batch.add(new SeriesTask(plan, reader, tables, group, subject, plotted, pictures.openGallery()));
                points += length;
            }
            // Whether a later series is needed for the picture depends on whether these are usable.
            if (alone || plotted && --places == 0) {
                break;
            }
        }
        double total = (double) Math.max(1, pointCount) * subjectCount;
        BatchProgress progress = new BatchProgress(host, pointsDone / total, points / total, batch.size());
        Workers.forEach(batch.size(), index -> {
            batch.get(index).run(fraction -> progress.report(index, fraction));
            progress.report(index, 1);
        });
        pointsDone += points;
        batch.forEach(this::collect);
        return batch.size();
    }

    private void collect(SeriesTask task) {
        pictures.collect(task);
        task.publish(log).ifPresent(failure -> firstFailure = unusableCount++ == 0 ? failure : firstFailure);
    }

    private Result finish() {
        if (unusableCount == taskCount) {
            throw new DataException(
                    taskCount == 1
                            ? firstFailure
                            : Messages.format("None of the %,d series can be analysed. %s", taskCount, firstFailure));
        }
        List<String> warnings = new ArrayList<>(log.warnings());
        Optional<Supplier<Figure>> picture = pictures.picture(log.plotNotes());
        if (wanted.picture() && picture.isEmpty()) {
            warnings.add("There is no plot, since no series has results to draw.");
        }
        return Result.drawing(tables.toList(), picture, warnings, log.notes()).withView(pictures.view());
    }
}
