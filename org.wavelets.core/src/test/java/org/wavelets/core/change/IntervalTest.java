package org.wavelets.core.change;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The intervals of kinds of change for which the plain likelihood ratio is too narrow. */
class IntervalTest {
    private static final int PATHS = 20;

    private final Random random = new Random(11);

    @Test
    void aStepNearTheEndThatLooksLikeABend() {
        expectCovered(120, 112, 6, t -> 0.15 * t + 4 * Math.sin(Math.PI * t / 6) + (t < 112 ? 0 : 4) + noise());
    }

    @Test
    void rareEventsThatBecomeCommon() {
        expectCovered(200, 120, 40, t -> random.nextDouble() < (t < 120 ? 0.03 : 0.5) ? 1 : 0);
    }

    @Test
    void aCycleThatMoves() {
        expectCovered(600, 350, 20, t -> 2 * Math.sin(2 * Math.PI * t / (t < 350 ? 12 : 20)) + noise());
    }

    @Test
    void aNewSpectrumMayHaveBegunAsFarBackAsItsLagsReach() {
        double[] echo = new double[400];
        expectCovered(400, 200, 40, t -> echo[t] = noise() + (t < 200 ? 0 : -0.95 * echo[t - 5]));
    }

    @Test
    void countsThatGrowFromNoneBendAtTheirOwnRate() {
        List<Change> changes = expectCovered(80, 41, 6, t -> poisson(t - 40));
        List<Change> bends = changes.stream()
                .filter(change -> change.kind() == ChangeKind.SLOPE)
                .toList();
        assertTrue(bends.size() > 0.7 * changes.size(), changes.toString());
        assertEquals(0, bends.stream().mapToDouble(Change::before).average().orElseThrow(), 0.05);
        assertEquals(1, bends.stream().mapToDouble(Change::after).average().orElseThrow(), 0.15);
    }

    @Test
    void countsThatJumpFromNoneMakeAStep() {
        List<Change> changes = expectCovered(80, 40, 6, t -> poisson(t < 40 ? 0 : 4));
        assertTrue(changes.stream()
                        .filter(change -> change.kind() == ChangeKind.LEVEL)
                        .count()
                >= 0.9 * changes.size());
    }

    /** Checks the paths that get one change, and returns those changes. */
    private List<Change> expectCovered(int length, int row, int widest, IntToDoubleFunction value) {
        List<Change> single = IntStream.range(0, PATHS)
                .mapToObj(path -> ChangePoints.defaults()
                        .find(IntStream.range(0, length).mapToDouble(value).toArray())
                        .changes())
                .filter(changes -> changes.size() == 1)
                .map(changes -> changes.get(0))
                .toList();
        long covered = single.stream()
                .filter(change -> change.earliest() <= row && row <= change.latest())
                .count();
        long narrow = single.stream()
                .filter(change -> change.latest() - change.earliest() < widest)
                .count();
        assertTrue(single.size() >= 0.7 * PATHS, single.size() + " paths with one change");
        assertTrue(covered >= 0.9 * single.size(), single.toString());
        assertTrue(2 * narrow > single.size(), single.toString());
        return single;
    }

    private int poisson(double mean) {
        return Draws.poisson(random, mean);
    }

    private double noise() {
        return random.nextGaussian();
    }
}
