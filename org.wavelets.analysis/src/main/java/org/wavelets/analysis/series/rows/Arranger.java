package org.wavelets.analysis.series.rows;

import java.util.Arrays;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.Repeats;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.time.TimeKind;
import org.wavelets.analysis.time.grid.ClockChanges;
import org.wavelets.analysis.time.grid.Grid;
import org.wavelets.analysis.time.grid.Sampling;

/** Makes each group's points from its rows and their times, and says what it found. */
final class Arranger {
    private static final int BYTES_PER_SORTED_ROW = 24;

    /** A few odd steps, such as a last month that is not over, call for no action. */
    private static final double HARMLESS_UNEVEN_SHARE = 0.01;

    /** No country has a holiday every ten business days, though a short series may meet a cluster of them. */
    private static final double MOST_HOLIDAY_SHARE = 0.1;

    private static final int MOST_CLUSTERED_HOLIDAYS = 10;

    private final TimeColumn time;
    private final Repeats repeats;
    private final boolean causal;
    private final Host host;

    /** For each row, the next one that shares its results, or -1; null while no row does. */
    private int[] twins;

    private int[] lastRows;
    private Grid lastGrid;

    Arranger(TimeColumn time, Repeats repeats, boolean causal, Host host) {
        this.time = time;
        this.repeats = repeats;
        this.causal = causal;
        this.host = host;
    }

    Points arrange(int[] rows, String label, Warner warner) {
        if (!time.chosen()) {
            return asGiven(rows, warner);
        }
        Limits.requireMemory((long) rows.length * BYTES_PER_SORTED_ROW, "Putting the rows in time order");
        TimeOrder order = TimeOrder.of(time, rows);
        if (order.rows().length < rows.length) {
            int first = Arrays.stream(rows)
                    .filter(row -> Double.isNaN(time.at(row)))
                    .findFirst()
                    .orElseThrow();
            warner.warn(
                    "time column \"%s\" is missing in %s (first in %s). They were left out, and their results are"
                            + " missing.",
                    time.name(), Messages.count(rows.length - order.rows().length, "row"), host.rowName(first));
        }
        boolean waits = causal && repeats != Repeats.FAIL && repeats != Repeats.FIRST;
        if (waits) {
            warner.note(
                    "a time's %s is known only once a later time arrives, so its results stand in that time's"
                            + " first row.",
                    repeats == Repeats.LAST ? "last value" : repeats.id());
        }
        if (!order.repeats().isEmpty()) {
            settleRepeats(order, label, warner);
        }
        int[] distinct = order.distinctRows();
        Grid grid = gridOf(distinct);
        report(grid, distinct, warner);
        return new Points(order, grid, repeats, waits);
    }

    /** The next row that shares a row's time and so its results, or -1. */
    int twin(int row) {
        return twins == null ? -1 : twins[row];
    }

    boolean hasTwins() {
        return twins != null;
    }

    /** The groups of a panel mostly have the same times, and so the same grid. */
    private Grid gridOf(int[] rows) {
        boolean same = lastRows != null && lastRows.length == rows.length;
        for (int i = 0; same && i < rows.length; i++) {
            same = time.at(rows[i]) == time.at(lastRows[i]);
        }
        if (!same) {
            lastGrid = new Grid(time.times(), rows, time.name(), causal);
        }
        lastRows = rows;
        return lastGrid;
    }

    private Points asGiven(int[] rows, Warner warner) {
        if (!time.ascends(rows) && !goesBackWithTheClocks(rows)) {
            time.checkDirection(rows, host, warner);
            return new Points(rows, Sampling.UNKNOWN, false);
        }
        Grid grid = gridOf(rows);
        if (grid.holes().total() > 0) {
            int first = grid.holes().ends()[0];
            warner.warn(
                    "column \"%s\" has %s, where %s absent (first from %s to %s), but the rows were taken as"
                            + " evenly spaced."
                            + " Choose it as the time column (--time) to treat them as gaps.",
                    time.name(),
                    Messages.count(grid.holes().ends().length, "hole"),
                    Messages.count(grid.holes().total(), "row") + (grid.holes().total() == 1 ? " is" : " are"),
                    time.format(rows[first - 1]),
                    time.format(rows[first]));
        }
        return new Points(rows, grid.sampling(), true);
    }

    private boolean goesBackWithTheClocks(int[] rows) {
        for (int i = 1; i < rows.length; i++) {
            double step = time.at(rows[i]) - time.at(rows[i - 1]);
            if (!(step > 0
                    || step > -ClockChanges.HOUR
                            && time.kind() == TimeKind.DATE_TIME
                            && ClockChanges.isRepeated(time.at(rows[i])))) {
                return false;
            }
        }
        return rows.length > 1;
    }

    private void settleRepeats(TimeOrder order, String label, Warner warner) {
        int[] rows = order.rows();
        int first = order.repeats().nextSetBit(0);
        if (repeats == Repeats.FAIL) {
            throw new DataException(
                    "group",
                    Messages.format(
                            "Time column \"%s\" has %s twice%s, in %s and %s. If the table holds several series, choose"
                                    + " their group column; if another column holds the rest of the time, choose"
                                    + " that too."
                                    + " Otherwise set repeated times (--repeats) to mean, sum, first or last.",
                            time.name(),
                            time.format(rows[first]),
                            label.isEmpty() ? "" : " for " + label,
                            host.rowName(rows[first - 1]),
                            host.rowName(rows[first])));
        }
        boolean merges = repeats == Repeats.MEAN || repeats == Repeats.SUM;
        warner.note(
                "%s an earlier time (first in %s). Each time's %s was taken.",
                Messages.count(order.repeats().cardinality(), "row")
                        + (order.repeats().cardinality() == 1 ? " repeats" : " repeat"),
                host.rowName(rows[first]),
                merges ? repeats.id() : repeats.id() + " row");
        if (merges && !causal) {
            if (twins == null) {
                twins = new int[time.times().values().length];
                Arrays.fill(twins, -1);
            }
            order.repeats().stream().forEach(place -> twins[rows[place - 1]] = rows[place]);
        }
    }

    private void report(Grid grid, int[] rows, Warner warner) {
        if (grid.holidays() > Math.max(MOST_HOLIDAY_SHARE * rows.length, MOST_CLUSTERED_HOLIDAYS)) {
            warner.warn(
                    "besides weekends and nights, the times have %,d holes, which are many for holidays. They were"
                            + " closed up; add rows with missing values to treat them as gaps.",
                    grid.holidays());
        } else if (grid.holidays() > 0) {
            warner.note(
                    "besides weekends and nights, %s in the times %s taken as holidays, not as gaps.",
                    Messages.count(grid.holidays(), "hole"), grid.holidays() == 1 ? "was" : "were");
        }
        if (grid.unevenSteps() == 0) {
            return;
        }
        String found = Messages.format(
                "%s unlike the usual one, first from %s to %s",
                Messages.count(grid.unevenSteps(), "step"),
                time.format(rows[grid.firstUneven() - 1]),
                time.format(rows[grid.firstUneven()]));
        if (grid.unevenSteps() <= HARMLESS_UNEVEN_SHARE * rows.length && !grid.hasUnfilledHole()) {
            warner.note("the times have %s. The rows are treated as evenly spaced.", found);
        } else {
            warner.warn(
                    "the times are unevenly spaced (%s). The rows are treated as evenly spaced; check those times, or"
                            + " resample the series to a regular step.",
                    found);
        }
    }
}
