package org.wavelets.cli.rules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wavelets.analysis.Messages;
import org.wavelets.cli.CommandRun;

/** The shared input options as they are typed, on files in the shapes that people bring. */
class InputFlagsTest {
    private final Random random = new Random(1);

    @Test
    void codesInBothColumnsMakeNoFalseLink() {
        String csv = csv("Date,Time,warmth,damp", 400, t -> {
            double warmth = 20 + random.nextGaussian();
            String cells = t % 40 == 7
                    ? "-200,-200"
                    : t == 99 ? "M,M" : warmth + "," + (70 - warmth + 0.2 * random.nextGaussian());
            return Messages.format("%02d/03/2021,%02d:00,%s", 13 + t / 24, t % 24, cells);
        });
        run(csv, "correlation --missing M").said("Warning", "--missing -200");
        CommandRun named = run(csv, "correlation --missing M --missing -200 --time Date --time Time");
        assertEquals(-0.98, named.numbers("Correlation")[0], 0.02);
        assertEquals("2 to 4 hours", named.texts("Band").get(0));
    }

    @Test
    void aVibrationIsGivenInHertz() {
        String csv =
                csv("timestamp,g", 1000, t -> 1_700_000_000_000L + 4 * t + "," + Math.sin(2 * Math.PI * 22 * t / 250));
        for (String line : List.of(
                "variance",
                "variance --time timestamp",
                "variance --sampling-rate 250",
                "variance --sampling-interval 4ms")) {
            CommandRun run = run(csv, line);
            assertEquals("16 to 31 Hz", run.texts("Band").get(2));
            assertEquals(0.032, run.numbers("Min period in time")[2], 1e-9);
            assertTrue(run.numbers("Share")[2] > 0.8);
        }
    }

    @Test
    void regionsAreComparedByTime() {
        double[] north = random.doubles(210).toArray();
        String csv = csv("region,quarter,growth", 400, row -> {
            int t = row < 200 ? row : row - 195;
            return (row < 200 ? "North," : "South,") + (1970 + t / 4) + "-Q" + (t % 4 + 1) + ","
                    + north[row < 200 ? t : t - 2];
        });
        CommandRun run = run(csv, "correlation --group region --time quarter --reference-group North --levels 2");
        assertEquals(List.of("South", "South"), run.texts("region"));
        assertArrayEquals(new double[] {2, 2}, run.numbers("Delay"), 0.1);
    }

    @Test
    void twoSeasonsAreRemovedAndReported() {
        String csv = csv(
                "load",
                1000,
                t -> String.valueOf(random.nextGaussian() + (t % 24 < 8 ? 9 : 0) + (t % 168 < 48 ? 9 : 0)));
        CommandRun run = run(csv, "variance --season 24 --season 168").said("Note", "24 rows", "168 rows");
        assertEquals(0.125, run.numbers("Variance")[2], 0.05);
    }

    @Test
    void anIdentifierAFlagOrAConstantIsNeverGuessed() {
        IntFunction<String> labels = t ->
                (1 + t / 100) + "," + t % 4 + "," + (1000 + t) + "," + random.nextInt(2) + ",3," + random.nextInt(999);
        String header = "store,lane,ticket,promo,version,customerId";
        String csv = csv(header + ",sales", 300, t -> labels.apply(t) + "," + random.nextInt(50));
        assertEquals("sales", run(csv, "variance").texts("Series").get(0));
        String dated = csv(
                "a,b,c,d",
                100,
                t -> Messages.format(
                        "%d,%d,%.3f,%s",
                        1958 + (t + 10) / 12, (t + 10) % 12 + 1, 1958 + (t + 10.5) / 12, random.nextDouble()));
        assertEquals("d", run(dated, "variance").texts("Series").get(0));
        run(csv, "correlation").failed(1, "Two numeric columns are needed");
        run(csv(header, 300, labels), "variance").failed(1, "No column looks like a series", "--column");
        assertEquals(
                "fault",
                run(csv("t,fault", 300, t -> t + "," + random.nextInt(2)), "variance")
                        .texts("Series")
                        .get(0));
    }

    private static String csv(String header, int rows, IntFunction<String> row) {
        return IntStream.range(0, rows).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    private static CommandRun run(String csv, String line) {
        return CommandRun.piped(csv, (line + " -").split(" "));
    }

    @Test
    void aSeasonThatMisleadsThePapersEstimatorIsNamed() {
        Random random = new Random(1);
        String csv = IntStream.range(0, 360)
                .mapToObj(t -> 3 * Math.sin(Math.PI * t / 6) + random.nextGaussian() + "\n")
                .collect(Collectors.joining("", "x\n", ""));
        CommandRun.piped(csv, "long-memory", "-", "--method", "percival-walden")
                .said("a season of 12 rows", "was not removed");
    }

    @Test
    void outliersAtAnEndAreNoSlowVariance() {
        Random random = new Random(1);
        String csv = IntStream.range(0, 240)
                .mapToObj(t -> random.nextGaussian() + (t == 238 ? 30 : t == 239 ? -30 : 0) + "\n")
                .collect(Collectors.joining("", "x\n", ""));
        assertFalse(CommandRun.piped(csv, "variance", "-").succeeded().err().contains("beyond the last level"));
    }

    @Test
    void readingsUnderATimesNameLabelNoResult() {
        Random random = new Random(1);
        String csv = IntStream.range(0, 200)
                .mapToObj(t -> random.nextGaussian() + "," + ((t < 100 ? 0 : 50) + random.nextDouble()) + "\n")
                .collect(Collectors.joining("", "T,x\n", ""));
        assertEquals(
                List.of("101"),
                CommandRun.piped(csv, "change-points", "-", "--column", "x").texts("Time"));
        CommandRun.piped(csv, "variance", "-").said("\"T\" is analysed");
    }
}
