package org.wavelets.core.lsw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

/** Holds the fast filters to a sum over every path of a short chain. */
class PowerChainTest {
    private static final double[] HAZARD = {0.1, 0.3, 0.05, 0.2};
    private static final CellPower DATA = new CellPower(
            new double[] {0.3, 0.5, 4, 2.5}, new double[] {0.2, 0.2, 0.4, 0.1}, new double[] {3, 3, 5, 2});
    private static final PowerGrid GRID = new PowerGrid(DATA);
    private static final int SIZE = GRID.values.length;

    @Test
    void jumpsAlone() {
        check(null, MatrixUtils.createRealIdentityMatrix(SIZE));
    }

    @Test
    void driftAndJumps() {
        double[] drift = Samples.curve(SIZE, k -> 0.2 / (1 + k));
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(SIZE);
        for (int k = 0; k + 1 < SIZE; k++) {
            double down = drift[k] / (2 * GRID.step * GRID.step);
            double up = down * GRID.prior[k + 1] / GRID.prior[k];
            system.addToEntry(k, k, up);
            system.addToEntry(k, k + 1, -up);
            system.addToEntry(k + 1, k + 1, down);
            system.addToEntry(k + 1, k, -down);
        }
        check(drift, new LUDecomposition(system).getSolver().getInverse());
    }

    private static void check(double[] drift, RealMatrix step) {
        double evidence = 0;
        double[] moments = new double[HAZARD.length];
        for (int code = 0; code < Math.pow(SIZE, HAZARD.length); code++) {
            int[] states = {code % SIZE, code / SIZE % SIZE, code / SIZE / SIZE % SIZE, code / SIZE / SIZE / SIZE};
            double[] curve = Samples.curve(states.length, c -> GRID.values[states[c]]);
            double weight = GRID.prior[states[0]] * Math.exp(DATA.logLikelihood(curve, 1));
            for (int c = 0; c + 1 < states.length; c++) {
                double stays = step.getEntry(states[c], states[c + 1]);
                weight *= (1 - HAZARD[c]) * stays + HAZARD[c] * GRID.prior[states[c + 1]];
            }
            evidence += weight;
            Cells.addScaled(moments, curve, weight);
        }
        PowerChain chain = new PowerChain(new Likelihoods(DATA, GRID), HAZARD, drift);
        // The tables are in single precision.
        assertEquals(Math.log(evidence), chain.logEvidence(), 1e-6);
        assertArrayEquals(Cells.scaled(moments, 1 / evidence), chain.posterior().mean(), 1e-6);
    }
}
