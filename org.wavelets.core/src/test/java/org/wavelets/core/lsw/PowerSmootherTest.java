package org.wavelets.core.lsw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.lsw.noise.Dispersion;
import org.wavelets.core.transform.Boundary;

class PowerSmootherTest {
    private static final double[] STEPS = Samples.curve(1001, t -> t < 300 ? 1 : t < 710 ? 4 : 0.5);

    @Test
    void halvesThePapersErrorOnJumps() {
        HaarFiszEstimator paper = HaarFiszEstimator.of(HaarFiszEstimator.Threshold.SOFT);
        double ours = 0;
        double theirs = 0;
        for (int seed = 0; seed < 20; seed++) {
            double[] power = Samples.squares(Samples.noise(STEPS.length, seed, t -> STEPS[t]));
            ours += Samples.squaredError(PowerSmoother.smooth(power, Boundary.REFLECT), STEPS);
            theirs += Samples.squaredError(paper.smooth(power), STEPS);
        }
        assertTrue(ours < theirs / 2, ours + " against " + theirs);
    }

    @Test
    void measuresTheDispersionOfIndependentAndCorrelatedSquares() {
        assertEquals(1, Dispersion.of(Samples.squares(Samples.noise(1 << 15, 1, t -> 1 + t / 3000))), 0.15);
        // The squared autocorrelations of an autoregression sum to (1 + φ²)/(1 - φ²).
        assertEquals(1.81 / 0.19, Dispersion.of(Samples.squares(Samples.autoregression(1 << 15, 1, 0.9))), 2);
    }

    @Test
    void onlyHeavyTailsRaiseTheDispersionOfUncorrelatedValues() {
        double[] fast = Samples.noise(8192, 1, t -> Math.exp(Math.sin(t / 8.0)));
        double[] alternating = Samples.noise(8192, 1, t -> t % 2 == 0 ? 1 : 2);
        assertEquals(1, Dispersion.ofUncorrelated(Samples.squares(fast)), 0.2);
        assertEquals(1, Dispersion.ofUncorrelated(Samples.squares(alternating)), 0.2);
        double[] sizes = Samples.noise(8192, 2, t -> 1);
        assertTrue(Dispersion.ofUncorrelated(Samples.squares(Samples.noise(8192, 1, t -> Math.exp(sizes[t])))) > 1.5);
    }

    @Test
    void correlationLongerThanAnyBlockIsNotTakenForLittleNoise() {
        for (int seed = 0; seed < 30; seed++) {
            assertTrue(Dispersion.of(Samples.squares(Samples.autoregression(1000, seed, 0.98))) > 4, "seed " + seed);
        }
    }

    @Test
    void doesNotFollowTheNoiseOfCorrelatedInput() {
        double error = 0;
        for (int seed = 0; seed < 10; seed++) {
            double[] power = Samples.squares(Samples.autoregression(4000, seed, 0.9));
            error += Samples.squaredError(PowerSmoother.smooth(power, Boundary.REFLECT), Curves.filled(4000, 1)) / 10;
        }
        // The sample mean itself has the variance 2 × 9.5 / 4000.
        assertTrue(error < 3 * 2 * 9.5 / 4000, "error " + error);
    }

    @Test
    void followsDataWithLittleNoiseClosely() {
        double[] noise = Samples.noise(STEPS.length, 3, t -> 1e-4);
        double[] smooth =
                PowerSmoother.smooth(Samples.curve(STEPS.length, t -> STEPS[t] * (1 + noise[t])), Boundary.REFLECT);
        assertArrayEquals(STEPS, smooth, 0.04);
        assertArrayEquals(STEPS, PowerSmoother.smooth(STEPS, Boundary.REFLECT), 0.04);
    }

    @Test
    void recoversACycleOfVariance() {
        double[] truth = Samples.curve(4000, t -> 1 + 0.8 * Math.sin(2 * Math.PI * t / 48));
        double[] power = Samples.squares(Samples.noise(truth.length, 4, t -> truth[t]));
        assertTrue(Samples.squaredError(PowerSmoother.smooth(power, Boundary.REFLECT), truth) < 0.01);
    }

    @Property(tries = 60, seed = "3")
    void scalesAndShiftsWithTheData(@ForAll @IntRange(min = 1, max = 400) int length, @ForAll boolean huge) {
        double[] power = Samples.squares(Samples.noise(length, length, t -> t % 150 > 100 ? 0 : 1));
        double factor = huge ? 1e200 : 1e-200;
        double[] smooth = PowerSmoother.smooth(power, Boundary.PERIODIC);
        double[] moved = PowerSmoother.smooth(Samples.shifted(Curves.scaled(power, factor), 7), Boundary.PERIODIC);
        assertTrue(Samples.isPower(smooth));
        assertArrayEquals(Samples.shifted(smooth, 7), Curves.scaled(moved, 1 / factor), 1e-6);
    }
}
