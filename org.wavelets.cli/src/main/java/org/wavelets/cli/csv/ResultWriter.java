package org.wavelets.cli.csv;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wavelets.analysis.Limits;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.table.OutputColumn;
import org.wavelets.analysis.table.ResultTable;
import org.wavelets.analysis.table.RowCursor;
import org.wavelets.cli.csv.text.CellText;
import org.wavelets.cli.csv.text.FileRow;

/** Writes a result as UTF-8 CSV with commas, decimal points and line feeds, whatever the locale. */
public final class ResultWriter {
    private static final int BUFFER = 1 << 16;
    private static final double LARGEST_WHOLE = 1e15;
    private static final int BYTES_PER_COPIED_CELL = 140;

    /** Null is written as nothing, and the empty string as two quotation marks. */
    private static final QuoteStrategy QUOTE_EMPTY = new QuoteStrategy() {
        @Override
        public boolean quoteEmpty(int line, int field) {
            return true;
        }
    };

    private final ResultTable table;
    private final CsvTable input;
    private final List<OutputColumn> own;
    private final List<CsvColumn> echoed;

    /** By input column, then by input row. */
    private final Map<Integer, Map<Integer, String>> copied = new HashMap<>();

    /** The input may be null if the table neither appends to it nor copies from it. */
    public ResultWriter(ResultTable table, CsvTable input) {
        this.table = table;
        this.input = input;
        own = table.spec().columns();
        echoed = table.spec().appended() && input != null ? input.columns() : List.of();
    }

    /** The shortest text that reads back as the same double; a whole number has no fraction. */
    static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }

    /** Writes and flushes, and leaves the stream open. */
    public void writeTo(OutputStream stream) throws IOException {
        readCopiedCells();
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .quoteStrategy(QUOTE_EMPTY)
                .bufferSize(BUFFER)
                .build(stream, StandardCharsets.UTF_8);
        try {
            csv.writeRecord(Stream.concat(
                            echoed.stream().map(column -> column.column().name()),
                            own.stream().map(OutputColumn::name))
                    .map(CellText::protect)
                    .toList());
            writeRows(csv);
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private void writeRows(CsvWriter csv) throws IOException {
        Pass pass = echoed.isEmpty() ? null : input.pass();
        String[] cells = new String[echoed.size() + own.size()];
        RowCursor cursor = table.rows();
        while (cursor.next()) {
            FileRow row = pass == null ? null : pass.next();
            for (int column = 0; column < echoed.size(); column++) {
                cells[column] = text(echoed.get(column).text(row));
            }
            for (int column = 0; column < own.size(); column++) {
                cells[echoed.size() + column] = cell(cursor, column);
            }
            // A row with nothing in it would be skipped when the file is read back.
            if (cells[0] == null && Arrays.stream(cells).allMatch(cell -> cell == null)) {
                cells[0] = "";
            }
            csv.writeRecord(cells);
        }
    }

    private String cell(RowCursor cursor, int column) {
        if (cursor.isMissing(column)) {
            return null;
        }
        OutputColumn described = own.get(column);
        return switch (described.type()) {
            case NUMBER, INTEGER -> format(cursor.number(column));
            case BOOLEAN -> Boolean.toString(cursor.number(column) != 0);
            case TEXT -> text(cursor.text(column));
            case COPY -> text(copiedCell(described.source(), (int) cursor.number(column)));
        };
    }

    private String copiedCell(int source, int row) {
        LabelRuns labels = input.columns().get(source).labels();
        return labels.isWhole() ? labels.at(row) : copied.get(source).get(row);
    }

    private static String text(String text) {
        return text.isEmpty() ? null : CellText.protect(text);
    }

    private void readCopiedCells() throws IOException {
        Map<Integer, BitSet> wanted = wantedRows();
        wanted.keySet().removeIf(source -> input.columns().get(source).labels().isWhole());
        long count = wanted.values().stream().mapToLong(BitSet::cardinality).sum();
        if (count == 0) {
            return;
        }
        Limits.requireMemory(count * BYTES_PER_COPIED_CELL, "Copying " + Messages.count(count, "label"));
        int end = wanted.values().stream().mapToInt(BitSet::length).max().orElseThrow();
        Pass pass = input.pass();
        for (int index = 0; index < end; index++) {
            FileRow row = pass.next();
            for (Map.Entry<Integer, BitSet> source : wanted.entrySet()) {
                if (source.getValue().get(index)) {
                    copied.computeIfAbsent(source.getKey(), column -> new HashMap<>())
                            .put(index, input.columns().get(source.getKey()).text(row));
                }
            }
        }
    }

    /** The input rows that are copied from, by input column. */
    private Map<Integer, BitSet> wantedRows() {
        Map<Integer, BitSet> wanted = new HashMap<>();
        for (int column = 0; column < own.size(); column++) {
            if (own.get(column).type() == OutputColumn.Type.COPY) {
                BitSet rows = wanted.computeIfAbsent(own.get(column).source(), source -> new BitSet());
                RowCursor cursor = table.rows();
                while (cursor.next()) {
                    if (!cursor.isMissing(column)) {
                        rows.set((int) cursor.number(column));
                    }
                }
            }
        }
        return wanted;
    }
}
