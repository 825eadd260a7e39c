package org.wavelets.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.cli.CommandRun;

/** The scripts that print the reference values are in releng/studies/peers. */
class MapCommandsTest {
    private static final String SUNSPOTS = "scalogram ../examples/data/sunspots.csv --time year --column sunspots";

    /** The period of a scale of two rows, at which both peers start. */
    private static final String FROM_SCALE_TWO = " --min-period 2.0660872954985074";

    private static CommandRun run(String line) {
        return CommandRun.of(line.split(" ")).succeeded();
    }

    /** From torrence_compo.py, with their program at commit e345f33. */
    @Test
    void powerIsThatOfTorrenceAndComposProgram() {
        String command = SUNSPOTS + FROM_SCALE_TWO + " --voices 4";
        double[] cells = run(command + " --table cells").numbers("Power");
        int years = 309;
        assertEquals(61.45684692343485, cells[0], 1e-5);
        assertEquals(621.794006355498, cells[9 * years + 110], 1e-4);
        assertEquals(39411.12385498538, cells[9 * years + 258], 1e-3);
        assertEquals(4980.252749756557, cells[22 * years + 308], 1e-3);
        double[] means = run(command).numbers("Power");
        assertArrayEquals(
                new double[] {29.781765334142577, 13524.556077641351, 11973.852800488821},
                new double[] {means[0], means[9], means[22]},
                1e-3);
    }

    /** From biwavelet.R, with biwavelet 0.20.22. Each line has a voice, a row, the coherence and the phase. */
    @Test
    void coherenceAndPhaseAreThoseOfBiwavelet() {
        CommandRun cells = run("coherence-map ../examples/data/us-macro.csv --prepare log-return --column investment"
                + " --reference consumption --table cells" + FROM_SCALE_TWO);
        double[] coherence = cells.numbers("Coherence");
        double[] phase = cells.numbers("Phase");
        double[][] references = {
            {12, 110, 0.787358, -2.607487},
            {24, 64, 0.4576824, -1.52304},
            {30, 150, 0.1267188, -2.250104},
            {42, 90, 0.983894, -0.1137011}
        };
        for (double[] reference : references) {
            int cell = (int) (reference[0] * 202 + reference[1] - 1);
            assertEquals(reference[2], coherence[cell], 0.002);
            assertEquals(reference[3], phase[cell], 0.002);
        }
    }

    @Test
    void theCellsThatAreSignificantAreThoseOfThePatch() {
        CommandRun patches = run(SUNSPOTS + " --table patches");
        assertEquals(1, patches.texts("Summary").size());
        assertTrue(patches.texts("Summary").get(0).startsWith("sunspots has a cycle of about 10.6 years from 17"));
        CommandRun cells = run(SUNSPOTS + " --voices 8 --table cells");
        List<String> significant = cells.texts("Significant");
        double[] times = cells.numbers("Time");
        var years = IntStream.range(0, times.length)
                .filter(cell -> significant.get(cell).equals("true"))
                .mapToDouble(cell -> times[cell])
                .summaryStatistics();
        assertEquals(patches.numbers("Start")[0], years.getMin(), 1);
        assertEquals(patches.numbers("End")[0], years.getMax(), 1);
    }

    @Test
    void theAppendedColumnsFollowACycleThatChangesItsPeriod() {
        Random random = new Random(1);
        double[] cycle = IntStream.range(0, 600)
                .mapToDouble(t -> 3 * Math.sin(2 * Math.PI * t / (t < 300 ? 10 : 30)))
                .toArray();
        String csv = IntStream.range(0, cycle.length)
                .mapToObj(t -> Double.toString(cycle[t] + 0.3 * random.nextGaussian()))
                .collect(Collectors.joining("\n", "x\n", "\n"));
        CommandRun series = CommandRun.piped(
                csv, "scalogram - --table series --band-min-period 18 --band-max-period 60".split(" "));
        assertEquals(10, series.numbers("x dominant period")[150], 0.6);
        assertEquals(30, series.numbers("x dominant period")[450], 1.8);
        assertEquals(0, series.numbers("x band power")[150], 0.1);
        assertEquals(4.5, series.numbers("x band power")[450], 0.5);
        assertEquals(cycle[457], series.numbers("x band")[457], 0.3);
        assertEquals(-1, series.err().indexOf("Warning"), series.err());
    }

    /** The files are simulated, with these links. */
    @ParameterizedTest
    @CsvSource({"inverse-lag.csv, -1, 3, price leads by 3 rows", "long-lag.csv, 1, 6, orders leads by 6 rows"})
    void aPatchHasTheTrueSignAndDelay(String file, int sign, double delay, String words) {
        CommandRun patches = run("coherence-map src/test/resources/cases/" + file + " --table patches");
        assertArrayEquals(new double[] {sign}, patches.numbers("Sign"));
        assertArrayEquals(new double[] {delay}, patches.numbers("Delay"), 0.1);
        assertTrue(patches.texts("Summary").get(0).endsWith(words), patches.out());
    }

    @Test
    void aSharedCrisisIsNoLink() {
        assertEquals(
                List.of(),
                run("coherence-map src/test/resources/cases/shared-crisis.csv --table patches")
                        .texts("Summary"));
    }
}
