package org.wavelets.core.simulate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FractionalProcessTest {
    /** Hosking's closed form, for unit innovations. */
    private static double autocovariance(double d, int lag) {
        return Gamma.gamma(1 - 2 * d)
                * Gamma.gamma(lag + d)
                / (Gamma.gamma(d) * Gamma.gamma(1 - d) * Gamma.gamma(lag + 1 - d));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.9, -0.3, 0.2, 0.45})
    void pathsHaveTheModelsAutocovarianceAtEveryLag(double d) {
        int paths = 10_000;
        FractionalProcess process = FractionalProcess.of(9, d, 2, 0);
        double[] products = new double[9];
        for (int path = 0; path < paths; path++) {
            double[] x = process.sample(5, path).values();
            for (int lag = 0; lag < x.length; lag++) {
                products[lag] += x[0] * x[lag] / paths;
            }
        }
        for (int lag = 0; lag < products.length; lag++) {
            assertEquals(2 * autocovariance(d, lag), products[lag], 0.1 * autocovariance(d, 0));
        }
    }

    @Test
    void nonStationaryPathsAreSumsOfStationaryOnes() {
        double[] steps = FractionalProcess.of(50, 0.25, 1, 0).sample(6, 0).values();
        double[] walk = FractionalProcess.of(50, 1.25, 1, 0).sample(6, 0).values();
        for (int t = 1; t < walk.length; t++) {
            assertEquals(steps[t], walk[t] - walk[t - 1], 1e-12);
        }
    }

    @Test
    void noiseHasItsVarianceAndLeavesTheSignalAsItWas() {
        FractionalProcess.SamplePath path =
                FractionalProcess.of(20_000, 0.4, 1, 0.26).sample(7, 0);
        assertEquals(0.26, StatUtils.variance(MathArrays.ebeSubtract(path.values(), path.signal())), 0.01);
        assertArrayEquals(FractionalProcess.of(20_000, 0.4, 1, 0).sample(7, 0).values(), path.signal());
    }

    @Test
    void neighbouringSeedsAndPathsAreIndependent() {
        FractionalProcess white = FractionalProcess.of(10_000, 0, 1, 0);
        double[] x = white.sample(1, 2).values();
        assertArrayEquals(x, white.sample(1, 2).values());
        for (long[] other : new long[][] {{1, 3}, {2, 2}, {2, 1}, {1L << 32 | 1, 2}}) {
            double[] y = white.sample(other[0], (int) other[1]).values();
            assertEquals(0, new PearsonsCorrelation().correlation(x, y), 0.04);
        }
    }

    @Test
    void theSplitTransformEqualsTheWholeOne() {
        NormalStream normals = new NormalStream(8, 0);
        double[][] whole = new double[2][1 << 18];
        for (int t = 0; t < whole[0].length; t++) {
            whole[0][t] = normals.next();
            whole[1][t] = normals.next();
        }
        double[] real = whole[0].clone();
        double[] imaginary = whole[1].clone();
        FastFourierTransformer.transformInPlace(whole, DftNormalization.STANDARD, TransformType.FORWARD);
        Fourier.transform(real, imaginary);
        assertArrayEquals(whole[0], real, 1e-7);
        assertArrayEquals(whole[1], imaginary, 1e-7);
    }

    @Test
    void anyLengthWorksAndBadArgumentsAreRefused() {
        for (int length = 1; length <= 6; length++) {
            assertEquals(
                    length, FractionalProcess.of(length, 0.5, 1, 1).sample(1, 0).values().length);
        }
        assertThrows(IllegalArgumentException.class, () -> FractionalProcess.of(0, 0.4, 1, 0));
        assertThrows(IllegalArgumentException.class, () -> FractionalProcess.of(8, Double.NaN, 1, 0));
        assertThrows(IllegalArgumentException.class, () -> FractionalProcess.of(8, 0.4, 1, -1));
    }

    /** The mean product of the first value and a later one, which also shows that the start is stationary. */
    private static double covarianceAtTheStart(FractionalProcess process, int lag) {
        double sum = 0;
        for (int path = 0; path < 6000; path++) {
            double[] values = process.sample(4, path).values();
            sum += values[0] * values[lag] / 6000;
        }
        return sum;
    }

    @Test
    void armaTermsGiveTheirClosedFormAutocovariances() {
        FractionalProcess process = FractionalProcess.arfima(4, 0, new double[] {0.6}, new double[] {-0.2}, 1, 0);
        assertEquals((1 - 2 * 0.12 + 0.04) / 0.64, covarianceAtTheStart(process, 0), 0.07);
        assertEquals((1 - 0.12) * 0.4 / 0.64, covarianceAtTheStart(process, 1), 0.06);
        assertEquals(0.36 * (1 - 0.12) * 0.4 / 0.64, covarianceAtTheStart(process, 3), 0.05);
        assertThrows(
                IllegalArgumentException.class,
                () -> FractionalProcess.arfima(4, 0, new double[] {0.5, 0.5}, new double[0], 1, 0));
    }

    @Test
    void fractionalGaussianNoiseHasItsAutocovariance() {
        for (double hurst : new double[] {0.2, 0.85}) {
            FractionalProcess process = FractionalProcess.gaussianNoise(10, hurst, 1, 0);
            for (int lag : new int[] {0, 1, 9}) {
                double expected = (Math.pow(lag + 1, 2 * hurst)
                                - 2 * Math.pow(lag, 2 * hurst)
                                + Math.pow(Math.abs(lag - 1), 2 * hurst))
                        / 2;
                assertEquals(expected, covarianceAtTheStart(process, lag), 0.055);
            }
        }
    }
}
