package org.wavelets.cli.command;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.cli.CommandRun;

class MemoryCommandsTest {
    private static final String NILE = "../examples/data/nile.csv";

    @ParameterizedTest
    @CsvSource({"auto, garman-klass", "squared-return, squared-return", "close-to-close, squared-return"})
    void aPipeNeedsNoNoiseVariance(String method, String noise) {
        String volatility = CommandRun.of("log-volatility", "../examples/data/simulated-prices.csv", "--method", method)
                .succeeded()
                .out();
        CommandRun untold = CommandRun.piped(volatility, "long-memory", "-").said("it is " + noise);
        assertEquals(
                CommandRun.piped(volatility, "long-memory", "-", "--noise-variance", noise)
                        .succeeded()
                        .out(),
                untold.out());
    }

    @Test
    void simulatedMemoryIsRecoveredPathByPath() {
        String paths = CommandRun.of("simulate", "--d", "0.3", "--noise-variance", "0.5", "--paths", "30")
                .succeeded()
                .out();
        double[] d = CommandRun.piped(paths, "long-memory", "-", "--group", "Path", "--noise-variance", "0.5")
                .numbers("d");
        assertEquals(30, d.length);
        assertEquals(0.3, Arrays.stream(d).average().orElseThrow(), 0.02);
    }

    @ParameterizedTest
    @CsvSource({"--d 0.2 --ar 0.4, 0.2", "--d 0 --ma -0.4, 0", "--d 0 --ar 0.9 --ar -0.4, 0", "--hurst 0.85, 0.35"})
    void usersCanCheckTheDefaultWithTheSimulator(String process, double truth) {
        CommandRun paths = CommandRun.of(("simulate --length 2048 --paths 10 " + process).split(" "));
        assertEquals(truth, paths.numbers("True d")[0]);
        double[] d = CommandRun.piped(paths.out(), "long-memory", "-", "--group", "Path", "--column", "Value")
                .numbers("d");
        assertEquals(truth, Arrays.stream(d).average().orElseThrow(), 0.05);
    }

    @Test
    void askingForTheRunningTableSwitchesItOn() {
        double[] d = CommandRun.of("long-memory", NILE, "--table", "running").numbers("minimum d");
        assertTrue(Arrays.stream(d).allMatch(Double::isFinite));
        assertArrayEquals(
                d,
                CommandRun.of("long-memory", NILE, "--table", "running", "--window", "256")
                        .numbers("minimum d"));
    }

    @Test
    void aSpectrumFileImpliesItsProcess() {
        assertArrayEquals(
                new double[] {3, 7},
                CommandRun.piped("S1,S2\n1,2\n3,4\n", "simulate", "--spectrum", "-")
                        .numbers("True variance"));
    }

    @Test
    void badOptionsAreUsageErrors() {
        CommandRun.of("long-memory", NILE, "--noise-variance", "garman").failed(2, "garman-klass");
        CommandRun.of("long-memory", NILE, "--noise-variance", "0,26").failed(2, "as in 0.26");
        CommandRun.of("long-memory", NILE, "--noise-variance", "-1").failed(2, "0 or more");
        CommandRun.of("simulate", "--ar", "1").failed(2, "no stationary series");
        CommandRun.of("simulate", "--ma", "0.5;1").failed(2, "with commas between them");
        CommandRun.of("simulate", "--process", "lsw", "--d", "0.2")
                .failed(2, "--d can be used only when --process is fractional");
    }
}
