package org.wavelets.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file as people save it gives the same table as the clean one. */
class SavedFilesTest {
    private static final String HEADER = "date,city,price\n";
    private static final String ROWS = """
        2024-01-11,Köln,1200.5
        2024-01-12,Köln,1204.5
        2024-01-13,Köln,-3.5
        2024-01-14,Köln,
        2024-01-15,Köln,8.5
        2024-01-16,Köln,2.5
        """;
    private static final String CLEAN = HEADER + ROWS;
    private static final List<String> COMMAND =
            List.of("periodogram", "-", "--levels", "1", "--time", "date", "--gaps", "interpolate");
    private static final CommandRun EXPECTED = run(CLEAN.getBytes(UTF_8));

    private static CommandRun run(byte[] file) {
        return CommandRun.in(Path.of(""), file, COMMAND).succeeded();
    }

    @Test
    void theCleanFileGivesHalfTheSquaredDifferences() {
        assertArrayEquals(
                new double[] {0, 8, 1208 * 604, Double.NaN, 18, 18}, EXPECTED.numbers("price periodogram 1"), 1e-6);
    }

    static Stream<Arguments> variants() {
        String semicolons = CLEAN.replace(',', ';');
        return Stream.of(
                arguments("Windows line ends", CLEAN.replace("\n", "\r\n")),
                arguments("old Mac line ends", CLEAN.replace("\n", "\r")),
                arguments("doubled line ends", CLEAN.replace("\n", "\r\r\n")),
                arguments("no last line end", CLEAN.strip()),
                arguments("tabs", CLEAN.replace(',', '\t')),
                arguments("bars", CLEAN.replace(',', '|')),
                arguments("aligned by spaces", CLEAN.replace(",\n", ",NA\n").replace(",", "   ")),
                arguments("Excel's hint", "sep=;\n" + semicolons),
                arguments("decimal commas", semicolons.replace('.', ',')),
                arguments("thousands points", semicolons.replace('.', ',').replace(";12", ";1.2")),
                arguments("thousands spaces", semicolons.replace('.', ',').replace(";12", ";1\u00a02")),
                arguments("quoted decimal commas", CLEAN.replaceAll("(-?\\d+)\\.5", "\"$1,5\"")),
                arguments(
                        "dollars",
                        CLEAN.replaceAll("1(2..\\.5)", "\"\\$1,$1 \"").replace("-3.5", "($3.5)")),
                arguments("padding", CLEAN.replace(",", " , ")),
                arguments("all quoted", CLEAN.replaceAll("(?m)^(.*),(.*),(.*)$", "\"$1\", \"$2\", \"$3\"")),
                arguments("quoted with tabs", CLEAN.replaceAll("(?m)^(.*),(.*),(.*)$", "\"$1\"\t\"$2\"\t\"$3\"")),
                arguments("title", "Prices, daily\n\n" + CLEAN),
                arguments("padded title", "Prices,,\n,,\n" + CLEAN),
                arguments("export details", "Source:,shop\nExported:,2024-02-01\nRows:,6\n" + CLEAN),
                arguments("comments", "# prices\n# in euros, daily, raw\n" + CLEAN),
                arguments("long comments", "# see, \"the\" notes\n#\n".repeat(300) + CLEAN),
                arguments("names in a comment", "# prices\n# " + CLEAN),
                arguments("group names above", "when,where,where\n" + CLEAN),
                arguments("units", HEADER + "(day),,(EUR)\n" + ROWS),
                arguments("empty rows", CLEAN.replace("-3.5\n", "-3.5\n\n,,\n  \n") + ",,\n\n"),
                arguments("empty last column", CLEAN.replace("\n", ",\n")),
                arguments("separator after each row", HEADER + ROWS.replace("\n", ",\n")),
                arguments("totals and a note", CLEAN + "Total,,2412.5\n\nSource: shop\n"),
                arguments("code fence", "```csv\n" + CLEAN + "```\n"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("variants")
    void layouts(String name, String text) {
        assertEquals(EXPECTED.out(), run(text.getBytes(UTF_8)).out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NA", "n/a", ".", "null", "NaN", "-", "#N/A", "#DIV/0!", "-Inf", "None", "?"})
    void spellingsOfAMissingValue(String missing) {
        String text = CLEAN.replace(",\n", "," + missing + "\n");
        assertEquals(EXPECTED.out(), run(text.getBytes(UTF_8)).out());
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-32LE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "windows-1252, false"
    })
    void encodings(String charset, boolean marked) {
        byte[] file = ((marked ? "\ufeff" : "") + CLEAN).getBytes(Charset.forName(charset));
        assertEquals(EXPECTED.out(), run(file).out());
    }

    @Test
    void anotherCodePageIsReportedAndCanBeNamed() {
        byte[] file = "Цена\n1\n2\n4\n".getBytes(Charset.forName("windows-1251"));
        CommandRun.in(Path.of(""), file, List.of("periodogram", "-")).said("--encoding");
        CommandRun named = CommandRun.in(Path.of(""), file, List.of("periodogram", "-", "--encoding", "cp1251"));
        assertEquals("Цена", named.header().get(0));
    }

    @Test
    void oneBadByteSpoilsOnlyItsCell() {
        byte[] file = CLEAN.getBytes(UTF_8);
        file[CLEAN.indexOf('K')] = (byte) 0xe9;
        assertEquals(
                List.of("\ufffdöln", "Köln"),
                run(file).said("damaged").texts("city").subList(0, 2));
        file[CLEAN.indexOf('K')] = 0;
        assertEquals("Köln", run(file).texts("city").get(1));
    }

    @Test
    void gzip() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream zip = new GZIPOutputStream(packed)) {
            zip.write(CLEAN.getBytes(UTF_8));
        }
        assertEquals(EXPECTED.out(), run(packed.toByteArray()).out());
    }

    @Test
    void newestFirstWithOtherCaseAndOtherDates() {
        CommandRun run = CommandRun.piped(
                " DATE , Price\n1/13/2024,7\n1/12/2024,3\n1/11/2024,1\n",
                "periodogram",
                "-",
                "--time",
                "date",
                "--column",
                "price");
        assertArrayEquals(new double[] {8, 2, 0}, run.numbers("Price periodogram 1"), 1e-12);
    }
}
