package org.wavelets.analysis;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wavelets.analysis.run.Analysis;
import org.wavelets.analysis.run.Job;
import org.wavelets.analysis.run.Result;
import org.wavelets.analysis.run.plan.Plan;
import org.wavelets.analysis.series.InputSettings;
import org.wavelets.analysis.table.ColumnSink;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.table.TableSpec;

/** A table in memory, and the smallest host that runs analyses on it. */
public class TestTable implements Host {
    private final List<Schema.Column> columns = new ArrayList<>();
    private final List<Object[]> cells = new ArrayList<>();
    private boolean plot;

    public TestTable numbers(String name, double... values) {
        return numbers(name, Map.of(), values);
    }

    public TestTable numbers(String name, Map<String, String> properties, double... values) {
        return add(
                new Schema.Column(name, Schema.Kind.NUMBER, properties),
                Arrays.stream(values).boxed().toArray());
    }

    /** A null is a missing cell. */
    public TestTable texts(String name, String... values) {
        return add(new Schema.Column(name, Schema.Kind.TEXT), values);
    }

    public TestTable dates(String name, LocalDate... values) {
        return add(new Schema.Column(name, Schema.Kind.TIME), values);
    }

    /** Dates with times, as the text of a file. */
    public TestTable times(String name, List<LocalDateTime> values) {
        return add(
                new Schema.Column(name, Schema.Kind.TIME),
                values.stream().map(Object::toString).toArray());
    }

    /** Makes runs draw their plot. */
    public TestTable plotted() {
        plot = true;
        return this;
    }

    public Schema schema() {
        return new Schema(columns);
    }

    public TestResult run(Analysis analysis) {
        return run(analysis, InputSettings.DEFAULTS);
    }

    public TestResult run(Analysis analysis, InputSettings settings) {
        return run(new Plan(analysis, settings, schema()));
    }

    public TestResult run(Job job) {
        InputTable input = job.newInput(0);
        for (ColumnSink sink : input.sinks()) {
            for (Object cell : cells.get(sink.column())) {
                feed(sink, cell);
            }
        }
        Job.Wanted wanted =
                new Job.Wanted(job.tables().stream().map(TableSpec::name).collect(Collectors.toSet()), plot);
        try (Result result = job.run(input, wanted, this)) {
            return new TestResult(result, (column, row) -> cells.get(column)[row]);
        }
    }

    @Override
    public SeekableByteChannel openScratch() throws IOException {
        return Files.newByteChannel(
                Files.createTempFile("wavelets", ".scratch"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    private TestTable add(Schema.Column column, Object[] values) {
        columns.add(column);
        cells.add(values);
        return this;
    }

    private static void feed(ColumnSink sink, Object cell) {
        if (cell == null) {
            sink.addMissing();
        } else if (sink.role() == ColumnSink.Role.GROUP || cell instanceof String) {
            sink.addText(cell.toString());
        } else if (cell instanceof LocalDate date) {
            sink.addDate(date);
        } else {
            sink.addNumber((Double) cell);
        }
    }
}
