package org.wavelets.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavelets.analysis.option.Entry;
import org.wavelets.analysis.option.Option;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class UsageTest {
    private static final String NILE = "../examples/data/nile.csv";
    private static final Map<String, CommandLine> COMMANDS =
            Main.commandLine(Terminal.ofProcess()).getSubcommands();

    static Stream<String> commands() {
        return COMMANDS.keySet().stream().filter(name -> !"help".equals(name));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void helpDescribesEveryOption(String command) {
        String help = CommandRun.of(command, "--help").succeeded().out();
        assertTrue(help.startsWith("Usage: wavelets " + command), help);
        for (OptionSpec option : COMMANDS.get(command).getCommandSpec().options()) {
            assertTrue(help.contains(option.longestName()), option.longestName());
            if (option.userObject() instanceof Option<?> declared) {
                declared.type().entries().stream()
                        .map(Entry::id)
                        .filter(id -> !id.matches("(d|la)\\d+"))
                        .forEach(id -> assertTrue(help.contains(id), id));
            } else {
                assertFalse(String.join("", option.description()).isBlank(), option.longestName());
            }
        }
    }

    @Test
    void theOverviewListsEveryCommand() {
        String help = CommandRun.of("--help").succeeded().out();
        commands().forEach(command -> assertTrue(help.contains("  " + command + " "), command));
        CommandRun.of().failed(2, help);
        assertEquals(CommandRun.of("periodogram", "--help"), CommandRun.of("help", "periodogram"));
    }

    @Test
    void misspellingsGetTheNearestName() {
        CommandRun.of("peridogram", NILE).failed(2, "Did you mean \"periodogram\"?");
        CommandRun.of("periodogram", NILE, "--colum", "x").failed(2, "Did you mean \"--column\"?");
        CommandRun.of("periodogram", NILE, "--column", "minmum").failed(2, "Did you mean \"minimum\"?");
        CommandRun.of("periodogram", NILE, "--wavelet", "har").failed(2, "Did you mean \"haar\"?");
        CommandRun.of("periodogram", NILE, "--table", "level").failed(2, "Did you mean \"levels\"?");
        CommandRun.of("periodogram", NILE, "--prepare", "logreturn").failed(2, "Did you mean \"log-return\"?");
    }

    @Test
    void badValuesAreBadUsage() {
        CommandRun.of("periodogram").failed(2, "FILE");
        CommandRun.of("periodogram", NILE, "extra").failed(2, "\"extra\"");
        CommandRun.of("periodogram", NILE, "--levels", "many").failed(2, "--levels", "many");
        CommandRun.of("periodogram", "absent.csv", "--levels", "99").failed(2, "--levels", "99");
        CommandRun.of("periodogram", NILE, "--separator", "ab").failed(2, "--separator");
        CommandRun.of("periodogram", NILE, "--encoding", "klingon").failed(2, "--encoding");
    }

    @Test
    void anAbsentFileIsNamed() {
        CommandRun.of("periodogram", "absent.csv").failed(1, "absent.csv");
    }
}
