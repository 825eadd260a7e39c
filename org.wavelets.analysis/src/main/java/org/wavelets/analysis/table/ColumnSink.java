package org.wavelets.analysis.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;

/** Takes one input column from the host, a cell for each row. */
public abstract sealed class ColumnSink permits NumberSink, KeySink, TimeSink {
    /** What the cells are for, which tells the host how to hand them over. */
    public enum Role {
        /** Takes {@link #addNumber}. */
        VALUE,
        /** Takes {@link #addText}: equal texts are one group. */
        GROUP,
        /** Takes whichever method fits the cell. */
        TIME
    }

    private final int column;
    private final Role role;

    ColumnSink(int column, Role role) {
        this.column = column;
        this.role = role;
    }

    /** The column's index in the schema. */
    public final int column() {
        return column;
    }

    public final Role role() {
        return role;
    }

    public abstract void addMissing();

    public void addNumber(double value) {
        throw unfit("a number");
    }

    public void addText(String text) {
        throw unfit("text");
    }

    public void addDate(LocalDate date) {
        throw unfit("a date");
    }

    public void addDateTime(LocalDateTime time) {
        throw unfit("a date and time");
    }

    public void addInstant(Instant instant) {
        throw unfit("an instant");
    }

    /** Whether the user has named this text as a missing value. */
    public boolean meansMissing(String text) {
        return false;
    }

    /** The number of cells taken so far. */
    public abstract int size();

    private IllegalStateException unfit(String cell) {
        return new IllegalStateException("A " + role + " column cannot take " + cell);
    }
}
