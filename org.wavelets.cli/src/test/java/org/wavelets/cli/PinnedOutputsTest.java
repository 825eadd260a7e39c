package org.wavelets.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.analysis.Messages;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;

/**
 * Every table of every command, with default options, so that a change to a result shows in a diff and is made on
 * purpose. The pins are our own output, and prove nothing right.
 *
 * <p>The input is simulated. {@code close} is an autoregression whose shocks are four times as large in its last third,
 * and follows {@code other} by two rows.
 */
class PinnedOutputsTest {
    private static final Path PINS = Path.of("src/test/resources/pinned");
    private static final Pattern FRACTION = Pattern.compile("-?\\d+(\\.\\d+|(\\.\\d+)?[eE][-+]?\\d+)");

    /** Six digits are kept, and the last may differ between processors. */
    private static final double RELATIVE_TOLERANCE = 2e-5;

    /** What should be 0 and is rounding. The input's values are near 100. */
    private static final double ABSOLUTE_TOLERANCE = 1e-12;

    /** A long table is pinned by rows spread evenly over it. */
    private static final int MOST_ROWS = 40;

    static Stream<Arguments> tables() {
        return Catalog.all().stream()
                .flatMap(command -> command.tables().stream().map(table -> Arguments.of(command.name(), table)));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void isAsPinned(String command, String table) throws IOException {
        List<List<String>> current = thinned(cells(run(Catalog.get(command), table)));
        Path file = PINS.resolve(command + "." + table + ".csv");
        List<List<String>> pinned = Files.exists(file) ? cells(Files.readString(file)) : List.of();
        Optional<String> difference = pinned.size() != current.size()
                ? Optional.of(pinned.size() + " lines are pinned, and there are " + current.size() + ".")
                : IntStream.range(0, pinned.size())
                        .filter(row -> !same(pinned.get(row), current.get(row)))
                        .mapToObj(row -> "\n" + pinned.get(row) + " is now\n" + current.get(row))
                        .findFirst();
        if (difference.isPresent()) {
            Generated.replaceOrFail(file, text(current), difference.get());
        }
    }

    private static String run(Declaration command, String table) {
        List<String> args = new ArrayList<>(List.of(command.name(), "--table", table));
        if (command.optionalInput().isEmpty()) {
            args.addAll(List.of(PINS.resolve("input.csv").toString(), "--column", "close"));
        }
        command.option("reference").ifPresent(option -> args.addAll(List.of("--reference", "other")));

        return CommandRun.of(args.toArray(String[]::new)).succeeded().out();
    }

    private static List<List<String>> cells(String csv) {
        return CsvReader.builder().ofCsvRecord(csv).stream()
                .map(CsvRecord::getFields)
                .toList();
    }

    private static List<List<String>> thinned(List<List<String>> lines) {
        int step = Math.max(1, (lines.size() - 1 + MOST_ROWS - 1) / MOST_ROWS);
        return IntStream.range(0, lines.size())
                .filter(line -> line == 0 || (line - 1) % step == 0)
                .mapToObj(lines::get)
                .toList();
    }

    private static boolean same(List<String> pinned, List<String> current) {
        return pinned.size() == current.size()
                && IntStream.range(0, pinned.size()).allMatch(cell -> same(pinned.get(cell), current.get(cell)));
    }

    private static boolean same(String pinned, String current) {
        if (pinned.equals(rounded(current))) {
            return true;
        }
        try {
            double expected = Double.parseDouble(pinned);
            return Math.abs(expected - Double.parseDouble(current))
                    <= RELATIVE_TOLERANCE * Math.abs(expected) + ABSOLUTE_TOLERANCE;
        } catch (NumberFormatException text) {
            return false;
        }
    }

    private static String rounded(String cell) {
        return FRACTION.matcher(cell).matches() ? Messages.number(Double.parseDouble(cell)) : cell;
    }

    private static String text(List<List<String>> lines) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            lines.forEach(line -> writer.writeRecord(
                    line.stream().map(PinnedOutputsTest::rounded).toList()));
        }
        return text.toString();
    }
}
