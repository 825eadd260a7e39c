package org.wavelets.core.memory.clean;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wavelets.core.kernel.CosineTransform;
import org.wavelets.core.simulate.FractionalProcess;
import org.wavelets.core.stats.Autoregression;

class CleaningTest {
    @Test
    void aSinusoidsClosedFormIsItsCosineTransform() {
        for (double position : new double[] {9, 14.37, 49.5}) {
            Sinusoid wave = new Sinusoid(50, position, 0.7, -1.3);
            double[] series = new double[50];
            wave.addTo(series);
            double[] closedForm = new double[49];
            wave.addCoefficients(closedForm, 1, 1);
            assertArrayEquals(Arrays.copyOfRange(CosineTransform.of(50).apply(series), 1, 50), closedForm, 1e-10);
            assertEquals(
                    Arrays.stream(series).map(value -> value * value).average().orElseThrow(), wave.variance(), 1e-10);
        }
    }

    @Test
    void gapsInAnAutoregressionGetItsConditionalMean() {
        double[] x = FractionalProcess.arfima(3000, 0, new double[] {0.7}, new double[0], 1, 0)
                .sample(1, 0)
                .values();
        BitSet gaps = new BitSet();
        for (int row : new int[] {100, 200, 201}) {
            gaps.set(row);
            x[row] = Double.NaN;
        }
        Autoregression model = Autoregression.fit(x, 10);
        assertEquals(1, model.order());
        double a = model.coefficients()[0];
        double mean = model.forecast(new double[2], 1) / (1 - a);
        double[] filled = new GapFilling(x, gaps).filled();
        for (int row : gaps.stream().toArray()) {
            assertEquals(mean + a / (1 + a * a) * (filled[row - 1] + filled[row + 1] - 2 * mean), filled[row], 1e-10);
        }
    }

    @Test
    void stepsOnALineAndACubicAreRecoveredWithoutNoise() {
        double[] steps = new double[300];
        double[] cubic = new double[300];
        Arrays.setAll(steps, t -> 0.002 * t + (t >= 71 ? 1 : 0) - (t >= 190 ? 2 : 0));
        Arrays.setAll(cubic, t -> Math.pow(t / 200.0, 3) - t / 100.0);
        for (double[] x : List.of(steps, cubic)) {
            assertTrue(ShiftSearch.propose(x).stream()
                    .anyMatch(shifts -> shifts.terms() == 3
                            && Arrays.stream(shifts.removeFrom(x)).allMatch(rest -> Math.abs(rest) < 1e-10)));
        }
    }

    @Test
    void spikesAreOutliersButTheEdgeOfAStepIsNot() {
        Random random = new Random(1);
        double[] x = new double[400];
        Arrays.setAll(x, t -> random.nextGaussian() + (t >= 200 ? 50 : 0) + (t == 0 || t == 77 || t == 398 ? 15 : 0));
        assertArrayEquals(
                new int[] {0, 77, 398},
                Outliers.find(x, new BitSet(), 4, 0).stream().toArray());
    }
}
