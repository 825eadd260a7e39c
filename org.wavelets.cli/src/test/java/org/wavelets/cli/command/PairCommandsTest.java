package org.wavelets.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavelets.cli.CommandRun;

/** The expected values are waveslim 1.8.4's, from releng/studies/peers/bivariate-references.R. */
class PairCommandsTest {
    private static final String INPUT =
            " ../examples/data/us-macro.csv --time quarter --prepare log --reference gdp --column investment";

    @Test
    void correlationEqualsWaveslim() {
        CommandRun run = run("correlation" + INPUT).succeeded();
        assertArrayEquals(
                new double[] {3.70586802838e-05, 6.45819260144e-05, 0.000276416384129, 0.000969592466416},
                run.numbers("Covariance"),
                1e-14);
        assertArrayEquals(
                new double[] {0.743451589702, 0.820617305103, 0.913668412359, 0.958706727081},
                run.numbers("Correlation"),
                1e-10);
    }

    /** The filters of waveslim have eight digits. */
    @Test
    void theSimplifiedTransformEqualsWaveslim() {
        CommandRun run =
                run("hilbert-coherence" + INPUT + " --first-stage none").succeeded();
        assertArrayEquals(
                new double[] {0.537156739344, 0.688115538746, 0.849016596921, 0.959985090825},
                run.numbers("Coherence"),
                1e-7);
        assertArrayEquals(
                new double[] {-0.0746508036336, -0.199273024996, -0.158915325918, 0.270494341164},
                run.numbers("Phase"),
                1e-7);
        assertArrayEquals(
                new double[] {1.60328108317e-05, 2.82469683316e-05, 0.00012868895495, 0.0004241184851},
                run.numbers("Reference spectrum"),
                1e-10);
    }

    @Test
    void askingForRunningResultsSwitchesThemOn() {
        assertTrue(run("correlation" + INPUT + " --table running")
                .succeeded()
                .header()
                .contains("investment delay 4"));
        assertTrue(run("hilbert-coherence" + INPUT + " --window 40")
                .succeeded()
                .header()
                .contains("Running threshold"));
    }

    @Test
    void everyCommandReadsTheRequestForRunningResultsAlike() {
        String single = INPUT.replace(" --reference gdp", "");
        for (String command : List.of("correlation" + INPUT, "hilbert-coherence" + INPUT, "variance" + single)) {
            assertEquals(
                    run(command + " --table running").succeeded().header(),
                    run(command + " --table Running").succeeded().header());
            assertTrue(run(command + " --window 0").succeeded().header().contains("Window"), command);
        }
    }

    @Test
    void badOptionsNameTheRemedy() {
        run("hilbert-coherence" + INPUT + " --first-stage la13").failed(2, "first-stage", "la12");
        run("hilbert-coherence" + INPUT + " --wavelet la8").failed(2, "k4l2");
        run("correlation" + INPUT + " --window 2").failed(2, "at least 4 rows");
        run("correlation" + INPUT + " --max-lag -1").failed(2, "largest lead or lag");
    }

    private static CommandRun run(String line) {
        return CommandRun.of(line.split(" "));
    }
}
