package org.wavelets.cli.rules;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.time.LocalDate;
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
        for (int length : new int[] {60, 64, 100, 257, 1000}) {
            String csv = sample(length, command);
            for (String table : Catalog.get(command).tables()) {
                // A table that needs a switch is no default.
                if (Catalog.get(command).switchOf(table).isEmpty()) {
                    CommandRun run = CommandRun.piped(csv, command, "-", "--table", table)
                            .succeeded();
                    assertFalse(run.err().contains("Warning"), length + " rows, table " + table + ": " + run.err());
                }
            }
        }
    }

    /**
     * Mildly correlated noise by month, and a copy that lags it; as prices or as power where the command needs them.
     */
    private static String sample(int length, String command) {
        Random random = new Random(length);
        StringBuilder csv = new StringBuilder("date,x,y\n");
        double before = 0;
        double price = 100;
        for (int t = 0; t < length; t++) {
            double value = 0.3 * before + random.nextGaussian();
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
