package org.wavelets.cli.rules;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.cli.CommandRun;

/** A warning means that the user should act, so a clean series with default settings gives none. */
class CleanSeriesTest {
    static Stream<String> commands() {
        return Catalog.all().stream()
                .filter(declaration -> declaration.optionalInput().isEmpty())
                .map(Declaration::name);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void noDefaultRunWarnsFromSixtyRowsOn(String command) {
        for (int length : new int[] {60, 61, 64, 100, 257, 1000}) {
            for (double persistence : length < 1000 ? new double[] {0, 0.6, -0.4} : new double[] {0.3}) {
                assertQuiet(sample(length, persistence, command), command, "-");
            }
        }
    }

    @ParameterizedTest
    @MethodSource("commands")
    void norDoesAnyOtherTable(String command) {
        Declaration declaration = Catalog.get(command);
        for (int length : new int[] {60, 257}) {
            // A table that needs a switch is no default.
            declaration.tables().stream()
                    .skip(1)
                    .filter(table -> declaration.switchOf(table).isEmpty())
                    .forEach(table -> assertQuiet(sample(length, 0.3, command), command, "-", "--table", table));
        }
    }

    private static void assertQuiet(String csv, String... arguments) {
        String said = CommandRun.piped(csv, arguments).succeeded().err();
        assertFalse(
                said.contains("Warning"), () -> csv.lines().count() - 1 + " rows, " + List.of(arguments) + ": " + said);
    }

    /** An autoregression by month, and a copy that lags it; as prices or as power where the command needs them. */
    private static String sample(int length, double persistence, String command) {
        Random random = new Random(Objects.hash(length, persistence));
        StringBuilder csv = new StringBuilder("date,x,y\n");
        double before = 0;
        double price = 100;
        for (int t = 0; t < length; t++) {
            double value = persistence * before + random.nextGaussian();
            price *= Math.exp(0.01 * value);
            double shown =
                    switch (command) {
                        case "log-volatility" -> price;
                        case "haar-fisz" -> value * value;
                        default -> value;
                    };
            csv.append(LocalDate.of(1940, 1, 1).plusMonths(t) + "," + shown + "," + (before + random.nextGaussian())
                    + "\n");
            before = value;
        }
        return csv.toString();
    }
}
