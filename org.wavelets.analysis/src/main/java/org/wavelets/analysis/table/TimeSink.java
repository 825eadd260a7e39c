package org.wavelets.analysis.table;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.time.DateOrder;
import org.wavelets.analysis.time.Times;
import org.wavelets.analysis.time.TimesBuilder;

/** A time column. Its text is judged as a whole, once all of it is read. */
public final class TimeSink extends ColumnSink {
    private static final int ROWS_PER_CHECK = 1 << 16;

    private TimesBuilder builder;
    private Times times;
    private int size;

    TimeSink(int column, DateOrder order, int capacity) {
        super(column, Role.TIME);
        builder = new TimesBuilder(order, capacity);
    }

    /** Says that the column is one of several that make a time. */
    void expectParts(boolean first) {
        builder.expectParts(first);
    }

    @Override
    public void addMissing() {
        next().addMissing();
    }

    @Override
    public void addNumber(double value) {
        next().addNumber(value);
    }

    @Override
    public void addText(String text) {
        next().addText(text);
    }

    @Override
    public void addDate(LocalDate date) {
        next().addDate(date);
    }

    @Override
    public void addDateTime(LocalDateTime time) {
        next().addDateTime(time);
    }

    @Override
    public void addInstant(Instant instant) {
        next().addInstant(instant);
    }

    @Override
    public int size() {
        return size;
    }

    /** The column's times. Throws a TimeFormatException if its text is unreadable or ambiguous. */
    public Times times() {
        if (times == null) {
            requireRoomForCopy();
            times = builder.build();
            builder = null;
        }
        return times;
    }

    private TimesBuilder next() {
        if (++size % ROWS_PER_CHECK == 0 && Limits.freeMemory() < (long) ROWS_PER_CHECK * Long.BYTES * 2) {
            requireRoomForCopy();
        }
        return builder;
    }

    private void requireRoomForCopy() {
        Limits.requireMemory((long) size * Double.BYTES, "Reading the times of " + Messages.count(size, "row"));
    }
}
