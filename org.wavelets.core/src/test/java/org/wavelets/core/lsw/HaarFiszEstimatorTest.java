package org.wavelets.core.lsw;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.wavelets.core.lsw.HaarFiszEstimator.Threshold;
import org.wavelets.core.lsw.cells.Curves;
import org.wavelets.core.transform.Boundary;

class HaarFiszEstimatorTest {
    private static final double[] POWER = Samples.squares(Samples.noise(64, 1, t -> t < 23 ? 1 : 30));

    @Test
    void followsThePapersFormulasOnFourValues() {
        // The top ratio is (2 - 18)/20, the lower ones 0 and -1/3.
        double[] power = {1, 1, 6, 12};
        double c = 0.5 / Math.sqrt(2 * Math.log(4));
        double ratio = 0.8 - 0.5 / Math.sqrt(2);
        double low = 5 * (1 - ratio);
        double high = 5 * (1 + ratio);
        assertArrayEquals(
                new double[] {low, low, high, high},
                HaarFiszEstimator.of(Threshold.SOFT, c).smooth(power),
                1e-12);
        assertArrayEquals(
                new double[] {1, 1, 9, 9},
                HaarFiszEstimator.of(Threshold.HARD, c).smooth(power),
                1e-12);
    }

    @Test
    void theInvariantFormIsTheMeanOverAllShifts() {
        for (Threshold threshold : Threshold.values()) {
            HaarFiszEstimator estimator = HaarFiszEstimator.of(threshold, 0.4);
            double[] mean = new double[POWER.length];
            for (int by = 0; by < mean.length; by++) {
                double[] smooth = Samples.shifted(estimator.smooth(Samples.shifted(POWER, by)), -by);
                Curves.addScaled(mean, smooth, 1.0 / mean.length);
            }
            assertArrayEquals(
                    mean, estimator.withTranslationInvariance(Boundary.PERIODIC).smooth(POWER), 1e-11);
        }
    }

    @Test
    void choosesTheConstantWhoseResidualVarianceIsNearestTwo() {
        double[] best = IntStream.rangeClosed(1, 20)
                .mapToObj(i -> HaarFiszEstimator.of(Threshold.SOFT, i / 20.0).smooth(POWER))
                .min(Comparator.comparingDouble(
                        smooth -> Math.abs(StatUtils.variance(Samples.curve(64, t -> POWER[t] / smooth[t])) - 2)))
                .orElseThrow();
        assertArrayEquals(best, HaarFiszEstimator.of(Threshold.SOFT).smooth(POWER));
    }

    @Property(tries = 60, seed = "2")
    void keepsTheMeanAndTheSignAtAnyLength(@ForAll @IntRange(min = 1, max = 300) int length, @ForAll Threshold rule) {
        double[] power = Samples.squares(Samples.noise(length, length, t -> t % 90 < 30 ? 0 : 1));
        HaarFiszEstimator plain = HaarFiszEstimator.of(rule);
        for (double[] smooth : new double[][] {
            plain.smooth(power),
            plain.withTranslationInvariance(Boundary.PERIODIC).smooth(power),
            plain.withTranslationInvariance(Boundary.REFLECT).smooth(power)
        }) {
            assertTrue(Samples.isPower(smooth));
            assertEquals(Samples.mean(power), Samples.mean(smooth), 0.02);
        }
        assertArrayEquals(power, HaarFiszEstimator.of(rule, 0).smooth(power), 1e-11);
    }

    @Test
    void refusesWhatIsNotPower() {
        HaarFiszEstimator estimator = HaarFiszEstimator.of(Threshold.SOFT);
        assertThrows(IllegalArgumentException.class, () -> estimator.smooth(new double[] {1, -1}));
        assertThrows(IllegalArgumentException.class, () -> estimator.smooth(new double[] {Double.NaN}));
        assertThrows(IllegalArgumentException.class, () -> estimator.smooth(new double[0]));
        assertThrows(IllegalArgumentException.class, () -> HaarFiszEstimator.of(Threshold.SOFT, -1));
    }
}
