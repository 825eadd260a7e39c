package org.wavelets.cli.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.cli.CommandRun;

/** Every analysis gives the same answer in any units, and on any offset. */
class MagnitudeTest {
    private static final int LENGTH = 301;
    private static final double TOLERANCE = 1e-6;

    private final Sample sample = Sample.of("a", LENGTH, 1);

    @ParameterizedTest
    @MethodSource("org.wavelets.cli.rules.Case#all")
    void resultsAreFreeOfUnitsOrScaleWithThem(Case command) {
        CommandRun plain = command.run(sample);
        for (double scale : new double[] {1e-100, 1e100}) {
            CommandRun scaled = command.run(Sample.of("a", LENGTH, 1, value -> value * scale));
            for (String column : numericResults(plain)) {
                double[] expected = plain.numbers(column);
                double[] actual = scaled.numbers(column);
                assertTrue(
                        DoubleStream.of(1, scale, scale * scale).anyMatch(factor -> agree(expected, actual, factor)),
                        column + " at scale " + scale);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("freeOfTheMean")
    void anOffsetChangesNothingButTheSmooth(Case command) {
        CommandRun plain = command.run(sample);
        CommandRun shifted = command.run(Sample.of("a", LENGTH, 1, value -> value + 1e9));
        for (String column : numericResults(plain)) {
            double offset = List.of("x level", "Mean", "Level at start", "Level at end", "x smooth", "x scaling")
                            .contains(column)
                    ? 1e9
                    : 0;
            double[] actual = Arrays.stream(shifted.numbers(column))
                    .map(value -> value - offset)
                    .toArray();
            assertTrue(agree(plain.numbers(column), actual, 1), column);
        }
    }

    @ParameterizedTest
    @MethodSource("org.wavelets.cli.rules.Case#all")
    void sizesThatCannotBeSquaredAreReported(Case command) {
        for (double scale : new double[] {1e-200, 1e200}) {
            command.run(Sample.of("a", 128, 1, value -> value * scale)).said("Column \"x\"", "Rescale");
        }
    }

    static Stream<Case> freeOfTheMean() {
        return Case.all().filter(command -> !command.line().startsWith("haar-fisz"));
    }

    private static List<String> numericResults(CommandRun run) {
        return Case.results(run).stream()
                .filter(column -> run.texts(column).stream().allMatch(cell -> cell.matches("[-+.\\dEe]*")))
                .toList();
    }

    private static boolean agree(double[] expected, double[] actual, double factor) {
        assertEquals(expected.length, actual.length);
        double size = Arrays.stream(expected)
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        return IntStream.range(0, expected.length)
                .allMatch(row -> Double.isNaN(expected[row])
                        ? Double.isNaN(actual[row])
                        : Math.abs(actual[row] / factor - expected[row]) <= TOLERANCE * size);
    }
}
