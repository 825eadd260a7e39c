package org.wavelets.analysis.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.time.DateOrder;

/** The columns that a run needs. The host gives every sink one cell for each row. */
public final class InputTable {
    private final List<NumberSink> numbers = new ArrayList<>();
    private final List<KeySink> keys = new ArrayList<>();
    private final List<TimeSink> times = new ArrayList<>();
    private final List<ColumnSink> sinks = new ArrayList<>();

    /** The schema indices of the columns to read, by role, and the texts that the user calls missing values. */
    public record Request(
            List<Integer> numbers,
            List<Integer> keys,
            List<Integer> times,
            DateOrder dateOrder,
            Set<String> missingTexts) {
        /** A request for numeric columns alone. */
        public static Request ofNumbers(List<Integer> numbers) {
            return new Request(numbers, List.of(), List.of(), DateOrder.AUTO, Set.of());
        }
    }

    /** Makes room for the expected rows, or refuses them. With an expectation of 0 the columns grow as needed. */
    public InputTable(Request request, long expectedRows) {
        Limits.requireAtMost(expectedRows, Limits.MAX_ROWS, "rows");
        Limits.requireAtMost(request.numbers().size(), Limits.MAX_SERIES_COLUMNS, "columns to analyse");
        int columns = request.numbers().size()
                + request.keys().size()
                + request.times().size();
        long bytesPerRow = (long) Double.BYTES
                        * (request.numbers().size() + request.times().size())
                + (long) Integer.BYTES * request.keys().size();
        Limits.requireMemory(
                expectedRows * bytesPerRow,
                "Reading " + Messages.count(expectedRows, "row") + " of " + Messages.count(columns, "column"));
        request.numbers()
                .forEach(column -> numbers.add(new NumberSink(column, (int) expectedRows, request.missingTexts())));
        request.keys().forEach(column -> keys.add(new KeySink(column, (int) expectedRows)));
        request.times().forEach(column -> times.add(new TimeSink(column, request.dateOrder(), (int) expectedRows)));
        if (times.size() > 1) {
            times.forEach(sink -> sink.expectParts(sink == times.get(0)));
        }
        sinks.addAll(numbers);
        sinks.addAll(keys);
        sinks.addAll(times);
    }

    /** Every column to fill. No column appears twice. */
    public List<ColumnSink> sinks() {
        return Collections.unmodifiableList(sinks);
    }

    public int rowCount() {
        return sinks.isEmpty() ? 0 : sinks.get(0).size();
    }

    /** The numeric columns, in the request's order. */
    public List<NumberSink> numbers() {
        return Collections.unmodifiableList(numbers);
    }

    public List<KeySink> keys() {
        return Collections.unmodifiableList(keys);
    }

    public List<TimeSink> times() {
        return Collections.unmodifiableList(times);
    }
}
