package org.wavelets.core.lsw.smooth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavelets.core.lsw.Samples;
import org.wavelets.core.lsw.cells.Curves;

/** Holds the fast filters to a sum over every path of a short chain. */
class PowerChainTest {
    private static final double[] HAZARD = {0.1, 0.3, 0.05, 0.2};

    @Test
    void jumpsAlone() {
        CellPower data = data(5);
        check(data, null, MatrixUtils.createRealIdentityMatrix(new PowerGrid(data).values.length));
    }

    /** The sweeps take two values a step, so grids of even and odd size end differently. */
    @ParameterizedTest
    @CsvSource({"5, 4", "20, 5", "40, 6"})
    void driftAndJumps(double freedom, int size) {
        CellPower data = data(freedom);
        PowerGrid grid = new PowerGrid(data);
        assertEquals(size, grid.values.length);
        double[] drift = Samples.curve(size, k -> 0.2 / (1 + k));
        RealMatrix system = MatrixUtils.createRealIdentityMatrix(size);
        for (int k = 0; k + 1 < size; k++) {
            double down = drift[k] / (2 * grid.step * grid.step);
            double up = down * grid.prior[k + 1] / grid.prior[k];
            system.addToEntry(k, k, up);
            system.addToEntry(k, k + 1, -up);
            system.addToEntry(k + 1, k + 1, down);
            system.addToEntry(k + 1, k, -down);
        }
        check(data, drift, new LUDecomposition(system).getSolver().getInverse());
    }

    private static CellPower data(double peakFreedom) {
        return new CellPower(
                new double[] {0.3, 0.5, 4, 2.5}, new double[] {0.2, 0.2, 0.4, 0.1}, new double[] {3, 3, peakFreedom, 2
                });
    }

    private static void check(CellPower data, double[] drift, RealMatrix step) {
        PowerGrid grid = new PowerGrid(data);
        int size = grid.values.length;
        double evidence = 0;
        double[] moments = new double[HAZARD.length];
        for (int code = 0; code < Math.pow(size, HAZARD.length); code++) {
            int[] states = {code % size, code / size % size, code / size / size % size, code / size / size / size};
            double[] curve = Samples.curve(states.length, c -> grid.values[states[c]]);
            double weight = grid.prior[states[0]] * Math.exp(data.logLikelihood(curve, 1));
            for (int c = 0; c + 1 < states.length; c++) {
                double stays = step.getEntry(states[c], states[c + 1]);
                weight *= (1 - HAZARD[c]) * stays + HAZARD[c] * grid.prior[states[c + 1]];
            }
            evidence += weight;
            Curves.addScaled(moments, curve, weight);
        }
        PowerChain chain = new PowerChain(new Likelihoods(data, grid), HAZARD, drift);
        // The tables are in single precision.
        assertEquals(Math.log(evidence), chain.logEvidence(), 1e-6);
        assertArrayEquals(
                Curves.scaled(moments, 1 / evidence), chain.posterior().mean(), 1e-6);
    }
}
