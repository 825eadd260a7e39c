package org.wavelets.analysis.series.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.Host;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.series.Warner;
import org.wavelets.analysis.table.TimeSink;
import org.wavelets.analysis.time.CalendarUnit;
import org.wavelets.analysis.time.JoinedTimes;
import org.wavelets.analysis.time.TimeFormatException;
import org.wavelets.analysis.time.TimeKind;
import org.wavelets.analysis.time.Times;

/** The table's times. A column that the user chose orders the rows; one that was only found never does. */
record TimeColumn(String name, Times times, boolean chosen) {
    /** Reads and joins the columns. What was only found is passed over if it cannot be read. */
    static Optional<TimeColumn> read(List<String> names, List<TimeSink> sinks, boolean chosen, Host host) {
        if (sinks.isEmpty()) {
            return Optional.empty();
        }
        try {
            List<Times> parts = new ArrayList<>();
            for (int i = 0; i < sinks.size(); i++) {
                parts.add(explained(names.get(i), sinks.get(i)::times, host));
            }
            String name = String.join(" + ", names);
            Times times = parts.size() == 1
                    ? parts.get(0).named(name)
                    : explained(name, () -> JoinedTimes.of(names, parts), host);
            return Optional.of(new TimeColumn(name, times, chosen));
        } catch (DataException e) {
            if (chosen) {
                throw e;
            }
            return sinks.size() == 1 ? Optional.empty() : read(names.subList(0, 1), sinks.subList(0, 1), false, host);
        }
    }

    private static Times explained(String name, Supplier<Times> reader, Host host) {
        try {
            return reader.get();
        } catch (TimeFormatException e) {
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

    String format(int row) {
        return kind().format(at(row));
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

    /** For a column that was only found, and so moves no row: warns if it steps back or stands still. */
    void checkDirection(int[] rows, Host host, Warner warner) {
        double latest = Double.NaN;
        int back = 0;
        int forward = 0;
        int firstBack = -1;
        int firstRepeat = -1;
        for (int row : rows) {
            if (at(row) < latest) {
                firstBack = back++ == 0 ? row : firstBack;
            } else if (at(row) > latest) {
                forward++;
            } else if (at(row) == latest && firstRepeat < 0) {
                firstRepeat = row;
            }
            latest = Double.isNaN(at(row)) ? latest : at(row);
        }
        // Numbers such as a month's or a day's start again by nature, so they count only when nearly all steps fall.
        if (back > (kind() == TimeKind.NUMBER ? 4L * forward : 0)) {
            warner.warn(
                    "column \"%s\" runs backwards (first at %s), but the rows were taken in the order given. Choose it"
                            + " as the time column, and the group column too if the table holds several series.",
                    name, host.rowName(firstBack));
        } else if (firstRepeat >= 0
                && forward > 0
                && (kind() != TimeKind.NUMBER || times.unit().equals(Optional.of(CalendarUnit.YEAR)))) {
            warner.warn(
                    "column \"%s\" has %s more than once (again in %s), but each row was taken as a step in"
                            + " time. If the table holds several series, choose their group column (--group)."
                            + " Otherwise choose the time columns (--time), and what is done about repeated times"
                            + " (--repeats).",
                    name, format(firstRepeat), host.rowName(firstRepeat));
        }
    }
}
