package org.wavelets.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.analysis.catalog.Catalog;

/** The contract that all commands share, for each table that a command's help lists. */
class EveryCommandTest {
    static Stream<List<String>> tables() {
        return Catalog.all().stream()
                .filter(command -> command.optionalInput().isEmpty())
                .flatMap(command ->
                        command.tables().stream().map(table -> List.of(command.name(), "-", "--table", table)));
    }

    /** Two interleaved groups with the newest row first, written with the locale's decimal mark. */
    private static String panel(Locale locale, String separator) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("quarter,site,close,other\n".replace(",", separator));
        for (int row = 299; row >= 0; row--) {
            double spread = row < 150 ? 1 : 5;
            text.append(String.format(
                    locale,
                    "%d-Q%d,%s,%.2f,%.2f\n".replace(",", separator),
                    1980 + row / 8,
                    row / 2 % 4 + 1,
                    row % 2 == 0 ? "north" : "south",
                    100 + spread * random.nextGaussian(),
                    100 + random.nextGaussian()));
        }
        return text.toString();
    }

    private static CommandRun run(String file, List<String> command, String... options) {
        List<String> args = new ArrayList<>(command);
        args.addAll(List.of(options));
        return CommandRun.piped(file, args.toArray(new String[0]));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aSpreadsheetsFileGivesTheSameTableAsACleanOne(List<String> command) {
        String[] options = {"--group", "site", "--time", "quarter"};
        CommandRun clean = run(panel(Locale.ROOT, ","), command, options);
        assertTrue(clean.header().contains("site"));
        assertFalse(clean.out().contains("NaN") || clean.out().contains("Infinity"));
        assertEquals(clean, run("\ufeff" + panel(Locale.GERMANY, ";").replace("\n", "\r\n"), command, options));
    }

    @ParameterizedTest
    @MethodSource("tables")
    void aStrayWordIsBadData(List<String> command) {
        run("close,other\n1,2\n3,4\nclosed,5\n6,7\n", command).failed(1, "line 4", "closed");
    }
}
