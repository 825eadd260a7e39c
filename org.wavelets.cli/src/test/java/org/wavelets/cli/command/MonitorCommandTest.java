package org.wavelets.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wavelets.cli.CommandRun;

class MonitorCommandTest {
    private static final String SENSORS = "monitor ../examples/data/simulated-sensors.csv --time time --group sensor";

    private static CommandRun sensors(String... more) {
        return CommandRun.of(
                Stream.concat(Stream.of(SENSORS.split(" ")), Stream.of(more)).toArray(String[]::new));
    }

    /** Noise that steps up by 10 in row 201, and then so many empty cells. */
    private static String step(int rows, int empty) {
        Random random = new Random(1);
        return IntStream.range(0, rows + empty)
                .mapToObj(t -> "a," + (t >= rows ? "" : random.nextGaussian() + (t < 200 ? 0 : 10)))
                .collect(Collectors.joining("\n", "name,x\n", "\n"));
    }

    @Test
    void findsTheThreeFaultsOfTheExampleAndNothingElse() {
        CommandRun run = sensors();
        assertEquals(List.of("boiler", "pump", "valve"), run.texts("sensor"));
        assertEquals(List.of("variance", "level", "stuck"), run.texts("Kind"));
        assertEquals(
                List.of("2024-03-27T09:00", "2024-03-28T06:00"),
                run.texts("Since").subList(1, 3));
        assertEquals(-8, run.numbers("Size")[1], 1.5);
        assertTrue(run.texts("Summary").get(1).matches(".*pump.*level fell by about \\d.*since 2024-03-27 09:00.*"));
        assertTrue(!run.err().contains("Warning"), run.err());
        CommandRun status = sensors("--table", "status", "--season", "auto");
        assertEquals(List.of("normal", "normal", "normal", "normal", "normal", "alert"), status.texts("Status"));
        assertEquals("24 hours", status.texts("Seasons").get(1));
        assertEquals(
                3,
                Arrays.stream(sensors("--table", "series").numbers("reading alert"))
                        .sum());
    }

    @Test
    void keepsOnlyNewAlerts() {
        String pump = sensors().texts("Time").get(1);
        assertEquals(List.of("valve"), sensors("--since", pump).texts("sensor"));
        assertEquals(List.of("pump", "valve"), sensors("--since", "2024-03-27").texts("sensor"));
        assertEquals(List.of("valve"), sensors("--last", "24").texts("sensor"));
        assertArrayEquals(
                new double[] {0, 0, 0, 0, 0, 1},
                sensors("--last", "24", "--table", "status").numbers("New alerts"));
        assertEquals(
                1,
                CommandRun.piped(step(210, 0), "monitor", "-", "--since", "200")
                        .texts("Time")
                        .size());
        assertEquals(
                List.of(),
                CommandRun.piped(step(210, 0), "monitor", "-", "--since", "210").texts("Time"));
    }

    @Test
    void rowsWithoutAValueCountAmongTheLast() {
        assertEquals(
                1,
                CommandRun.piped(step(210, 5), "monitor", "-", "--last", "20")
                        .texts("Time")
                        .size());
        assertEquals(
                List.of(),
                CommandRun.piped(step(210, 20), "monitor", "-", "--last", "20").texts("Time"));
    }

    @Test
    void theExitStatusTellsOfNewAlertsOnRequest() {
        CommandRun failing = sensors("--fail-on-alert");
        assertEquals(3, failing.status());
        assertEquals(sensors().succeeded().out(), failing.out());
        assertEquals(3, sensors("--fail-on-alert", "--table", "status").status());
        assertEquals(0, sensors("--fail-on-alert", "--last", "1").status());
    }

    @Test
    void aShortSeriesIsLearningWithoutAWarning() {
        CommandRun run = CommandRun.piped(step(30, 0), "monitor", "-", "--table", "status");
        assertEquals(List.of("learning"), run.said("Note:", "50 values").texts("Status"));
        assertTrue(!run.err().contains("Warning"), run.err());
    }

    @Test
    void aMachineThatIsOftenIdleGetsAdvice() {
        Random random = new Random(2);
        String rows = IntStream.range(0, 2000)
                .mapToObj(t -> Math.sin(t * t / 60_000.0) < -0.9 ? "0" : "" + random.nextGaussian())
                .collect(Collectors.joining("\n", "x\n", "\n"));
        CommandRun.piped(rows, "monitor", "-").said("Warning:", "stuck at 0", "missing-value code");
        assertEquals(
                List.of(),
                CommandRun.piped(rows, "monitor", "-", "--missing", "0").texts("Kind"));
    }

    @Test
    void refusesWhatIsNoTimeOfThisTable() {
        sensors("--since", "yesterday").failed(2, "\"yesterday\"", "2024-01-31");
        sensors("--since", "01/02/2024").failed(2, "unambiguous");
        sensors("--since", "12").failed(2, "holds dates");
        CommandRun.piped(step(99, 0), "monitor", "-", "--since", "2024-01-01").failed(2, "no time column");
        sensors("--baseline", "10").failed(2, "at least 50");
    }
}
