package org.wavelets.cli.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.cli.CommandRun;
import org.wavelets.core.work.Workers;

/** The input rules, held against every analysis of a series or a pair. */
class InputRulesTest {
    private static final String ALL = "org.wavelets.cli.rules.Case#all";
    private static final String APPENDING = "org.wavelets.cli.rules.Case#appending";

    private final Sample sample = Sample.of("a", 301, 1);

    @ParameterizedTest
    @MethodSource(ALL)
    void everyLengthGivesAResultOrAReason(Case command) {
        for (int length : new int[] {1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 23, 33, 64, 101}) {
            CommandRun run = command.run(Sample.of("a", length, length));
            if (run.status() == 0) {
                assertExplainsWhatIsMissing(run);
                assertTrue(
                        run.out().lines().count() > 1 || command.line().matches(".*changes|change-points"), run.out());
            } else {
                assertTrue(length < 64, run.err());
                run.failed(1, "Column \"x\"", "value");
            }
        }
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aConstantOrHalfZeroSeriesGivesNoNaN(Case command) {
        CommandRun constant = command.run(Sample.of("a", 128, 2, value -> 0.1));
        if (constant.status() == 0) {
            assertExplainsWhatIsMissing(constant);
        } else {
            constant.failed(1, "constant");
        }
        List<String> rows = new ArrayList<>(sample.rows());
        IntStream.range(60, 220).forEach(t -> rows.set(t, "a," + t + ",0,0"));
        assertExplainsWhatIsMissing(command.run(new Sample(rows)));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void aGroupInAPanelEqualsTheGroupAlone(Case command) {
        Sample panel =
                Sample.of("b", 190, 3).interleaved(sample).interleaved(Sample.of("c", 9, 4, value -> Double.NaN));
        CommandRun run = command.run(panel).succeeded().said("g = \"c\" has no results");
        assertEquals(linesOfGroupA(command.run(sample)), linesOfGroupA(run));
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void theOrderOfRowsDoesNotMatterOnceTheyHaveTimes(Case command) {
        List<String> shuffled = new ArrayList<>(sample.rows());
        Collections.shuffle(shuffled, new Random(5));
        assertEquals(
                linesOfGroupA(command.run(sample)).stream().sorted().toList(),
                linesOfGroupA(command.run(new Sample(shuffled))).stream()
                        .sorted()
                        .toList());
    }

    @ParameterizedTest
    @MethodSource(ALL)
    void oneThreadGivesWhatManyDo(Case command) {
        Sample panel = sample.interleaved(Sample.of("b", 190, 3)).interleaved(Sample.of("c", 2000, 4));
        CommandRun many = command.run(panel).succeeded();
        Properties before = (Properties) System.getProperties().clone();
        System.setProperty(Workers.THREADS_PROPERTY, "1");
        try {
            assertEquals(many, command.run(panel));
        } finally {
            System.setProperties(before);
        }
    }

    @ParameterizedTest
    @MethodSource(APPENDING)
    void oneMissingValueStaysInItsRow(Case command) {
        CommandRun run = command.run(sample.withGap(0).withGap(100)).said("1 missing value", "longest run 1");
        for (String column : Case.results(run)) {
            List<String> cells = run.texts(column);
            assertEquals(
                    List.of(0, 100),
                    IntStream.range(0, cells.size())
                            .filter(row -> cells.get(row).isEmpty())
                            .boxed()
                            .toList(),
                    column);
        }
    }

    @Test
    void aTrendLeavesNoSpikeAtTheEnds() {
        Random random = new Random(6);
        Sample trend = new Sample(IntStream.range(0, 400)
                .mapToObj(t -> "a," + t + ",0," + (t + random.nextGaussian()))
                .toList());
        for (String line : List.of("periodogram", "lsw-spectrum", "decompose", "variance --table running")) {
            CommandRun run = new Case(line + " --levels 2").run(trend);
            double[] finest = run.numbers(Case.results(run).get(0));
            // Wrapping round would put a jump of 400 there.
            assertTrue(Math.abs(finest[0]) < 20 && Math.abs(finest[399]) < 20, line);
        }
    }

    @Test
    void aLaggingSeriesHasAPositiveDelayInEveryNode() {
        Sample longer = Sample.of("a", 1500, 7);
        for (String name : List.of("correlation", "hilbert-coherence")) {
            String line = name + " --reference r --levels 3";
            assertEquals(Sample.DELAY, new Case(line).run(longer).numbers("Delay")[2], 0.4, name);
            assertEquals(
                    Sample.DELAY,
                    new Case(line + " --table running").run(longer).numbers("x delay 3")[700],
                    0.4,
                    name);
        }
    }

    private static List<String> linesOfGroupA(CommandRun run) {
        List<String> lines = run.succeeded()
                .out()
                .lines()
                .filter(line -> line.startsWith("a,"))
                .toList();
        assertFalse(lines.isEmpty());
        return lines;
    }

    private static void assertExplainsWhatIsMissing(CommandRun run) {
        assertFalse(run.out().contains("NaN") || run.out().contains("Infinity"), run.out());
        for (String column : Case.results(run)) {
            // These columns are for a non-stationary series only, and the summary says whether it is one.
            boolean conditional = column.startsWith("Hurst exponent of changes");
            assertTrue(
                    conditional || !run.texts(column).contains("") || run.err().contains("Column \"x\""),
                    column + run.out());
        }
    }
}
