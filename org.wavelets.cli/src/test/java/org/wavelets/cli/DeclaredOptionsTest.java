package org.wavelets.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.analysis.catalog.Catalog;
import org.wavelets.analysis.node.Declaration;
import org.wavelets.analysis.option.Option;
import org.wavelets.analysis.option.Range;
import org.wavelets.analysis.option.Values;
import org.wavelets.analysis.table.Schema;
import org.wavelets.analysis.table.TableSpec;

/** What every declaration promises, as its command shows it. */
class DeclaredOptionsTest {
    private static final String PRICES = "../examples/data/simulated-prices.csv";
    private static final int SHORTEST_USEFUL_HELP = 31;

    static Stream<String> commands() {
        return Catalog.all().stream().map(Declaration::name);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void optionsAreDistinctAndExplainedAndTheirDefaultsAreValid(String command) {
        Declaration declaration = Catalog.get(command);
        List<Option<?>> options = declaration.options();
        assertEquals(
                options.size(), options.stream().map(Option::key).distinct().count());
        assertEquals(
                options.size(), options.stream().map(Option::title).distinct().count());
        Values stored = Values.NONE;
        for (Option<?> option : options) {
            assertTrue(
                    option.help().length() >= SHORTEST_USEFUL_HELP
                            && option.help().endsWith("."),
                    option.key());
            option.condition()
                    .inputs()
                    .forEach(input -> assertEquals(
                            declaration.option(input.key()).orElseThrow().initial(), input.initial(), option.key()));
            stored = stored.withStored(option.key(), Values.NONE.stored(option));
            assertEquals(option.initial(), stored.get(option), option.key());
        }
        declaration.check(stored);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theExampleInTheHelpRunsAndIgnoresNothing(String command) {
        String call = command + " " + Catalog.get(command).example();
        assertTrue(CommandRun.of(command, "--help").out().contains("wavelets " + call));
        CommandRun run = CommandRun.in(Path.of(".."), new byte[0], List.of(call.split(" ")))
                .succeeded();
        assertTrue(run.out().lines().count() > 1);
        assertFalse(run.err().contains("is ignored"), run.err());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theDeclaredTablesAreTheJobs(String command) {
        Schema schema = new Schema(Stream.of("close", "other")
                .map(name -> new Schema.Column(name, Schema.Kind.NUMBER))
                .toList());
        assertEquals(
                Catalog.get(command).tables(),
                Catalog.get(command).job(Values.NONE, schema).tables().stream()
                        .map(TableSpec::name)
                        .toList());
    }

    @ParameterizedTest
    @MethodSource("commands")
    void aNumberBeyondItsRangeIsRefusedBeforeTheFileIsRead(String command) {
        Declaration declaration = Catalog.get(command);
        for (Option<?> option : declaration.options()) {
            Range range = option.type().range().orElse(Range.ANY);
            if (option.inCommand() && range.min() > Integer.MIN_VALUE) {
                String flag = option.flag() + "=" + (int) Math.min(-1, range.min() - 1);
                CommandRun run = declaration.optionalInput().isPresent()
                        ? CommandRun.of(command, flag)
                        : CommandRun.of(command, "absent.csv", flag);
                run.failed(2, option.flag(), range.inWords().replaceFirst(", or 0.*", ""));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            haar-fisz --square --method adaptive | --translation-invariant | --method is paper
            haar-fisz --square                   | --splits=3              | --mode is transform
            haar-fisz --method paper             | --boundary=periodic     | --translation-invariant is given
            lsw-spectrum --levels 2              | --replicates=50         | --intervals is given
            lsw-spectrum --levels 2              | --seed=4                | --intervals is given
            variance                             | --boundary=periodic     | --running is given and --causal is not
            correlation --kernel none            | --truncation=5          | --kernel is not none
            hilbert-coherence                    | --boundary=periodic     | --biased is given
            long-memory --method percival-walden | --noise-variance=0.5    | --method is not percival-walden
            log-volatility --method close-to-close | --high=high           | --method is auto or garman-klass
            periodogram                          | --date-order=day-first  | --time is given
            """)
    void anOptionThatDoesNotApplyWarnsAndChangesNothing(String call, String option, String reason) {
        CommandRun without = CommandRun.of((call + " " + PRICES).split(" ")).succeeded();
        CommandRun with =
                CommandRun.of((call + " " + PRICES + " " + option).split(" ")).succeeded();
        with.said("Warning: " + option.split("=")[0] + " is ignored", reason);
        assertEquals(without.out(), with.out());
        assertFalse(without.err().contains("is ignored"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            haar-fisz --threshold hard          | haar-fisz --threshold hard --method paper
            haar-fisz --translation-invariant   | haar-fisz --translation-invariant --method paper
            haar-fisz --constant 0              | haar-fisz --constant 0 --method adaptive
            variance --window 0 --table running | variance --running --table RUNNING
            """)
    void anOptionImpliesWhatItNeeds(String brief, String full) {
        assertEquals(
                CommandRun.of((full + " " + PRICES).split(" ")).succeeded(),
                CommandRun.of((brief + " " + PRICES).split(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            haar-fisz - --method adaptive --threshold hard | --threshold       | --method is paper
            haar-fisz - --mode inverse --square            | --square          | --mode is not inverse
            simulate --d 0.3 --delay 2                     | --delay           | --process is delayed-pair
            simulate --spectrum-column a                   | --spectrum-column | --spectrum is given
            """)
    void aContradictionIsRefused(String call, String option, String reason) {
        CommandRun.of(call.split(" ")).failed(2, option + " can be used only when", reason);
    }
}
