package org.wavelets.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.wavelets.analysis.DataException;

class OutputTest {
    private static final String NILE = "../examples/data/nile.csv";

    @TempDir
    private Path folder;

    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @Test
    void formulasStayTextAndNegativeNumbersStayNumbers() {
        String file = "=name,-x\n=1+1,-1\n=1+1,-3\n@sum,-2\n@sum,-4\n";
        CommandRun series = CommandRun.piped(file, "periodogram", "-", "--levels", "1");
        assertEquals(List.of("'=name", "'-x", "'-x periodogram 1"), series.header());
        assertEquals(List.of("'=1+1", "'=1+1", "'@sum", "'@sum"), series.texts("'=name"));
        assertEquals(List.of("-1", "-3", "-2", "-4"), series.texts("'-x"));

        CommandRun levels = CommandRun.piped(
                series.out(),
                "periodogram",
                "-",
                "--column=-x",
                "--group",
                "=name",
                "--table",
                "levels",
                "--levels",
                "1");
        assertEquals(List.of("'=1+1", "'@sum"), levels.texts("'=name"));
        assertEquals(List.of("'-x", "'-x"), levels.texts("Series"));
    }

    @Test
    void ourOutputReadsBackWithItsEmptyRowsAndQuotedText() {
        CommandRun first =
                CommandRun.piped("x,note\n1,\"a, \"\"b\"\"\nc\"\nNA,\n4,d\n9,e\n", "periodogram", "-", "--levels", "1");
        CommandRun second = CommandRun.piped(first.out(), "periodogram", "-", "--levels", "1", "--column", "x");
        assertEquals(List.of("a, \"b\"\nc", "", "d", "e"), second.texts("note"));
        assertArrayEquals(first.numbers("x periodogram 1"), second.numbers("x periodogram 1 (#1)"));
    }

    @Test
    void localeAndTimeZoneChangeNothing() {
        String[] command = {"periodogram", "../examples/data/co2.csv", "--time", "DATE", "--prepare", "DIFFERENCE"};
        CommandRun expected = CommandRun.of(command).succeeded();
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Apia"));
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(expected, CommandRun.of(command));
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void writesBothFilesAndNothingElse() throws IOException {
        Path table = Files.writeString(folder.resolve("out.csv"), "old");
        Path plot = folder.resolve("out.png");
        CommandRun run = CommandRun.of("periodogram", NILE, "--output", table.toString(), "--plot", plot.toString());
        assertEquals("", run.succeeded().out());
        assertEquals(CommandRun.of("periodogram", NILE).out(), Files.readString(table));
        assertTrue(ImageIO.read(plot.toFile()).getWidth() > 0);
        assertEquals(List.of("out.csv", "out.png"), files());
    }

    @Test
    void badDataLeavesTheOldFile() throws IOException {
        Path table = Files.writeString(folder.resolve("out.csv"), "old");
        CommandRun.piped("x\n1\nbad\n2\n", "periodogram", "-", "-o", table.toString())
                .failed(1, "bad");
        assertEquals("old", Files.readString(table));
    }

    @Test
    void aFailureHalfwayLeavesTheOldFileAndNoDraft() throws IOException {
        Path table = Files.writeString(folder.resolve("out.csv"), "old");
        try (OutputFile file = new OutputFile("output", table)) {
            DataException failure = assertThrows(
                    DataException.class,
                    () -> file.write(stream -> {
                        stream.write(new byte[100]);
                        throw new IOException("No space left on device");
                    }));
            assertTrue(failure.getMessage().contains("No space left"));
        }
        assertEquals("old", Files.readString(table));
        assertEquals(List.of("out.csv"), files());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void replacingKeepsLinksAndPermissions() throws IOException {
        Path table = Files.writeString(folder.resolve("out.csv"), "old");
        Files.setPosixFilePermissions(table, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), table);
        CommandRun.of("periodogram", NILE, "--output", link.toString()).succeeded();
        assertTrue(Files.isSymbolicLink(link));
        assertTrue(Files.readString(table).startsWith("year,minimum,"));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(table)));
    }

    @Test
    void impossibleDestinationsAreRefusedFirst() throws IOException {
        String input = Files.writeString(folder.resolve("in.csv"), "x\n1\n2\n").toString();
        String png = folder.resolve("a.png").toString();
        CommandRun.of("periodogram", input, "--output", input).failed(2, "input file");
        CommandRun.of("periodogram", input, "--output", folder.toString()).failed(2, "folder");
        CommandRun.of("periodogram", input, "--output", folder + "/no/a.csv").failed(2, "does not exist");
        CommandRun.of("periodogram", input, "--plot", folder + "/a.pdf").failed(2, ".png");
        CommandRun.of("periodogram", input, "--plot", png, "--output", png).failed(2, "same file");
        assertEquals(List.of("in.csv"), files());
    }

    @Test
    void aClosedPipeIsNoFailureButAFullDiskIs() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (OutputStream closed = Channels.newOutputStream(pipe.sink())) {
            assertEquals(new CommandRun(0, "", ""), printTo(closed));
        }
        printTo(new OutputStream() {
                    @Override
                    public void write(int b) throws IOException {
                        throw new IOException("No space left on device");
                    }
                })
                .failed(1, "No space left");
    }

    private static CommandRun printTo(OutputStream out) {
        StringWriter err = new StringWriter();
        Terminal terminal = new Terminal(InputStream.nullInputStream(), out, new PrintWriter(err), Path.of(""), false);
        int status = Main.run(terminal, List.of("periodogram", NILE, "--column", "minimum"));
        return new CommandRun(status, "", err.toString());
    }
}
