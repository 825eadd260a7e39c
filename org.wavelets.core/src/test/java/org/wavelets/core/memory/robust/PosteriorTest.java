package org.wavelets.core.memory.robust;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wavelets.core.kernel.CosineTransform;
import org.wavelets.core.simulate.FractionalProcess;

class PosteriorTest {
    private static final int LENGTH = 600;
    private static final int CELLS = 150;
    private static final double WIDTH = 0.01;
    private static final double FROM = -0.5;

    /** The distribution function of d under an AR(1), by summing over a grid, with every coefficient on its own. */
    private static double[] bruteForce(double[] squares, Model model) {
        double[] cumulative = new double[CELLS + 1];
        for (int cell = 0; cell < CELLS; cell++) {
            double d = FROM + (cell + 0.5) * WIDTH;
            double[] gains = new double[LENGTH];
            double[] powers = new double[LENGTH];
            Arrays.setAll(gains, j -> 2 - 2 * Math.cos(Math.PI * j / LENGTH));
            Arrays.setAll(powers, j -> Math.pow(gains[j], d) / (d < 0 ? 1 + (4 * d * d - d) / j : 1));
            double density = 0;
            for (double u = -1; u < 2.5; u += 0.03) {
                double a = Math.tanh(u);
                double sum = 0;
                double product = 1;
                double logs = 0;
                for (int j = 1; j < LENGTH; j++) {
                    double inverse = powers[j] * ((1 - a) * (1 - a) + a * gains[j]);
                    sum += squares[j] * inverse;
                    product *= inverse;
                    if (j % 20 == 0) {
                        logs += Math.log(product);
                        product = 1;
                    }
                }
                double logLikelihood = (logs + Math.log(product) - (LENGTH - 1) * Math.log(sum / LENGTH)) / 2;
                density += Math.exp(logLikelihood - u * u / 2 + model.prior().logShape(d));
            }
            cumulative[cell + 1] = cumulative[cell] + density;
        }
        return cumulative;
    }

    private static double quantile(double[] cumulative, double share) {
        double target = share * cumulative[CELLS];
        int cell = -Arrays.binarySearch(cumulative, target) - 2;
        return FROM + WIDTH * (cell + (target - cumulative[cell]) / (cumulative[cell + 1] - cumulative[cell]));
    }

    @Test
    void bandsAndLaplacesMethodAgreeWithBruteForce() {
        Model model = Model.assuming(Model.NoiseTerm.ABSENT).get(1);
        for (double ar : new double[] {-0.5, 0.3}) {
            double[] x = FractionalProcess.arfima(LENGTH, 0.35, new double[] {ar}, new double[0], 1, 0)
                    .sample(2, 0)
                    .values();
            double[] squares = Arrays.stream(CosineTransform.of(LENGTH).apply(x))
                    .map(c -> c * c)
                    .toArray();
            PowerBands bands = PowerBands.of(squares, new PowerBands.Selection(1, 30, new BitSet(), 0, 1, false));
            Posterior posterior = new Posterior(bands, List.of(model), 0);
            double[] expected = bruteForce(squares, model);
            double deviation = (quantile(expected, 0.84) - quantile(expected, 0.16)) / 2;
            assertEquals(quantile(expected, 0.5), posterior.estimate(), deviation / 4);
            assertEquals(quantile(expected, 0.025), posterior.lower(0.95), deviation / 3);
            assertEquals(quantile(expected, 0.975), posterior.upper(0.95), deviation / 3);
        }
    }
}
