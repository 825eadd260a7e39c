package org.wavelets.cli.csv;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.wavelets.analysis.DataException;
import org.wavelets.analysis.table.InputTable;
import org.wavelets.analysis.table.Schema;
import org.wavelets.cli.csv.text.ByteSource;
import org.wavelets.cli.csv.text.CsvOptions;
import org.wavelets.cli.csv.text.Remarks;

class CsvTablePropertiesTest {
    private static final Remarks SILENT = new Remarks() {
        @Override
        public void warn(String message) {}

        @Override
        public void note(String message) {}
    };

    private record Numbers(List<String> names, int rowCount, InputTable input) {}

    private static Numbers read(String text) throws IOException {
        try (ByteSource bytes = ByteSource.of(new ByteArrayInputStream(text.getBytes(UTF_8)))) {
            CsvTable table = new CsvTable(bytes, CsvOptions.DETECT, SILENT);
            List<Integer> numeric =
                    table.schema().indicesOf(Schema.Kind.NUMBER).boxed().toList();
            InputTable input = new InputTable(InputTable.Request.ofNumbers(numeric), table.rowCount());
            table.fill(input);
            return new Numbers(table.schema().names(), table.rowCount(), input);
        }
    }

    @Provide
    Arbitrary<String> scraps() {
        return Arbitraries.of(
                        "\n",
                        "\n",
                        "\r",
                        ",",
                        ",",
                        ";",
                        "\t",
                        " ",
                        "\"",
                        "1",
                        "2.5",
                        "234",
                        "x",
                        "NA",
                        "# ",
                        "Total",
                        "2024-01-31",
                        "sep=",
                        "```")
                .list()
                .ofMaxSize(30)
                .map(parts -> String.join("", parts));
    }

    @Property(seed = "1", tries = 1500)
    void anyTextIsReadOrRefusedInWords(@ForAll("scraps") String text) throws IOException {
        try {
            Numbers numbers = read(text);
            assertTrue(numbers.rowCount() > 0);
            numbers.input().numbers().forEach(column -> assertEquals(numbers.rowCount(), column.size()));
        } catch (DataException refused) {
            assertTrue(refused.getMessage().endsWith("."), refused.getMessage());
        }
    }

    @Property(seed = "2", tries = 400)
    void generatedTablesComeBack(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 30) int rows,
            @ForAll @IntRange(min = 1, max = 4) int columns)
            throws IOException {
        Random random = new Random(seed);
        String separator = pick(random, ",", ";", "\t", "|");
        String end = pick(random, "\n", "\r\n", "\r");
        DecimalFormat format = new DecimalFormat(
                pick(random, "0.00", "#,##0.00", "0.##", "$0.00"),
                DecimalFormatSymbols.getInstance(Locale.forLanguageTag(pick(random, "en", "de", "fr"))));
        boolean dated = random.nextBoolean();
        List<String> names = IntStream.range(dated ? -1 : 0, columns)
                .mapToObj(c -> c < 0 ? "day" : "v" + c)
                .toList();
        StringBuilder text =
                new StringBuilder(names.size() > 1 ? pick(random, "", "Title" + end + end, "# note" + end) : "");
        text.append(String.join(separator, names)).append(end);
        double[][] values = new double[columns][rows];
        for (int row = 0; row < rows; row++) {
            text.append(dated ? LocalDate.ofEpochDay(row) + separator : "");
            for (int column = 0; column < columns; column++) {
                values[column][row] = BigDecimal.valueOf(random.nextInt(2_000_000) - 500_000L, 2)
                        .doubleValue();
                String cell = format.format(values[column][row]);
                text.append(names.size() > 1 && cell.contains(separator) ? '"' + cell + '"' : cell);
                text.append(column + 1 < columns ? separator : end);
            }
        }
        Numbers numbers = read(text.toString());
        assertEquals(names, numbers.names(), text::toString);
        for (int column = 0; column < columns; column++) {
            assertArrayEquals(
                    values[column],
                    numbers.input()
                            .numbers()
                            .get(column)
                            .at(IntStream.range(0, rows).toArray()),
                    text::toString);
        }
    }

    private static String pick(Random random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
