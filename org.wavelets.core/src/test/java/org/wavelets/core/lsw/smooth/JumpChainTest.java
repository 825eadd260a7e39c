package org.wavelets.core.lsw.smooth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.wavelets.core.lsw.Samples;
import org.wavelets.core.lsw.cells.Curves;

class JumpChainTest {
    @Test
    void equalsTheSumOverEveryPath() {
        CellPower data = new CellPower(
                new double[] {0.3, 0.5, 4, 2.5}, new double[] {0.2, 0.2, 0.4, 0.1}, new double[] {3, 3, 20, 2});
        PowerGrid grid = new PowerGrid(data);
        int size = grid.values().length;
        double[] prior = grid.prior(0.5);
        // Steps of 4 cells give the odds 1/4, and each jump elsewhere adds as much.
        double[] elsewhere = {0, 0, 3, 0};
        double[] hazards = {0, 0.2, 0.5, 0.2};
        double[] jumps = new double[data.count()];
        double evidence = 0;
        double[] moments = new double[data.count()];
        for (int code = 0; code < Math.pow(size, data.count()); code++) {
            int[] states = {code % size, code / size % size, code / size / size % size, code / size / size / size};
            double[] curve = Samples.curve(states.length, c -> grid.values()[states[c]]);
            double weight = prior[states[0]] * Math.exp(data.logLikelihood(curve));
            double[] jumped = new double[states.length];
            for (int c = 1; c < states.length; c++) {
                double fresh = hazards[c] * prior[states[c]];
                double step = (states[c] == states[c - 1] ? 1 - hazards[c] : 0) + fresh;
                weight *= step;
                jumped[c] = fresh / step;
            }
            evidence += weight;
            Curves.addScaled(jumps, jumped, weight);
            Curves.addScaled(moments, curve, weight);
        }
        Candidate steps = new JumpChain(grid.values(), prior, elsewhere, unrefined(data)).withStepsOf(4);
        // The tables are in single precision.
        assertEquals(Math.log(evidence), steps.logEvidence(), 1e-6);
        assertArrayEquals(
                Curves.scaled(moments, 1 / evidence), steps.estimate().get().values(), 1e-6);
        assertArrayEquals(
                Curves.scaled(jumps, 1 / evidence), steps.estimate().get().jumps(), 1e-6);
    }

    /** Without a score, the grid's values stay as they are. */
    private static JumpChain.Cells unrefined(CellPower data) {
        return new JumpChain.Cells() {
            @Override
            public double logLikelihood(int cell, double value) {
                return data.logLikelihood(cell, value);
            }

            @Override
            public double score(int cell, double value) {
                return 0;
            }

            @Override
            public double information(int cell, double value) {
                return 0;
            }
        };
    }

    @Test
    void aLongStepIsNotRoundedToTheGrid() {
        double[] steps = Samples.curve(4000, c -> c < 3000 ? 1 : c < 3500 ? 7 : 300);
        CellPower data = new CellPower(steps, Curves.filled(4000, 1e-6), Curves.filled(4000, 2));
        double[] fitted = PowerModels.ofVariance(data).values();
        assertEquals(1, fitted[1000], 0.01);
        assertEquals(7, fitted[3250], 0.2);
    }
}
