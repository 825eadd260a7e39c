package org.wavelets.analysis.series;

import java.util.Arrays;
import java.util.Optional;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.table.TimeSink;
import org.wavelets.analysis.time.TimeFormatException;
import org.wavelets.analysis.time.TimeKind;
import org.wavelets.analysis.time.Times;

/** The table's times. A column that the user chose orders the rows; one that was only found never does. */
record TimeColumn(String name, Times times, boolean chosen) {
    /** Reads the column. A column that was only found is passed over if it cannot be read. */
    static Optional<TimeColumn> read(String name, TimeSink sink, boolean chosen, Host host) {
        try {
            return Optional.of(new TimeColumn(name, sink.times(), chosen));
        } catch (TimeFormatException e) {
            if (!chosen) {
                return Optional.empty();
            }
            String cause = Messages.format("Time column \"%s\", %s: %s.", name, host.rowName(e.row()), e.getMessage());
            if (e.ambiguous()) {
                throw new DataException("date-order", cause + " Set the date order to day-first or month-first.");
            }
            throw new DataException(
                    "time",
                    cause + " Write the whole column in one way: as numbers, as dates (2024-01-31), as dates with"
                            + " times (2024-01-31 14:30) or as quarters (2024-Q1).");
        }
    }

    double at(int row) {
        return times.values()[row];
    }

    TimeKind kind() {
        return times.kind();
    }

    Spacing spacing(int[] rows) {
        return new Spacing(times.values(), kind(), rows);
    }

    /** Whether every row has a time, and a later one than the row before. */
    boolean ascends(int[] rows) {
        for (int i = 1; i < rows.length; i++) {
            if (!(at(rows[i]) > at(rows[i - 1]))) {
                return false;
            }
        }
        return rows.length != 1 || !Double.isNaN(at(rows[0]));
    }

    /** The rows that have a time, in time order. The label names their group in the message for a repeated time. */
    int[] order(int[] rows, String label, Host host) {
        if (ascends(rows)) {
            return rows;
        }
        int[] timed = Arrays.stream(rows).filter(row -> !Double.isNaN(at(row))).toArray();
        // Adding zero makes -0.0 and 0.0 one time.
        double[] sorted = new double[timed.length];
        Arrays.setAll(sorted, i -> at(timed[i]) + 0.0);
        Arrays.sort(sorted);
        int[] ordered = new int[timed.length];
        Arrays.fill(ordered, -1);
        for (int i = 0; i < timed.length; i++) {
            Checkpoint.at(i);
            int row = timed[i];
            int place = Arrays.binarySearch(sorted, at(row) + 0.0);
            if (ordered[place] >= 0) {
                throw new DataException(
                        "group",
                        Messages.format(
                                "Time column \"%s\" has %s twice%s, in %s and %s. Remove or aggregate repeated times;"
                                        + " if the table holds several series, choose their group column.",
                                name,
                                kind().format(at(row)),
                                label.isEmpty() ? "" : " for " + label,
                                host.rowName(ordered[place]),
                                host.rowName(row)));
            }
            ordered[place] = row;
        }
        return ordered;
    }

    /** For a column that was only found: warns if it steps back, since the rows are taken as they stand. */
    void checkDirection(int[] rows, Host host, Warner warner) {
        double latest = Double.NaN;
        int back = 0;
        int forward = 0;
        int firstBack = -1;
        for (int row : rows) {
            if (at(row) < latest) {
                firstBack = back++ == 0 ? row : firstBack;
            } else if (at(row) > latest) {
                forward++;
            }
            latest = Double.isNaN(at(row)) ? latest : at(row);
        }
        // Numbers such as a month's or a day's start again by nature, so they count only when they mostly fall.
        if (back > (kind() == TimeKind.NUMBER ? forward : 0)) {
            warner.warn(
                    "column \"%s\" runs backwards (first at %s), but the rows were taken in the order given. Choose it"
                            + " as the time column, and the group column too if the table holds several series.",
                    name, host.rowName(firstBack));
        }
    }
}
