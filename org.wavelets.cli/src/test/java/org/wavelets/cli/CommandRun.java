package org.wavelets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;

/** A command that has run in this process: its exit status and what it printed. */
public record CommandRun(int status, String out, String err) {
    public static CommandRun of(String... args) {
        return piped("", args);
    }

    /** Runs with the text as standard input. */
    public static CommandRun piped(String input, String... args) {
        return in(Path.of(""), input.getBytes(UTF_8), List.of(args));
    }

    static CommandRun in(Path directory, byte[] input, List<String> args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(new ByteArrayInputStream(input), out, new PrintWriter(err), directory, false);
        int status = Main.run(terminal, args);
        return new CommandRun(status, out.toString(UTF_8), err.toString());
    }

    /** Asserts success. */
    public CommandRun succeeded() {
        assertEquals(0, status, err);
        return this;
    }

    /** Asserts the status, that no table was printed, and that the message has all the given parts. */
    public void failed(int expectedStatus, String... parts) {
        assertEquals(expectedStatus, status, err);
        assertEquals("", out);
        said(parts);
    }

    /** Asserts that standard error has all the given parts. */
    public CommandRun said(String... parts) {
        for (String part : parts) {
            assertTrue(err.contains(part), () -> "Expected <" + part + "> in: " + err);
        }
        return this;
    }

    public List<String> header() {
        return CsvReader.builder().ofSingleCsvRecord(succeeded().out).getFields();
    }

    public List<String> texts(String column) {
        return CsvReader.builder().ofNamedCsvRecord(succeeded().out).stream()
                .map(row -> row.getField(column))
                .toList();
    }

    /** A column of the printed table, with NaN for its empty cells. */
    public double[] numbers(String column) {
        return texts(column).stream()
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }
}
